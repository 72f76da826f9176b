package shopbench.learn.lessons.beam;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import shopbench.lab.Yardstick;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Prediction;
import shopbench.learn.film.Storyboard;
import shopbench.model.Counts;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.solvers.flowshop.beam.BeamLevel;

/**
 * The beam lesson's frames, and what each says.
 *
 * @param starred the best order that a far wider search finds, if it is to be shown
 */
record BeamStory(List<BeamRun> runs, Optional<Yardstick> starred) {
    private static final int BRANCH = 1;
    private static final int BOUND = 2;
    private static final int PRUNE = 3;
    private static final int GUIDE = 4;
    private static final int CUT = 5;
    private static final int WIDEN = 6;
    /** The first level whose nodes can have both a front and a back. */
    private static final int LEVEL_EXPLAINED = 2;

    void addTo(Storyboard storyboard) {
        for (int pass = 0; !reaching(pass, 1).isEmpty(); pass++) {
            storyboard.chapter();
            int depth = 0;
            while (!reaching(pass, depth + 1).isEmpty()) {
                addLevel(storyboard, pass, ++depth);
            }
            addEnding(storyboard, pass, depth);
        }
    }

    private List<BeamRun> reaching(int pass, int depth) {
        return runs.stream().filter(run -> run.reaches(pass, depth)).toList();
    }

    private List<Integer> reference() {
        return starred.map(best -> best.schedule().plan().jobNumbers()).orElse(List.of());
    }

    private Consumer<Board> stage(int pass, int depth, TreePainter.Act act, Bound.Part part) {
        return new BeamStage(runs, reference(), pass, depth, act, part)::paint;
    }

    private String forEach(List<BeamRun> active, Function<BeamRun, String> sentence) {
        return active.stream()
                .map(run -> (runs.size() > 1 ? run.guide() + ": " : "") + sentence.apply(run))
                .collect(Collectors.joining(" "));
    }

    private void addLevel(Storyboard storyboard, int pass, int depth) {
        List<BeamRun> active = reaching(pass, depth);
        BeamRun first = active.get(0);
        BeamTree tree = first.tree(pass);
        storyboard.add(() -> new Frame(
                        tree.levels.get(depth - 1).pruned() > 0 ? PRUNE : BRANCH,
                        forEach(active, run -> branching(run, run.tree(pass), depth)),
                        stage(pass, depth, TreePainter.Act.BRANCH, Bound.Part.WHOLE))
                .moving()
                .after(askAboutPruning(first, tree, depth)));
        if (pass == 0 && depth == LEVEL_EXPLAINED) {
            explain(storyboard, first, depth);
        }
        storyboard.add(() -> new Frame(
                        CUT,
                        forEach(active, run -> keeping(run, run.tree(pass), depth)),
                        stage(pass, depth, TreePainter.Act.RANK, Bound.Part.WHOLE))
                .moving()
                .after(askAboutTheStar(first, tree, depth)));
    }

    private void explain(Storyboard storyboard, BeamRun run, int depth) {
        BeamTree.Twig twig = run.tree(0).best(depth);
        Bound bound = Bound.of(run, twig);
        GuideTerms terms = GuideTerms.of(run, run.tree(0), twig);
        BiFunction<Bound.Part, String, Frame> building = (part, sentence) -> new Frame(
                part == Bound.Part.WHOLE ? GUIDE : BOUND, sentence, stage(0, depth, TreePainter.Act.WAIT, part));
        storyboard.aside(
                () -> building.apply(
                        Bound.Part.FRONT,
                        "Where do these numbers come from? Take the framed node, " + run.orderOf(twig) + ". "
                                + (twig.front().isEmpty()
                                        ? "It has no job at its front yet, so every machine is free from the start."
                                        : "Its front is timed as usual, and shows when each machine is free again, after some idle time.")));
        storyboard.aside(() -> building.apply(
                        Bound.Part.WORK_LEFT,
                        "Whatever their order, the jobs that are left need their time on each machine. At best they follow with no gap at all, and so they are drawn.")
                .moving());
        storyboard.aside(() -> building.apply(
                        Bound.Part.BACK,
                        (twig.back().isEmpty() ? "It has no back. " : "Last comes the back, timed from the end. ")
                                + (run.bothWays()
                                        ? "The longest row decides, "
                                        : "Going forward, the last machine decides, ")
                                + bound.machineName() + ": " + bound.inWords()
                                + ". No order that grows from this node can end sooner.")
                .moving());
        storyboard.aside(() -> building.apply(
                Bound.Part.WHOLE,
                "Its guide is " + Phrases.tenths(terms.bound()) + " for the bound plus " + Phrases.tenths(terms.idle())
                        + " for idle time. "
                        + switch (run.guide()) {
                            case "g1" ->
                                "g1 trusts the bound alone, although near the root most bounds are far too hopeful.";
                            case "g2" ->
                                "g2 looks at idle time alone, even near the leaves, where the bound is nearly the makespan.";
                            case "gap" ->
                                "Once there is a makespan to beat, the bound counts for more the nearer it comes to that.";
                            default ->
                                "Near the root the bound is too hopeful to go by, while idle time is already lost for good. So the bound gains weight with each level.";
                        }));
    }

    private static String branching(BeamRun run, BeamTree tree, int depth) {
        BeamLevel level = tree.levels.get(depth - 1);
        return (depth == 1
                        ? "A pass of width " + tree.width + " begins. The empty order has "
                        : "Level " + depth + ": " + Counts.of(level.forks().size(), "node") + " gave ")
                + Counts.of(level.kept() + level.dropped() + level.pruned(), "child")
                + (level.pruned() == 0
                        ? ", one for each job left."
                        : ", and the bound shows that " + level.pruned() + " cannot beat " + run.time(tree.toBeat)
                                + ".");
    }

    private String keeping(BeamRun run, BeamTree tree, int depth) {
        BeamLevel level = tree.levels.get(depth - 1);
        Function<BeamLevel.Fate, DoubleStream> guides = fate ->
                level.children().stream().filter(child -> child.fate() == fate).mapToDouble(BeamLevel.Child::guide);
        if (level.kept() == 0) {
            return "No child is left.";
        }
        if (level.dropped() == 0) {
            return "There is room for "
                    + (level.kept() == 1
                            ? "the one that is"
                            : level.kept() == 2 ? "both that are" : "all " + level.kept() + " that are")
                    + " left, so nothing is lost.";
        }
        return "The cut at the width keeps " + level.kept() + ", up to a guide of "
                + Phrases.tenths(guides.apply(BeamLevel.Fate.KEPT).max().orElse(0))
                + ", and drops " + level.dropped() + ", from "
                + Phrases.tenths(guides.apply(BeamLevel.Fate.DROPPED).min().orElse(0)) + " up."
                + starred.filter(best -> isAtStake(tree, depth)
                                && tree.levelThatLoses(reference()).equals(OptionalInt.of(depth)))
                        .map(best -> " The starred order, with makespan "
                                + run.time(best.schedule().makespan()) + ", falls out here"
                                + (runs.size() > 1 ? "." : ": a guide is only a guess."))
                        .orElse("");
    }

    /** Whether the starred order would be a gain, and has come as far as that level. */
    private boolean isAtStake(BeamTree tree, int depth) {
        return starred.filter(best -> tree.toBeat > best.schedule().makespan()
                        && tree.levelThatLoses(reference()).orElse(depth) >= depth)
                .isPresent();
    }

    private Optional<Prediction> askAboutTheStar(BeamRun run, BeamTree tree, int depth) {
        return isAtStake(tree, depth) && tree.levels.get(depth - 1).dropped() > 0
                ? Optional.of(Prediction.yesOrNo(
                        "The beam has room for " + tree.width + ". Under " + run.guide()
                                + ", does the starred node stay in it?",
                        !tree.levelThatLoses(reference()).equals(OptionalInt.of(depth))))
                : Optional.empty();
    }

    /** At a pass's first pruning. */
    private static Optional<Prediction> askAboutPruning(BeamRun run, BeamTree tree, int depth) {
        return tree.levels.get(depth - 1).children().stream()
                .filter(child -> child.fate() == BeamLevel.Fate.PRUNED
                        && tree.levels.subList(0, depth - 1).stream().allMatch(level -> level.pruned() == 0))
                .min(Comparator.comparingLong(BeamLevel.Child::bound))
                .map(child -> new Prediction(
                        "The best makespan so far is " + run.time(tree.toBeat)
                                + ". What becomes of a child whose bound is " + run.time(child.bound()) + "?",
                        List.of("It is kept", "Its guide decides", "It is pruned"),
                        2));
    }

    private void addEnding(Storyboard storyboard, int pass, int depth) {
        List<BeamRun> active = reaching(pass, 1);
        storyboard.add(() -> new Frame(
                        WIDEN,
                        forEach(active, run -> ending(run, run.tree(pass))),
                        stage(pass, depth, TreePainter.Act.REST, Bound.Part.WHOLE))
                .after(active.get(0)
                        .tree(pass)
                        .end
                        .map(end -> Prediction.yesOrNo(
                                "This pass of " + active.get(0).guide()
                                        + " is over. Does its tree prove that nothing beats "
                                        + active.get(0).time(end.best()) + "?",
                                end.exhaustive()))));
    }

    private String ending(BeamRun run, BeamTree tree) {
        return tree.end
                .map(end -> (end.best() < tree.toBeat
                                ? "The pass finds the makespan " + run.time(end.best())
                                        + besideTheStar(tree, end.best())
                                : "The pass finds nothing better than " + run.time(end.best()))
                        + (end.exhaustive()
                                ? ". It dropped no node for lack of room, so that is optimal."
                                : end.best() <= LowerBound.of(new Problem(run.shop(), Objective.MAKESPAN))
                                        ? ". That meets the shop's lower bound, so it is optimal."
                                        : ". It had to drop nodes, so it proves nothing, and the width doubles to "
                                                + 2 * tree.width + "."))
                .orElse("The recording ends here.");
    }

    private String besideTheStar(BeamTree tree, long found) {
        return starred.filter(best -> found <= best.schedule().makespan())
                .map(best -> found < best.schedule().makespan()
                        ? ", which beats the starred order"
                        : tree.levelThatLoses(reference()).isEmpty()
                                ? ", with the starred order"
                                : ". That equals the starred order, which it had lost: this is another "
                                        + (best.optimal() ? "optimum" : "order as good"))
                .orElse("");
    }
}
