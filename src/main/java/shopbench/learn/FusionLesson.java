package shopbench.learn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shopbench.model.Counts;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Parameter;
import shopbench.search.SteadyStateGa;
import shopbench.search.Walk;

/** MSXF, or with {@code mutates} MSMF, inside its genetic algorithm. */
record FusionLesson(ShopKind kind, boolean mutates) implements Lesson {
    private static final Parameter<Integer> GENERATIONS =
            Parameter.integer("generations", 6, 1, 200, "How many children are bred.");

    @Override
    public String id() {
        return (mutates ? "msmf" : "msxf") + (kind == ShopKind.JOB ? "-job" : "-flow");
    }

    @Override
    public String title() {
        return (mutates ? "MSMF" : "MSXF") + " in a " + (kind == ShopKind.JOB ? "job" : "flow") + " shop";
    }

    @Override
    public String solver() {
        return "msxf-ga";
    }

    @Override
    public Shop example() {
        return kind == ShopKind.JOB ? Examples.jobShop(8, 6, 2) : Examples.flowShop(12, 6, 3);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        solverParameters("temperature", "steps", "population", "crossover-rate", "min-distance")
                                .stream(),
                        Stream.of(GENERATIONS))
                .toList();
    }

    @Override
    public Map<String, String> presets() {
        return Map.of(
                "temperature",
                "2",
                "steps",
                "20",
                "population",
                "6",
                "crossover-rate",
                "1",
                "min-distance",
                mutates ? "1000000" : "4");
    }

    @Override
    public Film record(Recorder recorder) {
        Recorder.Recording recording =
                recorder.record(recorder.get(GENERATIONS), Map.of(), SteadyStateGa.Parents.class::isInstance);
        List<Supplier<Frame>> frames = new ArrayList<>();
        List<Integer> chapters = new ArrayList<>();
        for (Breeding breeding : Breeding.allIn(recording.events())) {
            chapters.add(frames.size());
            List<Walk.Point> unguided = breeding.begin().bias() == Walk.Bias.NONE
                    ? List.of()
                    : breeding.unguided(recorder.request(), Double.parseDouble(recorder.text("temperature")));
            new Story(recorder.shop(), chapters.size(), breeding, unguided).addTo(frames);
        }
        return new Film(frames, chapters, recording.remark());
    }

    private record Story(Shop shop, int generation, Breeding breeding, List<Walk.Point> unguided) {
        void addTo(List<Supplier<Frame>> frames) {
            frames.add(() -> frame(1, selection(), 0, board -> {}));
            for (Walk.MsxfStep step : breeding.steps()) {
                frames.add(() -> frame(2, ranking(step), step.step() - 1, board -> paintNeighbours(board, step, 0)));
                for (int made = 1; made <= step.tests().size(); made++) {
                    int tests = made;
                    Walk.Test test = step.tests().get(made - 1);
                    frames.add(() -> frame(
                            test.passed() ? 4 : 3,
                            testing(step, test),
                            step.step() - (test.passed() ? 0 : 1),
                            board -> paintNeighbours(board, step, tests)));
                }
            }
            breeding.end()
                    .ifPresent(end -> frames.add(
                            () -> frame(5, child(end.child()), breeding.steps().size(), board -> {})));
            breeding.outcome()
                    .ifPresent(outcome -> frames.add(() ->
                            frame(6, replacement(outcome), breeding.steps().size(), board -> {})));
        }

        private Frame frame(int lit, String sentence, int stepsMade, Consumer<Board> table) {
            FusionPainter painter = new FusionPainter(breeding, unguided, shop.scale(), stepsMade);
            return new Frame(
                    lit,
                    sentence,
                    board -> table.accept(painter.paint(board, lit >= 5, lit == 6)),
                    spot -> inset(
                            spot != Board.NOTHING
                                    ? spot
                                    : FusionPainter.PATH + (lit >= 5 ? painter.childStep() : stepsMade)));
        }

        private Frame.Inset inset(int spot) {
            boolean guided = spot < FusionPainter.UNGUIDED;
            int step = spot - (guided ? FusionPainter.PATH : FusionPainter.UNGUIDED);
            Walk.Point point = spot == FusionPainter.SECOND_PARENT
                    ? breeding.begin().second()
                    : (guided ? breeding.path() : unguided).get(step);
            String name = step < 0
                    ? "Parent 2"
                    : step == 0 ? "Parent 1" : "Step " + step + (guided ? "" : " of the unguided search");
            return Frame.Inset.of(
                    name + ": " + point.fromFirst() + " from parent 1 and " + point.fromSecond()
                            + " from parent 2. The blocks of a critical path are framed.",
                    shop,
                    point.order(),
                    true);
        }

        private String time(long ticks) {
            return shop.scale().format(ticks);
        }

        private String selection() {
            Walk.WalkBegin begin = breeding.begin();
            return "Generation " + generation + " draws ranks "
                    + breeding.parents().first() + " and " + breeding.parents().second() + ", with makespans "
                    + time(begin.first().value()) + " and "
                    + time(begin.second().value()) + ". They put "
                    + Counts.of(begin.first().fromSecond(), "pair") + " in different orders, "
                    + switch (begin.bias()) {
                        case TOWARDS -> "so MSXF walks from the first towards the second.";
                        case AWAY ->
                            "which is below the least distance, so MSMF walks from the first away from the second.";
                        case NONE -> "but the lot falls on an unguided search from the first.";
                    };
        }

        private String ranking(Walk.MsxfStep step) {
            Walk.Neighbour first = step.ranked().get(0);
            return "Step " + step.step() + ": the critical blocks offer " + Counts.of(step.neighbours(), "move")
                    + ". "
                    + (breeding.begin().bias() == Walk.Bias.NONE
                            ? "Each has the same chance, " + Phrases.percent(first.chance()) + "."
                            : "First ranks " + Phrases.move(shop, first.move())
                                    + ", which changes the distance to parent 2 by "
                                    + Phrases.signed(first.distanceChange()) + "; its chance of being drawn is "
                                    + Phrases.percent(first.chance()) + ".");
        }

        private String testing(Walk.MsxfStep step, Walk.Test test) {
            long before = breeding.path().get(step.step() - 1).value();
            int untold = test.passed() ? step.tried() - step.tests().size() : 0;
            return (untold > 0 ? "After " + untold + " more are refused, rank " : "Rank ") + test.rank() + " is drawn: "
                    + Phrases.move(shop, test.move()) + " gives " + time(test.value())
                    + (test.value() <= before
                            ? ", which is no worse than " + time(before) + ", so the walk goes there."
                            : ", which is " + time(test.value() - before)
                                    + " worse. The Metropolis test gives that a chance of "
                                    + Phrases.percent(test.chance())
                                    + (test.passed() ? ", and it passes." : ", and it fails."));
        }

        private String child(Walk.Point child) {
            boolean mostDistant = breeding.begin().bias() == Walk.Bias.AWAY
                    && child.value()
                            >= Math.min(
                                    breeding.begin().first().value(),
                                    breeding.begin().second().value());
            return (mostDistant
                            ? "The walk beat neither parent, so the child is its point furthest from parent 2, with makespan "
                            : "The child is the best point of the walk, with makespan ")
                    + time(child.value()) + "."
                    + unguided.stream()
                            .min(Comparator.comparingLong(Walk.Point::value))
                            .map(best -> " The unguided search reached " + time(best.value()) + ", and ended "
                                    + unguided.get(unguided.size() - 1).fromSecond()
                                    + " from parent 2; this walk ended "
                                    + breeding.path()
                                            .get(breeding.steps().size())
                                            .fromSecond() + " from it.")
                            .orElse("");
        }

        private String replacement(SteadyStateGa.Generation outcome) {
            return "The child's " + time(outcome.child())
                    + (outcome.inserted()
                            ? " is better than the worst member's, and no member has the same makespan, so it takes the worst one's place."
                            : breeding.parents().population().contains(outcome.child())
                                    ? " is a member's makespan already, so it stays out: copies would soon fill the population."
                                    : " is worse than every member's, so it stays out.");
        }

        private void paintNeighbours(Board board, Walk.MsxfStep step, int testsMade) {
            SortedMap<Integer, Rows.Line> lines = new TreeMap<>();
            for (Walk.Neighbour neighbour : step.ranked()) {
                lines.put(
                        lines.size() + 1,
                        new Rows.Line(
                                Rows.Look.PLAIN,
                                Phrases.move(shop, neighbour.move()),
                                Phrases.signed(neighbour.distanceChange()),
                                Math.round(100 * neighbour.chance()) + "%",
                                ""));
            }
            for (Walk.Test test : step.tests().subList(0, testsMade)) {
                List<String> cells = lines.getOrDefault(test.rank(), new Rows.Line(Rows.Look.PLAIN, "", "", ""))
                        .cells();
                lines.put(
                        test.rank(),
                        new Rows.Line(
                                test.passed() ? Rows.Look.CHOSEN : Rows.Look.REFUSED,
                                Phrases.move(shop, test.move()),
                                cells.get(1),
                                cells.get(2),
                                time(test.value())));
            }
            Rows.paint(board, List.of("Neighbour", "Dist.", "Chance", "Gives"), List.copyOf(lines.values()));
        }
    }
}
