package shopbench.learn.lessons.beam;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.drawing.Signs;
import shopbench.model.Shop;
import shopbench.solvers.flowshop.beam.BeamLevel;

/**
 * Draws a pass's tree down to one level. A level that is ranked has its children in the guide's order, so the kept
 * ones stand in one corridor, as wide as the beam.
 *
 * @param reference the best order known, whose nodes get a star; or empty
 * @param firstSpot spots are numbered from here, by level and place
 */
record TreePainter(Board board, Shop shop, BeamTree tree, List<Integer> reference, int firstSpot) {
    static final int SPOTS_ON_A_LEVEL = 512;
    private static final double LEAST_ROW = 52;
    private static final int FEWEST_ROWS = 4;
    private static final double WIDEST_NODE = 120;
    private static final double ROOT_ROW = 16;
    private static final double NODE_HEIGHT = 35;
    private static final double NUMBERS = 24;
    private static final double CUT = 14;

    /** What the last level does while the board's phase runs. */
    enum Act {
        BRANCH,
        WAIT,
        RANK,
        REST
    }

    /** Where a child's middle stands across, before and after the ranking. */
    private record Slot(double born, double ranked, double width) {}

    void paint(int depth, Act act) {
        int rows = Math.max(2, Math.min(shop.jobCount(), (int) ((board.height() - ROOT_ROW) / LEAST_ROW)));
        // The first levels take the room that the later ones do not need yet.
        IntToDoubleFunction heightAt =
                level -> (board.height() - ROOT_ROW) / Math.min(rows, Math.max(FEWEST_ROWS, level));
        double rowHeight = (act == Act.BRANCH ? board : board.atPhase(1))
                .between(heightAt.applyAsDouble(depth - 1), heightAt.applyAsDouble(depth));
        int first = Math.max(1, depth - rows + 1);
        double full = fullWidth(first, depth);
        double corridor = Math.min(tree.width * full, 0.55 * (board.width() - NUMBERS));
        Board beam = board.within(
                board.left() + NUMBERS - 3, board.top(), board.left() + NUMBERS + corridor + 3, board.bottom());
        beam.panel(board.tint(board.theme().accent));
        board.pen().dashedLine(beam.right() + 3, beam.top(), beam.right() + 3, beam.bottom(), board.theme().accent);
        List<Point2D> parents =
                first > 1 ? List.of() : List.of(new Point2D.Double(beam.centre(), board.top() + ROOT_ROW / 2));
        parents.forEach(root -> board.pen().fill(Shapes.circle(root.getX(), root.getY(), 5), board.theme().ink));
        // From the bottom: the other edges, those of the kept nodes, and the nodes.
        List<List<Runnable>> layers = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int level = first; level <= depth; level++) {
            double y = board.top() + ROOT_ROW + (level - first + 1) * rowHeight - NODE_HEIGHT / 2 - 3;
            board.note(String.valueOf(level), board.left() + NUMBERS - 8, y, Pen.Align.RIGHT, board.theme().ink);
            List<BeamTree.Twig> twigs = tree.twigs(level);
            parents =
                    paintLevel(twigs, slots(twigs, full, corridor), y, level < depth ? Act.REST : act, parents, layers);
        }
        layers.stream().flatMap(List::stream).forEach(Runnable::run);
    }

    private double fullWidth(int first, int last) {
        double needed = 10
                + tree.levels.subList(first - 1, last).stream()
                        .flatMap(level -> level.children().stream())
                        .mapToDouble(child -> Pen.widthOf(valueOf(child), Lettering.LABEL))
                        .reduce(36, Math::max);
        int longestRow = tree.width
                + tree.levels.stream()
                        .mapToInt(level -> level.children().size() - level.kept())
                        .max()
                        .orElse(0);
        return Math.max(needed, Math.min(WIDEST_NODE, (board.width() - NUMBERS - CUT - 1) / longestRow));
    }

    private String valueOf(BeamLevel.Child child) {
        return child.fate() == BeamLevel.Fate.PRUNED
                ? shop.scale().format(child.bound())
                : Phrases.tenths(child.guide());
    }

    /** Where there is no room for all the labels, those that rank first keep theirs. */
    private List<Slot> slots(List<BeamTree.Twig> twigs, double full, double corridor) {
        List<Integer> ranking = IntStream.range(0, twigs.size())
                .boxed()
                .sorted(Comparator.comparing(place -> twigs.get(place).child(), BeamTree.RANKING))
                .toList();
        int kept = (int) twigs.stream().filter(BeamTree.Twig::isKept).count();
        int others = twigs.size() - kept;
        double room = board.width() - NUMBERS - corridor - CUT;
        double small = Math.min(14, 0.5 * room / Math.max(1, others));
        int labelled = (int) ((room - others * small) / (full - small));
        double[] widths = new double[twigs.size()];
        double[] ranked = new double[twigs.size()];
        double left = board.left() + NUMBERS;
        double x = left;
        for (int rank = 0; rank < ranking.size(); rank++) {
            int place = ranking.get(rank);
            x = rank == kept ? left + corridor + CUT : x;
            widths[place] = rank < kept ? corridor / tree.width : rank - kept < labelled ? full : small;
            ranked[place] = x + widths[place] / 2;
            x += widths[place];
        }
        // They are born beside their siblings, clear of the corridor if there is room.
        x = Math.min(
                left + corridor + CUT, board.right() - Arrays.stream(widths).sum());
        List<Slot> slots = new ArrayList<>();
        for (int place = 0; place < widths.length; x += widths[place++]) {
            slots.add(new Slot(x + widths[place] / 2, ranked[place], widths[place]));
        }
        return slots;
    }

    /** Adds its strokes to the layers, and returns where the kept ones end. */
    private List<Point2D> paintLevel(
            List<BeamTree.Twig> twigs,
            List<Slot> slots,
            double y,
            Act act,
            List<Point2D> parents,
            List<List<Runnable>> layers) {
        Theme theme = board.theme();
        Board birth = act == Act.BRANCH ? board : board.atPhase(1);
        Board ranking = act == Act.RANK ? board : board.atPhase(act == Act.REST ? 1 : 0);
        Board cutting = ranking.during(0.5, 1);
        List<Point2D> kept = new ArrayList<>();
        for (int place = 0; place < twigs.size(); place++) {
            BeamTree.Twig twig = twigs.get(place);
            Slot slot = slots.get(place);
            Point2D from = parents.isEmpty()
                    ? new Point2D.Double(slot.born(), y)
                    : parents.get(twig.child().parent());
            double x = birth.between(from.getX(), ranking.during(0, 0.5).between(slot.born(), slot.ranked()));
            Board node = cutting.around(
                    x, birth.between(from.getY(), y), slot.width() - Math.min(5, slot.width() / 4), NODE_HEIGHT);
            if (!parents.isEmpty() && (twig.isKept() || (act != Act.REST && slot.width() > 6))) {
                int waiting = Theme.mix(theme.muted, theme.paper, 0.4);
                Runnable edge = () -> board.pen()
                        .outline(
                                new Line2D.Double(from.getX(), from.getY(), x, node.top()),
                                cutting.between(1, twig.isKept() ? 2.5 : 1),
                                cutting.blend(waiting, twig.isKept() ? theme.accent : theme.grid));
                layers.get(twig.isKept() ? 1 : 0).add(edge);
            }
            int spot = firstSpot + twig.depth() * SPOTS_ON_A_LEVEL + place;
            layers.get(2).add(() -> paintNode(node, twig, slot.width() >= 40, spot));
            if (twig.isKept()) {
                kept.add(new Point2D.Double(x, node.bottom()));
            }
        }
        return kept;
    }

    private void paintNode(Board node, BeamTree.Twig twig, boolean labelled, int spot) {
        Theme theme = board.theme();
        boolean pruned = twig.child().fate() == BeamLevel.Fate.PRUNED;
        int ink = pruned ? theme.worse : node.blend(theme.ink, twig.isKept() ? theme.paper : theme.ink);
        String value = valueOf(twig.child());
        boolean oneLine = node.width() >= 88;
        if (pruned) {
            double x = node.centre() - (oneLine ? Pen.widthOf(value, Lettering.STRONG) / 2 + 4 : 0);
            Signs.cross(
                    node,
                    x,
                    labelled && !oneLine ? node.top() + 9 : node.middle(),
                    Math.min(5, 0.38 * node.width()),
                    ink);
        } else {
            node.panel(node.blend(theme.paper, twig.isKept() ? theme.accent : theme.band));
            node.border(
                    Math.min(1.5, node.width() / 6),
                    node.blend(theme.ink, twig.isKept() ? theme.accent : Theme.mix(theme.muted, theme.paper, 0.5)));
        }
        Stream<String> names = Stream.of(
                        Phrases.job(shop, twig.child().job()),
                        String.valueOf(twig.child().job()))
                .map(name -> twig.fork().atFront() ? name + "…" : "…" + name);
        if (oneLine) {
            node.label(
                    Lettering.STRONG,
                    ink,
                    Stream.concat(names.map(name -> (pruned ? "   " : name) + " " + value), Stream.of(value))
                            .toArray(String[]::new));
        } else if (labelled) {
            node.band(2, 16)
                    .label(Lettering.NOTE, ink, names.filter(name -> !pruned).toArray(String[]::new));
            node.band(18, 16).label(Lettering.LABEL, ink, value);
        }
        node.spot(spot);
        if (!reference.isEmpty() && twig.leadsTo(reference)) {
            Signs.star(node, node.centre() + (pruned ? 0.2 : 0.3) * node.width(), node.top() - 4, 9);
        }
    }
}
