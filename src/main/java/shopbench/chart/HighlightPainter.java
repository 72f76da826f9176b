package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import shopbench.model.CriticalPath;
import shopbench.model.ShopKind;

/** The critical path with a frame around each block, and the lines that trace the selected job and link it to its parts and assemblies. */
record HighlightPainter(Pen pen, GanttScene scene, GanttLayout layout, Theme theme) {
    private static final double LEAST_FRAMED_WIDTH = 3;

    void paint() {
        scene.criticalPath().ifPresent(this::paintBlocks);
        paintTrace();
    }

    private void paintBlocks(CriticalPath path) {
        if (layout.barHeight() < LEAST_FRAMED_WIDTH) {
            // Frames around bars so thin would be all that one sees. The fading still shows the path.
            return;
        }
        Rectangle2D previous = null;
        for (Rectangle2D area : areasOf(path)) {
            pen.frame(area, layout.barHeight() < 10 ? 1 : 1.5, theme.ink);
            if (previous != null) {
                // A no-wait path can run backwards through a job, and then the shared edge is the other one.
                boolean backwards = scene.shop().kind() == ShopKind.NO_WAIT && previous.getMaxX() > area.getCenterX();
                double x = backwards ? previous.getMinX() : area.getMinX();
                if (!backwards && x - previous.getMaxX() > 2) {
                    // A wait or closed time lies between them.
                    pen.box(
                            previous.getMaxX(),
                            previous.getCenterY() - 0.75,
                            x,
                            previous.getCenterY() + 0.75,
                            theme.ink);
                    pen.box(x - 0.75, previous.getMinY(), x + 0.75, previous.getMaxY(), theme.ink);
                }
                double from = Math.min(previous.getMaxY(), area.getMaxY());
                pen.box(x - 0.75, from, x + 0.75, Math.max(previous.getMinY(), area.getMinY()), theme.ink);
            }
            previous = area;
        }
    }

    /** A block is one stretch of a machine's row, but lies in pieces in other rows. */
    private List<Rectangle2D> areasOf(CriticalPath path) {
        if (scene.grouping() != Grouping.BY_MACHINE) {
            return path.operations().stream()
                    .filter(scene::shows)
                    .map(this::bar)
                    .toList();
        }
        return path.blocks().stream()
                .map(CriticalPath.Block::operations)
                .map(block -> bar(block.get(0)).createUnion(bar(block.get(block.size() - 1))))
                .toList();
    }

    private void paintTrace() {
        Set<Integer> traced =
                scene.traced().filter(scene::shows).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
        for (int operation : traced) {
            Rectangle2D bar = bar(operation);
            if (bar.getWidth() >= LEAST_FRAMED_WIDTH) {
                pen.frame(bar, 1, theme.accent);
            }
            scene.shop()
                    .precedencesAsRouted()
                    .predecessors()
                    .of(operation)
                    .filter(traced::contains)
                    .forEach(before -> paintArc(before, operation));
        }
        scene.selected().stream()
                .filter(scene::shows)
                .forEach(operation -> pen.frame(bar(operation), 2.5, theme.accent));
    }

    private void paintArc(int before, int operation) {
        Rectangle2D from = bar(before);
        Rectangle2D to = bar(operation);
        if (scene.shop().jobOf(before) == scene.shop().jobOf(operation)) {
            pen.line(from.getMaxX(), from.getCenterY(), to.getMinX(), to.getCenterY(), 1.5, theme.accent);
        } else {
            Mark.paintLink(pen, from.getMaxX(), from.getCenterY(), to.getMinX(), to.getCenterY(), theme);
        }
    }

    private Rectangle2D bar(int operation) {
        return layout.barOf(scene.schedule(), operation);
    }
}
