package shopbench.learn.lessons.beam;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.lab.Yardstick;
import shopbench.learn.film.Film;
import shopbench.learn.film.Storyboard;
import shopbench.learn.film.Tally;
import shopbench.learn.lessons.Examples;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Recorder;
import shopbench.learn.recording.Trials;
import shopbench.model.Keyword;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.search.Parameter;

/** Iterative beam search, level by level, under one guide or two side by side. */
public final class BeamLesson implements Lesson {
    private enum Rival implements Keyword {
        NONE,
        G1,
        G2,
        G3,
        G4,
        GAP
    }

    private static final Parameter<Rival> BESIDE =
            Parameter.choice("beside", Rival.NONE, "A second guide, to run side by side.");
    private static final Parameter<Integer> PASSES =
            Parameter.integer("passes", 5, 1, 7, "Each is twice as wide as the last.");
    private static final Parameter<Boolean> BEST_ORDER =
            Parameter.flag("best-order", true, "Star the best order that a far wider search finds.");

    @Override
    public String id() {
        return "beam";
    }

    @Override
    public String title() {
        return "Beam search";
    }

    @Override
    public String solver() {
        return "beam";
    }

    @Override
    public Shop example() {
        return Examples.flowShop(7, 5, 129);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(solverParameters("guide", "branching").stream(), Stream.of(BESIDE, PASSES, BEST_ORDER))
                .toList();
    }

    @Override
    public Film record(Recorder recorder) {
        List<String> guides = Stream.of(
                        recorder.text("guide"), recorder.get(BESIDE).id())
                .filter(guide -> !guide.equals(Rival.NONE.id()))
                .toList();
        List<Recorder.Recording> recordings = guides.stream()
                .map(guide -> recorder.record(recorder.get(PASSES), Map.of("guide", guide), event -> true))
                .toList();
        Optional<Yardstick> starred = recorder.get(BEST_ORDER)
                ? Optional.of(Yardstick.of(recorder.problem(), recorder.stop()))
                : Optional.empty();
        List<BeamRun> runs = IntStream.range(0, guides.size())
                .mapToObj(index -> new BeamRun(
                        recorder.shop(),
                        guides.get(index),
                        recorder.text("branching").equals("both"),
                        BeamTree.allIn(recordings.get(index).events())))
                .filter(run -> !run.passes().isEmpty())
                .toList();
        Storyboard storyboard = recorder.storyboard();
        new BeamStory(runs, starred).addTo(storyboard);
        boolean sampled = runs.stream()
                .flatMap(run -> run.passes().stream())
                .flatMap(tree -> tree.levels.stream())
                .anyMatch(level -> level.children().size() < level.kept() + level.dropped() + level.pruned());
        TimeScale scale = recorder.shop().scale();
        return storyboard.close(
                () -> tally(recorder, guides),
                (sampled ? "Wide levels show a sample. " : "")
                        + (scale.ticksPerUnit() == 1 ? "" : "Guides count in steps of " + scale.format(1) + ". ")
                        + recordings.get(0).remark());
    }

    /** The first pass, in which the guide alone decides. */
    private Tally tally(Recorder recorder, List<String> guides) {
        String guide = guides.get(0);
        String rival = Stream.concat(guides.stream(), Stream.of("g1", "g4"))
                .filter(other -> !other.equals(guide))
                .findFirst()
                .orElseThrow();
        ToLongBiFunction<Recorder, String> firstPass =
                (trial, which) -> trial.makespan(solver(), 1, Map.of("guide", which));
        return new Trials(recorder)
                .tally(
                        Tally.Contest.between(
                                "Does " + guide + " guide the first, narrowest pass better than " + rival + "?",
                                guide,
                                rival),
                        4.0 * recorder.shop().jobCount(),
                        trial -> firstPass.applyAsLong(trial, rival) - firstPass.applyAsLong(trial, guide));
    }
}
