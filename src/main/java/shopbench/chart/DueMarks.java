package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.model.Shop;
import shopbench.model.Status;

/** The due dates, each in the row of its job's last step. Those that fall together are one mark, with all their jobs' names. */
public record DueMarks(GanttScene scene, GanttLayout layout) {
    /** Where rows are machines, more due dates than this would be confetti, so only the selected job's is drawn. */
    private static final int MOST = 40;

    private static final double REACH = 6;

    private record Spot(long x, long y) {}

    /** The jobs whose mark is under the pointer. */
    public List<Integer> jobsAt(double x, double y) {
        return spots().entrySet().stream()
                .filter(spot -> Math.abs((double) spot.getKey().x() - x)
                                + Math.abs((double) spot.getKey().y() - y)
                        <= REACH)
                .flatMap(spot -> spot.getValue().stream())
                .toList();
    }

    /** A finished job's date no longer matters. */
    private Map<Spot, List<Integer>> spots() {
        Shop shop = scene.shop();
        boolean all = scene.grouping() == Grouping.BY_JOB || shop.jobCount() <= MOST;
        return IntStream.range(0, scene.grouping() == Grouping.BY_OPERATOR ? 0 : shop.jobCount())
                .filter(job -> shop.jobs().get(job).due().isPresent()
                        && (isSelected(job) || (all && scene.schedule().statusOfJob(job) != Status.DONE)))
                .boxed()
                .collect(Collectors.groupingBy(this::spotOf, LinkedHashMap::new, Collectors.toList()));
    }

    private Spot spotOf(int job) {
        Rectangle2D last = lastBarOf(job);
        return new Spot(
                Math.round(layout.x(scene.shop().jobs().get(job).due().orElseThrow())),
                Math.round(scene.grouping() == Grouping.BY_JOB ? last.getCenterY() : last.getMaxY()));
    }

    private Rectangle2D lastBarOf(int job) {
        return layout.barOf(scene.schedule(), scene.schedule().lastToEnd(job));
    }

    private boolean isSelected(int job) {
        return scene.selected().isPresent()
                && scene.shop().jobOf(scene.selected().getAsInt()) == job;
    }

    void paint(Pen pen, Theme theme) {
        Map<Spot, List<Integer>> spots = spots();
        List<Rectangle2D> labels = new ArrayList<>();
        spots.keySet()
                .forEach(
                        spot -> labels.add(new Rectangle2D.Double((double) spot.x() - 2, (double) spot.y() - 2, 4, 4)));
        spots.forEach((spot, jobs) -> {
            jobs.forEach(job -> paintLines(pen, job, (double) spot.x(), theme));
            if (layout.plot().intersects((double) spot.x() - REACH, (double) spot.y() - REACH, 2 * REACH, 2 * REACH)) {
                if (scene.grouping() != Grouping.BY_JOB && scene.labels()) {
                    paintNames(pen, spot, jobs, labels, theme);
                }
                Mark.DUE.paint(pen, new Rectangle2D.Double((double) spot.x(), (double) spot.y(), 0, 0), theme);
            }
        });
    }

    /** A line runs from the date to the end of a late job. */
    private void paintLines(Pen pen, int job, double x, Theme theme) {
        if (isSelected(job)) {
            pen.dashedLine(x, layout.plot().getY(), x, layout.bottom(), theme.ink);
        }
        if (scene.schedule().lateness(job) > 0 && (isSelected(job) || scene.grouping() == Grouping.BY_JOB)) {
            double y = lastBarOf(job).getMaxY();
            pen.box(x, y, layout.x(scene.schedule().endOfJob(job)), y + 2, theme.late);
        }
    }

    /** Beside the mark, by number alone if room is short, or not at all. The tooltip has them all. */
    private void paintNames(Pen pen, Spot spot, List<Integer> jobs, List<Rectangle2D> taken, Theme theme) {
        String first = scene.shop()
                .jobs()
                .get(jobs.stream().filter(this::isSelected).findFirst().orElse(jobs.get(0)))
                .name();
        String more = jobs.size() > 1 ? " +" + (jobs.size() - 1) : "";
        for (String text : List.of(first + more, first.replaceFirst("^\\D+(?=\\d{3,}$)", "") + more)) {
            Rectangle2D label = new Rectangle2D.Double(
                    (double) spot.x() + 3, (double) spot.y() - 4, Pen.widthOf(text, Typeface.Fonts.TINY) + 6, 10);
            if (taken.stream().noneMatch(label::intersects)) {
                taken.add(label);
                pen.fill(
                        new RoundRectangle2D.Double(
                                label.getX(), label.getY(), label.getWidth(), label.getHeight(), 6, 6),
                        theme.paper);
                pen.text(text, Typeface.Fonts.TINY, label.getX() + 4, label.getCenterY(), Pen.Align.LEFT, theme.ink);
                return;
            }
        }
    }
}
