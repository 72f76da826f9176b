package shopbench.learn;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;
import shopbench.solvers.flowshop.beam.BeamLevel;

/**
 * Draws a pass's tree down to one level.
 *
 * @param ranked whether the last level's children have been sorted into kept and dropped yet
 * @param reference the best order known, whose nodes get a star; or empty
 * @param firstSpot spots are numbered from here, by level and place
 */
record BeamPainter(Board board, BeamTree tree, int depth, boolean ranked, List<Integer> reference, int firstSpot) {
    static final int SPOTS_ON_A_LEVEL = 512;
    private static final double LEAST_ROW = 26;
    private static final double WAITING_TINT = 0.75;

    static void paintKey(Board board, boolean starred) {
        Theme theme = board.theme();
        double y = board.bottom() - 7;
        double x = board.left() + 6;
        for (String label : List.of(
                        "not ranked yet",
                        "kept",
                        "dropped: no room",
                        "pruned by the bound",
                        "added at the back",
                        "on the best order")
                .subList(0, starred ? 6 : 5)) {
            switch (label.charAt(0)) {
                case 'n' ->
                    board.pen().fill(Shapes.circle(x, y, 5), Theme.mix(theme.accent, theme.paper, WAITING_TINT));
                case 'k' -> board.pen().fill(Shapes.circle(x, y, 5), theme.accent);
                case 'd' -> board.pen().outline(Shapes.circle(x, y, 4.5), 1, theme.muted);
                case 'p' -> board.cross(x, y, 3.5, theme.worse);
                case 'a' -> board.pen().outline(new Rectangle2D.Double(x - 4.5, y - 4.5, 9, 9), 1, theme.muted);
                default -> board.pen().fill(Shapes.star(x, y, 6), theme.better);
            }
            board.small(label, x + 10, y, Pen.Align.LEFT, theme.muted);
            x += Pen.widthOf(label, Typeface.Fonts.SMALL) + 24;
        }
    }

    void paint(int jobs) {
        int rows = Math.max(2, Math.min(jobs + 1, (int) (board.height() / LEAST_ROW)));
        double rowHeight = board.height() / rows;
        int first = Math.max(0, depth - rows + 1);
        List<Point2D> parents = first == 0
                ? List.of(new Point2D.Double(board.left() + 16 + (board.width() - 16) / 2, board.top() + rowHeight / 2))
                : List.of();
        parents.forEach(root -> board.pen().fill(Shapes.circle(root.getX(), root.getY(), 4), board.theme().ink));
        List<Runnable> nodes = new ArrayList<>();
        for (int level = Math.max(1, first); level <= depth; level++) {
            double y = board.top() + (level - first + 0.5) * rowHeight;
            board.small(String.valueOf(level), board.left() + 10, y, Pen.Align.RIGHT, board.theme().muted);
            parents = paintLevel(level, y, Math.min(11, rowHeight * 0.36), parents, nodes);
        }
        nodes.forEach(Runnable::run);
    }

    /** Draws the edges now, and leaves the nodes for when all edges are drawn. Returns where the kept ones are. */
    private List<Point2D> paintLevel(int level, double y, double largest, List<Point2D> parents, List<Runnable> nodes) {
        List<BeamTree.Twig> twigs = tree.twigs(level);
        double spacing = Math.min(46, (board.width() - 16) / Math.max(1, twigs.size()));
        double radius = Math.max(1.5, Math.min(largest, spacing / 2 - 1));
        List<Point2D> kept = new ArrayList<>();
        for (int place = 0; place < twigs.size(); place++) {
            BeamTree.Twig twig = twigs.get(place);
            Point2D at = new Point2D.Double(
                    board.left() + 16 + (board.width() - 16) / 2 + (place - (twigs.size() - 1) / 2.0) * spacing, y);
            boolean keeps = twig.isKept() && (ranked || level < depth);
            if (!parents.isEmpty() && (keeps || spacing > 6)) {
                Point2D from = parents.get(twig.child().parent());
                board.pen()
                        .line(
                                from.getX(),
                                from.getY(),
                                at.getX(),
                                y,
                                keeps ? 1.5 : 0.8,
                                keeps ? board.theme().accent : board.theme().grid);
            }
            int spot = firstSpot + level * SPOTS_ON_A_LEVEL + place;
            nodes.add(() -> paintNode(twig, keeps, at, radius, spot));
            if (twig.isKept()) {
                kept.add(at);
            }
        }
        return kept;
    }

    private void paintNode(BeamTree.Twig twig, boolean keeps, Point2D at, double size, int spot) {
        Theme theme = board.theme();
        double x = at.getX();
        double y = at.getY();
        double radius = keeps ? Math.max(3, size) : size;
        if (twig.child().fate() == BeamLevel.Fate.PRUNED) {
            board.cross(x, y, Math.min(4, radius * 0.8), theme.worse);
        } else {
            Shape shape = twig.fork().atFront()
                    ? Shapes.circle(x, y, radius)
                    : new Rectangle2D.Double(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
            boolean waits = !ranked && twig.depth() == depth;
            board.pen()
                    .fill(
                            shape,
                            keeps
                                    ? theme.accent
                                    : waits ? Theme.mix(theme.accent, theme.paper, WAITING_TINT) : theme.paper);
            if (!waits) {
                board.pen().outline(shape, 1, keeps ? theme.accent : theme.muted);
            }
            if (radius >= 7) {
                board.small(
                        String.valueOf(twig.child().job()), x, y, Pen.Align.CENTRE, keeps ? theme.paper : theme.muted);
            }
        }
        if (!reference.isEmpty() && twig.leadsTo(reference)) {
            board.pen().fill(Shapes.star(x + radius, y - radius, 7.5), theme.paper);
            board.pen().fill(Shapes.star(x + radius, y - radius, 6), theme.better);
        }
        board.spot(spot, x, y, radius);
    }
}
