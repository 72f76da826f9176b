package shopbench.learn.lessons.beam;

import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.chart.Ticks;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Phrases;
import shopbench.solvers.flowshop.beam.BeamLevel;

/**
 * A node's guide as the sum of what the bound and what idle time contribute.
 *
 * @param boundFormula how the first comes about, with its numbers
 */
record GuideTerms(double bound, double idle, String boundFormula, String idleFormula) {
    static GuideTerms of(BeamRun run, BeamTree tree, BeamTree.Twig twig) {
        BeamLevel.Child child = twig.child();
        double alpha = (double) twig.depth() / run.shop().jobCount();
        String bound = "bound " + child.bound();
        String idle = "idle " + Phrases.decimal(child.idle());
        String shares = "idle shares " + Phrases.decimal(child.idle());
        int jobs = run.shop().jobCount();
        String rest = (jobs - twig.depth()) + "/" + jobs + " × ";
        String weighed = twig.depth() + "/" + jobs + " × " + bound;
        double gap = 1 - (double) child.bound() / tree.toBeat;
        return switch (run.guide()) {
            case "g1" -> split(child, 1, bound, "no idle term");
            case "g2" -> split(child, 0, "no bound term", idle);
            case "g3" ->
                split(
                        child,
                        alpha,
                        weighed,
                        rest + twig.depth() + "/" + run.shop().machineCount() + " × " + idle);
            case "g4" ->
                split(
                        child,
                        alpha,
                        weighed,
                        rest + (run.bothWays() ? child.bound() + " × " + shares : "weighted " + idle));
            default ->
                tree.toBeat == Long.MAX_VALUE
                        ? split(child, 1, bound, "no idle term in the first pass")
                        : split(child, 1 / gap, bound + " ÷ gap " + Phrases.decimal(gap), "gap × " + shares);
        };
    }

    private static GuideTerms split(BeamLevel.Child child, double weight, String boundFormula, String idleFormula) {
        return new GuideTerms(
                weight * child.bound(), Math.max(0, child.guide() - weight * child.bound()), boundFormula, idleFormula);
    }

    double boundShare() {
        return bound + idle == 0 ? 0 : bound / (bound + idle);
    }

    /** One bar of the two terms, each with its formula below. */
    void paint(Board board) {
        Theme theme = board.theme();
        Board bar = board.band(0, 28);
        double parting = bar.left() + bar.width() * boundShare();
        paintTerm(bar.within(bar.left(), bar.top(), parting, bar.bottom()), bound, theme.accent);
        paintTerm(bar.within(parting, bar.top(), bar.right(), bar.bottom()), idle, theme.worse);
        board.band(31, 19)
                .line(
                        boundFormula + (bound > 0 ? " ≈ " + Phrases.tenths(bound) : ""),
                        Lettering.LABEL,
                        Pen.Align.LEFT,
                        theme.accent);
        board.band(49, 19)
                .line(
                        idleFormula + (idle > 0 ? " ≈ " + Phrases.tenths(idle) : ""),
                        Lettering.LABEL,
                        Pen.Align.RIGHT,
                        theme.worse);
    }

    private static void paintTerm(Board box, double value, int colour) {
        if (value > 0) {
            box.pen().box(box.area(), colour);
            box.label(Lettering.STRONG, box.theme().paper, Phrases.tenths(value));
        }
    }

    /** A column for each level so far: the bound's share of its first node's guide, below that of idle time. */
    static void paintBalance(Board board, BeamRun run, BeamTree tree, int depth) {
        Theme theme = board.theme();
        Board field = board.headed("The bound's share of the guide, by level").trimmed(0, 0, 0, 20);
        int jobs = run.shop().jobCount();
        int stride = (int) Ticks.roundStep(30 * jobs / field.width());
        int columns = jobs / stride;
        double pitch = field.width() / columns;
        for (int index = 0; index < columns; index++) {
            int level = (index + 1) * stride;
            Board column =
                    field.around(field.left() + (index + 0.5) * pitch, field.middle(), pitch - 5, field.height());
            board.note(String.valueOf(level), column.centre(), column.bottom() + 11, Pen.Align.CENTRE, theme.ink);
            board.pen().box(column.area(), theme.band);
            if (level <= depth && tree.levels.get(level - 1).kept() > 0) {
                double share = of(run, tree, tree.best(level)).boundShare();
                double parting = column.bottom() - share * column.height();
                board.pen().box(column.left(), column.top(), column.right(), parting, theme.worse);
                board.pen().box(column.left(), parting, column.right(), column.bottom(), theme.accent);
                column.band(column.height() - 20, 20)
                        .label(Lettering.LABEL, theme.paper, Math.round(100 * share) + "%");
            }
        }
    }
}
