package shopbench.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.lab.Yardstick;
import shopbench.model.Counts;
import shopbench.model.Keyword;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.Parameter;
import shopbench.solvers.flowshop.beam.BeamLevel;

/** Iterative beam search, level by level, under one guide or two side by side. */
final class BeamLesson implements Lesson {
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
    private static final int SPOTS_IN_A_TREE = 1 << 29;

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
        return Examples.flowShop(7, 4, 17);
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
        Schedule best = recorder.get(BEST_ORDER)
                ? Yardstick.of(recorder.problem(), recorder.stop()).schedule()
                : recordings.get(0).result().schedule();
        List<Side> sides = IntStream.range(0, guides.size())
                .mapToObj(index -> new Side(
                        BeamTree.allIn(recordings.get(index).events()),
                        new BeamNodes(
                                recorder.shop(),
                                recorder.text("branching").equals("both"),
                                guides.get(index),
                                best.makespan() * 11 / 10)))
                .toList();
        Story story =
                new Story(sides, best, recorder.get(BEST_ORDER) ? best.plan().jobNumbers() : List.of());
        List<Supplier<Frame>> frames = new ArrayList<>();
        List<Integer> chapters = new ArrayList<>();
        for (int pass = 0;
                pass
                        < sides.stream()
                                .mapToInt(side -> side.passes().size())
                                .max()
                                .orElse(0);
                pass++) {
            chapters.add(frames.size());
            story.addPass(frames, pass);
        }
        boolean sampled = sides.stream()
                .flatMap(side -> side.passes().stream())
                .flatMap(tree -> tree.levels.stream())
                .anyMatch(level -> level.children().size() < level.kept() + level.dropped() + level.pruned());
        return new Film(
                frames,
                chapters,
                ((sampled ? "Wide levels show a sample of the nodes that are not kept. " : "")
                                + recordings.get(0).remark())
                        .strip());
    }

    private record Side(List<BeamTree> passes, BeamNodes nodes) {
        /** A search that has ended stays on its last pass. */
        BeamTree tree(int pass) {
            return passes.get(Math.min(pass, passes.size() - 1));
        }

        int depth(int pass, int depth) {
            return pass < passes.size()
                    ? Math.min(depth, tree(pass).levels.size())
                    : tree(pass).levels.size();
        }
    }

    private record Story(List<Side> sides, Schedule best, List<Integer> reference) {
        void addPass(List<Supplier<Frame>> frames, int pass) {
            int deepest = sides.stream()
                    .filter(side -> pass < side.passes().size())
                    .mapToInt(side -> side.tree(pass).levels.size())
                    .max()
                    .orElse(0);
            for (int depth = 1; depth <= deepest; depth++) {
                int level = depth;
                frames.add(() -> frame(2, pass, level, false, side -> branching(side.tree(pass), level)));
                frames.add(() -> frame(4, pass, level, true, side -> keeping(side.tree(pass), level)));
            }
            frames.add(() -> frame(5, pass, deepest, true, side -> ending(side.tree(pass))));
        }

        private Frame frame(int lit, int pass, int depth, boolean ranked, Function<Side, String> sentence) {
            List<Side> active = sides.stream()
                    .filter(side -> pass < side.passes().size()
                            && (lit == 5 || depth <= side.tree(pass).levels.size()))
                    .toList();
            boolean prunes =
                    lit == 2 && active.get(0).tree(pass).levels.get(depth - 1).pruned() > 0;
            String text = active.stream()
                    .map(side -> (sides.size() > 1 ? side.nodes().guide() + ": " : "") + sentence.apply(side))
                    .collect(Collectors.joining(" "));
            return new Frame(
                    prunes ? 3 : lit == 2 && depth == 1 ? 1 : lit,
                    text,
                    board -> paint(board, pass, depth, ranked),
                    spot -> inset(pass, depth, spot));
        }

        private String branching(BeamTree tree, int depth) {
            BeamLevel level = tree.levels.get(depth - 1);
            return (depth == 1
                            ? "A pass of width " + tree.width + " begins. The empty order has "
                            : "Level " + depth + ": " + Counts.of(level.forks().size(), "node") + " gave ")
                    + Counts.of(level.kept() + level.dropped() + level.pruned(), "child")
                    + (level.pruned() == 0
                            ? "."
                            : ", and the bound shows that " + level.pruned() + " cannot beat "
                                    + best.shop().scale().format(tree.toBeat) + ".");
        }

        private String keeping(BeamTree tree, int depth) {
            BeamLevel level = tree.levels.get(depth - 1);
            Function<BeamLevel.Fate, DoubleStream> guides = fate -> level.children().stream()
                    .filter(child -> child.fate() == fate)
                    .mapToDouble(BeamLevel.Child::guide);
            String kept = level.kept() == 0
                    ? "No child is left."
                    : level.dropped() == 0
                            ? "There is room for "
                                    + (level.kept() == 1 ? "the one that is" : "all " + level.kept() + " that are")
                                    + " left."
                            : "The beam keeps " + level.kept() + ", with a guide of at most "
                                    + Phrases.decimal(guides.apply(BeamLevel.Fate.KEPT)
                                            .max()
                                            .orElse(0)) + ", and drops " + level.dropped() + ", from "
                                    + Phrases.decimal(guides.apply(BeamLevel.Fate.DROPPED)
                                            .min()
                                            .orElse(0)) + " up.";
            boolean loses = !reference.isEmpty()
                    && tree.toBeat > best.makespan()
                    && tree.levelThatLoses(reference).equals(OptionalInt.of(depth));
            return kept
                    + (loses
                            ? " The best order, with makespan "
                                    + best.shop().scale().format(best.makespan()) + ", falls out here."
                            : "");
        }

        private String ending(BeamTree tree) {
            return tree.end
                    .map(end -> (end.best() < tree.toBeat
                                    ? "The pass finds the makespan "
                                    : "The pass finds nothing better than ")
                            + best.shop().scale().format(end.best())
                            + (end.exhaustive()
                                    ? ". It dropped no node for lack of room, so that is optimal."
                                    : end.best() <= LowerBound.of(new Problem(best.shop(), Objective.MAKESPAN))
                                            ? ". That meets the lower bound, so it is optimal."
                                            : ". It had to drop nodes, so a further pass has the width "
                                                    + 2 * tree.width + "."))
                    .orElse("The recording ends here.");
        }

        private void paint(Board board, int pass, int depth, boolean ranked) {
            BeamPainter.paintKey(board, !reference.isEmpty());
            for (int index = 0; index < sides.size(); index++) {
                Side side = sides.get(index);
                BeamTree tree = side.tree(pass);
                Board part = board.within(board.left(), board.top(), board.right(), board.bottom() - 18)
                        .columns((double) index / sides.size(), (index + 1.0) / sides.size())
                        .headed("Guide " + side.nodes().guide() + " · width " + tree.width
                                + (tree.toBeat == Long.MAX_VALUE
                                        ? ""
                                        : " · to beat: " + best.shop().scale().format(tree.toBeat)));
                new BeamPainter(
                                part,
                                tree,
                                side.depth(pass, depth),
                                ranked
                                        || side.depth(pass, depth) != depth
                                        || pass >= side.passes().size(),
                                reference,
                                index * SPOTS_IN_A_TREE)
                        .paint(best.shop().jobCount());
            }
        }

        /** With nothing selected, the most promising node of the newest level. */
        private Frame.Inset inset(int pass, int depth, int spot) {
            Side side = sides.get(Math.max(0, spot) / SPOTS_IN_A_TREE);
            BeamTree tree = side.tree(pass);
            BeamTree.Twig twig = spot != Board.NOTHING
                    ? tree.twigs(spot % SPOTS_IN_A_TREE / BeamPainter.SPOTS_ON_A_LEVEL)
                            .get(spot % BeamPainter.SPOTS_ON_A_LEVEL)
                    : Collections.min(
                            tree.twigs(side.depth(pass, depth)),
                            Comparator.<BeamTree.Twig, BeamLevel.Fate>comparing(
                                            each -> each.child().fate())
                                    .thenComparingDouble(each -> each.child().guide()));
            return side.nodes().inset(tree, twig);
        }
    }
}
