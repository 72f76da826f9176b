package shopbench.learn.lessons.fusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.drawing.Rows;
import shopbench.learn.drawing.Sketch;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.SteadyStateGa;
import shopbench.search.Walk;

/** Lays out the moments of one generation: the strips, a list, the chart and the walk's plot. */
record FusionStage(Shop shop, Breeding breeding, List<Walk.Point> unguided) {
    /** Up to so many jobs, narrow strips are the clearer: their links cross at a steeper angle. */
    private static final int MOST_JOBS_IN_NARROW_STRIPS = 14;

    private record Layout(Board strips, Board list, Board chart, Board plot, Board below) {}

    /** What the strips and the chart show while nothing is selected. */
    private record Focus(Strips.Strip strip, int moved, Consumer<Board> chart) {}

    void paintParents(Board board) {
        Walk.Point first = breeding.begin().first();
        paint(
                board,
                0,
                false,
                still("Now", first, "The walk begins at parent 1"),
                middle -> paintPopulation(middle, false));
    }

    /** Before any test of the step, or after so many. */
    void paintStep(Board board, Walk.MsxfStep step, int testsMade) {
        Walk.Point from = breeding.path().get(step.step() - 1);
        Consumer<Board> list =
                new NeighbourList(shop, step, breeding.begin().bias() != Walk.Bias.NONE, testsMade)::paint;
        if (testsMade == 0) {
            paint(
                    board,
                    step.step() - 1,
                    false,
                    new Focus(new Strips.Strip("Now", from), -1, chart -> paintBlocks(chart, from, step.blocks())),
                    list);
            return;
        }
        Walk.Test test = step.tests().get(testsMade - 1);
        Walk.Point to = test.passed() ? step.reached() : from;
        paint(
                board,
                step.step() - (test.passed() ? 0 : 1),
                false,
                new Focus(
                        new Strips.Strip("Now", from, to),
                        test.shift().operation() - 1,
                        chart -> paintMove(chart, from, to, test)),
                list);
    }

    void paintChild(Board board, Walk.Point child) {
        paint(
                board,
                breeding.steps().size(),
                true,
                still("Child", child, "The child, from move " + breeding.childStep()),
                plots(breeding.steps().size(), true)::paintDistances);
    }

    void paintInheritance(Board board, Walk.Point child, Inheritance inheritance) {
        Layout layout = layoutOf(board);
        new Strips(board.band(0, layout.strips().height()), shop)
                .paint(breeding.begin(), new Strips.Strip("Child", child), -1);
        inheritance.paint(layout.below());
    }

    void paintReplacement(Board board, Walk.Point child) {
        paint(
                board,
                breeding.steps().size(),
                true,
                still("Child", child, "The child"),
                middle -> paintPopulation(middle, true));
    }

    private Layout layoutOf(Board board) {
        if (shop.kind().isFlowShop() && shop.jobCount() <= MOST_JOBS_IN_NARROW_STRIPS) {
            Board above = board.rows(0, 0.53);
            Board below = board.rows(0.53, 1);
            return new Layout(
                    above.columns(0, 0.62),
                    above.columns(0.62, 1),
                    below.columns(0, 0.7),
                    below.columns(0.7, 1),
                    below);
        }
        Board below = board.rows(0.42, 1);
        return new Layout(
                board.rows(0, 0.42),
                below.columns(0.445, 0.81),
                below.columns(0, 0.445),
                below.columns(0.81, 1),
                below);
    }

    private WalkPlots plots(int stepsMade, boolean withChild) {
        return new WalkPlots(breeding, unguided, shop.scale(), stepsMade, withChild);
    }

    private void paint(Board board, int stepsMade, boolean withChild, Focus usual, Consumer<Board> middle) {
        Layout layout = layoutOf(board);
        WalkPlots plots = plots(stepsMade, withChild);
        middle.accept(layout.list());
        plots.paintMakespans(layout.plot());
        Focus focus = board.selection().stream()
                .mapToObj(plots::stripOf)
                .findFirst()
                .map(strip -> still(strip.name(), strip.after(), strip.name()))
                .orElse(usual);
        new Strips(layout.strips(), shop).paint(breeding.begin(), focus.strip(), focus.moved());
        focus.chart().accept(layout.chart());
    }

    private Focus still(String name, Walk.Point point, String heading) {
        return new Focus(
                new Strips.Strip(name, point),
                -1,
                chart -> Sketch.of(scheduleOf(point)).paint(chart.headed(heading), horizon()));
    }

    private Schedule scheduleOf(Walk.Point point) {
        return Schedule.of(Plan.ofJobNumbers(shop, point.order()));
    }

    private long horizon() {
        return breeding.path().stream().mapToLong(Walk.Point::value).max().orElseThrow();
    }

    private static List<Integer> fromZero(List<Integer> operations) {
        return operations.stream().map(number -> number - 1).toList();
    }

    private void paintBlocks(Board board, Walk.Point point, List<List<Integer>> blocks) {
        Schedule schedule = scheduleOf(point);
        Set<Integer> critical = blocks.stream().flatMap(List::stream).collect(Collectors.toSet());
        Sketch sketch = Sketch.sliding(
                schedule,
                schedule,
                operation -> critical.contains(operation + 1) ? Sketch.Kind.PLAIN : Sketch.Kind.FADED);
        blocks.forEach(block -> sketch.frame(schedule, fromZero(block)));
        sketch.paint(board.headed("Framed: the critical blocks that offer a move"), horizon());
    }

    private void paintMove(Board board, Walk.Point from, Walk.Point to, Walk.Test test) {
        int moved = test.shift().operation() - 1;
        List<Integer> block = fromZero(test.shift().block());
        Schedule before = scheduleOf(from);
        Schedule after = scheduleOf(to);
        IntPredicate moves =
                operation -> shop.kind().isFlowShop() ? shop.jobOf(operation) == shop.jobOf(moved) : operation == moved;
        Sketch.sliding(
                        before,
                        after,
                        operation -> moves.test(operation)
                                ? Sketch.Kind.MARKED
                                : block.contains(operation) ? Sketch.Kind.PLAIN : Sketch.Kind.FADED)
                .frame(
                        before,
                        after,
                        block.stream()
                                .filter(operation -> operation != moved || !test.passed())
                                .toList())
                .paint(
                        board.headed(Phrases.job(shop, shop.jobOf(moved) + 1)
                                + (test.passed()
                                        ? " has moved; framed, the rest of its block on "
                                        : " stays; framed, its block on ")
                                + before.machineName(moved)),
                        horizon());
    }

    private void paintPopulation(Board board, boolean replaced) {
        SteadyStateGa.Parents parents = breeding.parents();
        Optional<SteadyStateGa.Generation> outcome = breeding.outcome().filter(generation -> replaced);
        boolean inserted = outcome.filter(SteadyStateGa.Generation::inserted).isPresent();
        List<Rows.Line> lines = new ArrayList<>();
        for (int rank = 1; rank <= parents.population().size(); rank++) {
            String role = rank == parents.first() ? "parent 1" : rank == parents.second() ? "parent 2" : "";
            boolean leaves = inserted && rank == parents.population().size() && rank < SteadyStateGa.MEMBERS_TOLD;
            lines.add(new Rows.Line(
                    leaves ? Rows.Look.REFUSED : role.isEmpty() || replaced ? Rows.Look.PLAIN : Rows.Look.CHOSEN,
                    "Rank " + rank,
                    leaves ? (role + " leaves").strip() : role,
                    shop.scale().format(parents.population().get(rank - 1))));
        }
        outcome.ifPresent(generation -> lines.add(
                0,
                new Rows.Line(
                        inserted ? Rows.Look.CHOSEN : Rows.Look.REFUSED,
                        "The child",
                        inserted ? "joins" : "stays out",
                        shop.scale().format(generation.child()))));
        Rows.paint(board, List.of("The population", "", "Makespan"), lines);
    }
}
