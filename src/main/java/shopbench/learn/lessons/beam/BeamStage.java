package shopbench.learn.lessons.beam;

import java.util.List;
import java.util.OptionalInt;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.drawing.Signs;
import shopbench.model.Counts;
import shopbench.solvers.flowshop.beam.BeamLevel;
import shopbench.solvers.flowshop.beam.BeamSolver;

/** Lays out one moment of the beam lesson: each guide's tree, and one node's bound and guide. */
record BeamStage(
        List<BeamRun> runs, List<Integer> reference, int pass, int depth, TreePainter.Act act, Bound.Part part) {
    private static final int SPOTS_IN_A_TREE = 1 << 29;

    void paint(Board board) {
        boolean explains = act == TreePainter.Act.WAIT;
        boolean alone = runs.size() == 1 && !explains;
        Board trees = alone ? board.columns(0, 0.62) : board.rows(0, explains ? 0.4 : 0.58);
        paintKey(trees.band(trees.height() - 20, 20));
        for (int index = 0; index < runs.size(); index++) {
            BeamRun run = runs.get(index);
            BeamTree tree = run.tree(pass);
            Board own = trees.trimmed(0, 0, 0, 26)
                    .columns((double) index / runs.size(), (index + 1.0) / runs.size())
                    .headed("Guide " + run.guide() + " · width " + tree.width
                            + (tree.toBeat == Long.MAX_VALUE ? "" : " · makespan to beat: " + run.time(tree.toBeat)));
            new TreePainter(own, run.shop(), tree, reference, index * SPOTS_IN_A_TREE)
                    .paint(run.depthAt(pass, depth), run.reaches(pass, depth) ? act : TreePainter.Act.REST);
        }
        if (explains) {
            Board below = board.rows(0.4, 1);
            Board side = below.columns(0.62, 1);
            paintNode(below.columns(0, 0.62), side.rows(0, 0.4), side.rows(0.4, 1));
        } else if (alone) {
            Board side = board.columns(0.62, 1);
            paintNode(side.rows(0, 0.53), side.rows(0.53, 0.75), side.rows(0.74, 1));
        } else {
            Board below = board.rows(0.57, 1);
            paintNode(below.columns(0, 0.42), below.columns(0.42, 0.71), below.columns(0.71, 1));
        }
    }

    private void paintKey(Board key) {
        Theme theme = key.theme();
        String nodes = "J3… goes to the front, …J3 to the back, with its guide";
        key.line(nodes, Lettering.NOTE, Pen.Align.LEFT, theme.ink);
        double x = key.left() + Pen.widthOf(nodes, Lettering.NOTE) + 20;
        Signs.cross(key, x, key.middle(), 5, theme.worse);
        key.note("pruned, with its bound", x + 11, key.middle(), Pen.Align.LEFT, theme.ink);
        if (!reference.isEmpty()) {
            Signs.star(key, x + 180, key.middle(), 9);
            key.note("a best order", x + 193, key.middle(), Pen.Align.LEFT, theme.ink);
        }
    }

    /** With nothing selected, the most promising node of the newest level. */
    private void paintNode(Board chart, Board guide, Board balance) {
        OptionalInt spot = chart.selection();
        BeamRun run = spot.isPresent()
                ? runs.get(spot.getAsInt() / SPOTS_IN_A_TREE)
                : runs.stream()
                        .filter(each -> each.reaches(pass, depth))
                        .findFirst()
                        .orElse(runs.get(0));
        BeamTree tree = run.tree(pass);
        int level = run.depthAt(pass, depth);
        BeamTree.Twig twig = spot.isPresent()
                ? tree.twigs(spot.getAsInt() % SPOTS_IN_A_TREE / TreePainter.SPOTS_ON_A_LEVEL)
                        .get(spot.getAsInt() % TreePainter.SPOTS_ON_A_LEVEL)
                : tree.best(level);
        long horizon = Math.max(
                        twig.child().bound(),
                        run.tree(0).end.map(BeamSolver.BeamPassEnd::best).orElse(0L))
                * 21
                / 20;
        if (act == TreePainter.Act.WAIT && spot.isEmpty()) {
            int own = runs.indexOf(run) * SPOTS_IN_A_TREE
                    + level * TreePainter.SPOTS_ON_A_LEVEL
                    + tree.twigs(level).indexOf(twig);
            chart.spots().stream()
                    .filter(each -> each.id() == own)
                    .forEach(node -> chart.pen().frame(node.area(), 4, chart.theme().accent));
        }
        Bound.of(run, twig)
                .paint(
                        chart.headed("The bound of " + run.orderOf(twig)),
                        spot.isPresent() ? Bound.Part.WHOLE : part,
                        horizon);
        if (twig.child().fate() == BeamLevel.Fate.PRUNED) {
            guide.headed("It needs no guide")
                    .paragraph(
                            "No order that grows from it can beat " + run.time(tree.toBeat) + ", so it is pruned.",
                            Lettering.TEXT,
                            guide.theme().ink);
        } else {
            GuideTerms.of(run, tree, twig)
                    .paint(guide.headed("Its guide " + run.guide() + " is "
                            + Phrases.tenths(twig.child().guide()) + "; lower ranks first"));
        }
        if (spot.isPresent() && run.bothWays()) {
            balance.headed("Why at the " + (twig.fork().atFront() ? "front?" : "back?"))
                    .paragraph(whichWay(run, twig), Lettering.TEXT, balance.theme().ink);
        } else {
            GuideTerms.paintBalance(balance, run, tree, level);
        }
    }

    private static String whichWay(BeamRun run, BeamTree.Twig twig) {
        BeamLevel.Fork fork = twig.fork();
        if (twig.depth() <= 2 && (run.guide().equals("g4") || run.guide().equals("gap"))) {
            return "This guide needs a job at each end first.";
        }
        int own = fork.atFront() ? fork.frontChildren() : fork.backChildren();
        int other = fork.atFront() ? fork.backChildren() : fork.frontChildren();
        if (own != other) {
            return "A node branches at the end with fewer children. Here " + own + " survived the bound, against "
                    + other + " at the other end.";
        }
        int lead = Math.abs(fork.frontBounds() - fork.backBounds());
        return "Both ends had " + Counts.of(own, "child")
                + (lead == 0
                        ? " with equal bounds."
                        : ", and here their bounds add up to " + lead + " more, so they tell more.");
    }
}
