package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import shopbench.model.CriticalPath;

/** The critical path with a frame around each block, and the line that traces the selected job. */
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
                double x = previous.getMaxX() <= area.getCenterX() ? area.getMinX() : previous.getMinX();
                double from = Math.min(previous.getMaxY(), area.getMaxY());
                pen.box(x - 0.75, from, x + 0.75, Math.max(previous.getMinY(), area.getMinY()), theme.ink);
            }
            previous = area;
        }
    }

    /** A block is one stretch of a machine's row, but lies in pieces where the rows are jobs. */
    private List<Rectangle2D> areasOf(CriticalPath path) {
        if (scene.grouping() == Grouping.BY_JOB) {
            return path.operations().stream().map(this::bar).toList();
        }
        return path.blocks().stream()
                .map(CriticalPath.Block::operations)
                .map(block -> bar(block.get(0)).createUnion(bar(block.get(block.size() - 1))))
                .toList();
    }

    private void paintTrace() {
        List<Rectangle2D> bars = scene.traced().mapToObj(this::bar).toList();
        for (int step = 0; step < bars.size(); step++) {
            Rectangle2D bar = bars.get(step);
            if (bar.getWidth() >= LEAST_FRAMED_WIDTH) {
                pen.frame(bar, 1, theme.accent);
            }
            if (step > 0) {
                Rectangle2D before = bars.get(step - 1);
                pen.line(before.getMaxX(), before.getCenterY(), bar.getMinX(), bar.getCenterY(), 1.5, theme.accent);
            }
        }
        scene.selected().ifPresent(operation -> pen.frame(bar(operation), 2.5, theme.accent));
    }

    private Rectangle2D bar(int operation) {
        return layout.barOf(scene.schedule(), operation);
    }
}
