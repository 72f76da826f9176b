package shopbench.learn.lessons;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Signs;
import shopbench.model.Shop;
import shopbench.model.WorkRules;

/**
 * Draws a job shop's disjunctive graph: a row of nodes for each job, and arcs between the operations of each machine.
 *
 * @param scheduled the operations whose turn on their machine is settled, in that turn
 * @param rivals operations whose arcs are still open, and are being decided
 * @param critical a critical path, or empty
 */
record GraphPainter(Board board, Shop shop, List<Integer> scheduled, List<Integer> rivals, List<Integer> critical) {
    static final int MOST_JOBS = 20;

    void paint() {
        Theme theme = board.theme();
        int[] lastOnMachine = new int[shop.machineCount()];
        Arrays.fill(lastOnMachine, WorkRules.NONE);
        shown().filter(operation -> shop.stepOf(operation) > 0)
                .forEach(operation -> arc(operation - 1, operation, theme.muted));
        for (int operation : scheduled) {
            int before = lastOnMachine[shop.usualMachine(operation)];
            if (before != WorkRules.NONE) {
                arc(before, operation, theme.accent);
            }
            lastOnMachine[shop.usualMachine(operation)] = operation;
        }
        rivals.forEach(first -> rivals.stream()
                .filter(second -> first < second && isShown(second))
                .forEach(second -> board.pen().outline(new Line2D.Double(at(first), at(second)), 3, theme.worse)));
        Set<Integer> settled = Set.copyOf(scheduled);
        shown().forEach(operation -> paintNode(operation, settled.contains(operation)));
        board.note(
                critical.isEmpty()
                        ? "A node is an operation" + (showsTimes() ? ", with its machine and time" : "")
                                + ". Across: a job's steps. Slanting arrows: settled turns on a machine. Thick, with no arrowhead: the conflict."
                        : "The thick arrows are a critical path.",
                board.left(),
                board.bottom() - 9,
                Pen.Align.LEFT,
                theme.ink);
    }

    private boolean showsTimes() {
        return radius() >= 19;
    }

    private IntStream shown() {
        return IntStream.range(0, shop.firstOperation(Math.min(MOST_JOBS, shop.jobCount())));
    }

    private boolean isShown(int operation) {
        return shop.jobOf(operation) < MOST_JOBS;
    }

    private double rowHeight() {
        return (board.height() - 24) / Math.min(MOST_JOBS, shop.jobCount());
    }

    private double pitch() {
        return (board.width() - 40)
                / (shop.jobs().stream()
                                .limit(MOST_JOBS)
                                .mapToInt(job -> job.route().size())
                                .max()
                                .orElse(1)
                        + 0.3);
    }

    private double radius() {
        return Math.max(2, Math.min(25, 0.38 * Math.min(rowHeight(), pitch())));
    }

    /** The rows are set off from each other, so that an arc between two never runs through a third's node. */
    private Point2D at(int operation) {
        int job = shop.jobOf(operation);
        return new Point2D.Double(
                board.left() + 40 + (shop.stepOf(operation) + 0.35 + 0.2 * (job * job % 5) / 2) * pitch(),
                board.top() + (job + 0.5) * rowHeight());
    }

    private void arc(int from, int to, int colour) {
        boolean onPath = critical.contains(from) && critical.indexOf(to) == critical.indexOf(from) + 1;
        if (isShown(from) && isShown(to)) {
            Signs.arrow(board, at(from), at(to), radius() + 1, onPath ? 4 : 1.6, onPath ? board.theme().ink : colour);
        }
    }

    private void paintNode(int operation, boolean settled) {
        Theme theme = board.theme();
        Point2D at = at(operation);
        int colour = theme.swatch(shop.jobOf(operation));
        Shape circle = Shapes.circle(at.getX(), at.getY(), radius());
        board.pen().fill(circle, settled ? colour : theme.paper);
        board.pen()
                .outline(
                        circle,
                        rivals.contains(operation) ? 3 : 1.2,
                        rivals.contains(operation) ? theme.worse : settled ? colour : theme.muted);
        int ink = settled ? Theme.inkOn(colour) : theme.ink;
        String machine = shop.machines().get(shop.usualMachine(operation)).name();
        if (showsTimes()) {
            board.note(Pen.shortened(machine, Lettering.NOTE, 36), at.getX(), at.getY() - 8, Pen.Align.CENTRE, ink);
            board.note(
                    shop.scale().format(shop.usualDuration(operation)),
                    at.getX(),
                    at.getY() + 9,
                    Pen.Align.CENTRE,
                    ink);
        } else {
            board.around(at.getX(), at.getY(), 2 * radius(), 2 * radius())
                    .label(Lettering.NOTE, ink, machine, machine.replaceFirst("^M(?=\\d+$)", ""));
        }
        if (shop.stepOf(operation) == 0 && rowHeight() > 12) {
            board.note(
                    Pen.shortened(shop.jobs().get(shop.jobOf(operation)).name(), Lettering.NOTE, 36),
                    board.left(),
                    at.getY(),
                    Pen.Align.LEFT,
                    theme.ink);
        }
    }
}
