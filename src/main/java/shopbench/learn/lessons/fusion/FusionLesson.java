package shopbench.learn.lessons.fusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.film.Film;
import shopbench.learn.film.Storyboard;
import shopbench.learn.film.Tally;
import shopbench.learn.lessons.Examples;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Recorder;
import shopbench.learn.recording.Trials;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;
import shopbench.search.Parameter;
import shopbench.search.SteadyStateGa;
import shopbench.search.Walk;

/** MSXF, or with {@code mutates} MSMF, inside its genetic algorithm. */
public record FusionLesson(ShopKind kind, boolean mutates) implements Lesson {
    private static final Parameter<Integer> GENERATIONS =
            Parameter.integer("generations", 1, 1, 200, "How many children are bred.");
    private static final String ALWAYS_TOO_NEAR = "1000000";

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
        return kind == ShopKind.JOB
                ? Examples.jobShop(6, 6, mutates ? 368 : 73)
                : Examples.flowShop(12, 6, mutates ? 323 : 1388);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        solverParameters(
                                "temperature",
                                "steps",
                                "ranking",
                                "population",
                                "presearch",
                                "crossover-rate",
                                "min-distance",
                                "reversal-rate")
                                .stream(),
                        Stream.of(GENERATIONS))
                .toList();
    }

    @Override
    public Map<String, String> presets() {
        return Map.of(
                "temperature",
                "5",
                "steps",
                "15",
                "population",
                "4",
                "presearch",
                "1",
                "reversal-rate",
                "0",
                "crossover-rate",
                "1",
                "min-distance",
                mutates ? ALWAYS_TOO_NEAR : "4");
    }

    @Override
    public boolean heeds(String key, Map<String, String> settings, boolean onTheExample) {
        return true;
    }

    @Override
    public Film record(Recorder recorder) {
        Recorder.Recording recording =
                recorder.record(recorder.get(GENERATIONS), Map.of(), SteadyStateGa.Parents.class::isInstance);
        List<Breeding> breedings = Breeding.allIn(recording.events());
        if (breedings.isEmpty() && recording.result().optimal()) {
            throw new Refusal(
                    "There is nothing to breed: the first population has a schedule that is proved optimal. Another seed, or a shorter head start, may help. Use the lesson's example.");
        }
        Storyboard storyboard = recorder.storyboard();
        List<Duel> watched = new ArrayList<>();
        for (int index = 0; index < breedings.size(); index++) {
            storyboard.chapter();
            Breeding breeding = breedings.get(index);
            List<Walk.Point> unguided =
                    breeding.begin().bias() == Walk.Bias.NONE ? List.of() : breeding.unguided(recorder);
            watched.add(new Duel(breeding, unguided));
            new FusionStory(
                            new FusionStage(recorder.shop(), breeding, unguided),
                            breedings.subList(0, index),
                            !recorder.text("presearch").equals("0")
                                    && Set.of("", "0").contains(recorder.text("reversal-rate")),
                            Double.parseDouble(recorder.text("temperature")))
                    .addTo(storyboard);
        }
        return storyboard.close(
                () -> tally(
                        recorder,
                        watched.get(0),
                        recording.cut()
                                ? Math.max(1, breedings.get(0).steps().size())
                                : Integer.parseInt(recorder.text("steps"))),
                recording.remark());
    }

    /** Each seed's first generation, as the lesson would show it, against the unguided walk from the same parent. */
    private Tally tally(Recorder recorder, Duel watched, int steps) {
        Map<String, String> guided = Map.of(
                "steps", String.valueOf(steps), "crossover-rate", "1", "min-distance", mutates ? ALWAYS_TOO_NEAR : "0");
        Function<Recorder, Optional<Duel>> duel = trial ->
                Breeding.allIn(trial.record(1, guided, SteadyStateGa.Parents.class::isInstance)
                                .events())
                        .stream()
                        .findFirst()
                        .map(breeding -> new Duel(breeding, breeding.unguided(trial)));
        int jobs = recorder.shop().jobCount();
        double walks = Double.parseDouble(recorder.text("population"))
                * (Double.parseDouble(recorder.text("presearch")) + jobs + steps);
        Trials trials = new Trials(recorder);
        boolean comparable = trials.areOfFullSize()
                && watched.breeding().begin().bias() == (mutates ? Walk.Bias.AWAY : Walk.Bias.TOWARDS);
        List<Optional<Duel>> tried = trials.each((kind == ShopKind.JOB ? 3 : 0.3) * walks * jobs)
                .map(duel)
                .toList();
        List<Duel> duels = tried.stream().flatMap(Optional::stream).toList();
        TimeScale scale = recorder.shop().scale();
        Function<Duel, Double> lead =
                each -> mutates ? (double) each.extraDistance() : Phrases.units(scale, each.lead());
        return new Tally(
                mutates
                        ? new Tally.Contest(
                                "Does leaning away lead further than an unguided walk?",
                                "MSMF ends further away",
                                "As far",
                                "Unguided ends further away",
                                "By how many pairs MSMF ends further from parent 2")
                        : Tally.Contest.between(
                                "Does leaning towards parent 2 beat an unguided walk?", "MSXF", "Unguided"),
                trials.name(),
                duels.stream().map(lead).toList(),
                comparable ? OptionalDouble.of(lead.apply(watched)) : OptionalDouble.empty(),
                mutates ? 1 : 1.0 / scale.ticksPerUnit(),
                (duels.size() < tried.size() ? (tried.size() - duels.size()) + " more began at a proved optimum. " : "")
                        + "The guided walk beat both parents in "
                        + duels.stream()
                                .filter(each ->
                                        each.beatsBothParents(each.breeding().path()))
                                .count() + ", and the unguided in "
                        + duels.stream()
                                .filter(each -> each.beatsBothParents(each.unguided()))
                                .count() + ".");
    }

    private record Duel(Breeding breeding, List<Walk.Point> unguided) {
        long lead() {
            return Breeding.bestOf(unguided) - Breeding.bestOf(breeding.path());
        }

        long extraDistance() {
            return Breeding.lastOf(breeding.path()).fromSecond()
                    - Breeding.lastOf(unguided).fromSecond();
        }

        boolean beatsBothParents(List<Walk.Point> walk) {
            return Breeding.bestOf(walk)
                    < Math.min(
                            breeding.begin().first().value(),
                            breeding.begin().second().value());
        }
    }
}
