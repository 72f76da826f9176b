package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** A printed plan, laid out on A4 pages that lie on their long side. */
public final class Pages {
    private static final int WIDTH = 1123;
    private static final int HEIGHT = 794;
    private static final double MARGIN = 44;
    private static final double HEADING = 36;
    private static final double BOTTOM = HEIGHT - MARGIN - 14;
    private static final int ROWS_ON_A_PAGE = 26;
    private static final double TALLEST_ROW = 52;
    /** So many usual bars side by side leave each room for its label. */
    private static final double BARS_ACROSS = 36;

    private static final int MOST_PAGES_ACROSS = 60;
    private static final int MOST_LINES_OF_KEY = 6;

    private final String footer;
    private final List<List<Consumer<Pen>>> pages = new ArrayList<>();
    private double top;

    public Pages(String footer) {
        this.footer = footer;
    }

    public void newPage(String heading) {
        newPage();
        addHeading(heading);
    }

    public void newPage() {
        pages.add(new ArrayList<>());
        top = MARGIN;
    }

    /** A listing that runs over repeats its title and headers. */
    public void addListings(List<Listing> listings) {
        for (Listing listing : listings) {
            ListingLayout layout = new ListingLayout(listing, WIDTH - 2 * MARGIN);
            boolean headed = false;
            for (List<String> row : listing.rows()) {
                List<List<String>> cells = layout.wrap(row);
                if (top + ListingLayout.heightOf(cells) + (headed ? 0 : 2 * HEADING) > BOTTOM) {
                    newPage();
                    addHeading(listing.title() + (headed ? ", continued" : ""));
                    addRow(layout, layout.wrap(listing.headers()), true);
                } else if (!headed) {
                    addHeading(listing.title());
                    addRow(layout, layout.wrap(listing.headers()), true);
                }
                headed = true;
                addRow(layout, cells, false);
            }
            top += HEADING / 2;
        }
    }

    private void addRow(ListingLayout layout, List<List<String>> cells, boolean header) {
        double at = top;
        draw(pen -> layout.paint(pen, cells, MARGIN, at, header));
        top += ListingLayout.heightOf(cells);
    }

    /** Cut into as many pages as keep it readable. Each has the rows' names, the axis and the key. */
    public void addChart(GanttScene scene) {
        Shop shop = scene.shop();
        long end = Math.max(1, scene.schedule().makespan());
        addChart(
                scene,
                cutsOf(shop, shop.now() < end ? shop.now() : 0, end, true),
                0,
                scene.grouping().rowCount(shop));
    }

    /** Just that time, and the rows from one until another. */
    public void addChart(GanttScene scene, long from, long to, int fromRow, int endRow) {
        long end = to == Long.MAX_VALUE ? scene.schedule().makespan() : to;
        addChart(scene, cutsOf(scene.shop(), Math.max(0, from), end, false), fromRow, endRow);
    }

    /** Such as "Tue 2 Mar", or "Mon 1 Mar 06:00 to Fri 5 Mar". */
    public static String periodOf(TimeScale scale, long from, long to) {
        String last = scale.formatDue(to);
        String first = scale.formatTime(from).replace(" 00:00", "");
        return first.equals(last)
                ? last
                : first.startsWith(last + " ")
                        ? last + ", from" + first.substring(last.length())
                        : first + " to " + last;
    }

    private void addChart(GanttScene scene, List<Long> cuts, int fromRow, int endRow) {
        Shop shop = scene.shop();
        int rows = (int) Math.ceil((endRow - fromRow) / Math.ceil((double) (endRow - fromRow) / ROWS_ON_A_PAGE));
        for (int cut = 1; cut < cuts.size(); cut++) {
            for (int firstRow = fromRow; firstRow < endRow; firstRow += rows) {
                newPage("Chart: " + periodOf(shop.scale(), cuts.get(cut - 1), cuts.get(cut)));
                double height = Math.min(BOTTOM - top - HEADING, GanttLayout.AXIS_HEIGHT + rows * TALLEST_ROW);
                GanttLayout layout = GanttLayout.ofPart(
                        shop,
                        scene.grouping(),
                        new Rectangle2D.Double(MARGIN, top, WIDTH - 2 * MARGIN, height),
                        cuts.get(cut - 1),
                        cuts.get(cut),
                        firstRow,
                        rows);
                draw(pen -> {
                    GanttPainter.paint(pen, scene, layout, Theme.LIGHT);
                    double below = layout.frame().getMaxY();
                    Legend legend = new Legend(scene, layout.plot().getWidth(), (int)
                            Math.max(1, Math.min(MOST_LINES_OF_KEY, (BOTTOM - below) / HEADING)));
                    legend.paint(
                            pen,
                            new Rectangle2D.Double(MARGIN, below, WIDTH - 2 * MARGIN, legend.height() + HEADING / 2),
                            layout.plot().getX(),
                            Theme.LIGHT);
                });
            }
        }
    }

    /** With a calendar, pages hold whole days or whole weeks. */
    private static List<Long> cutsOf(Shop shop, long from, long end, boolean withRoomBehind) {
        TimeScale scale = shop.scale();
        TimeWarp warp = new TimeWarp(shop);
        double usualBar = shop.usualWork();
        double across = Math.min(MOST_PAGES_ACROSS, (warp.axisOf(end) - warp.axisOf(from)) / (BARS_ACROSS * usualBar));
        double length = (end - from) / across;
        long day = scale.isDated() ? scale.ticksPerMinute() * 24 * 60 : Long.MAX_VALUE;
        if (across <= 1 && (end - from) / 14 < day) {
            return List.of(from, end + (withRoomBehind ? (end - from) / 30 : 0));
        }
        long step = Ticks.roundStep(0.7 * length);
        long first = from / step * step;
        if (length >= 0.5 * day) {
            // Up to half a year, a page never holds more than a week.
            step = length < 4.0 * day
                    ? day * Math.max(1, Math.round(length / day))
                    : 7 * day * (1 + (end - from) / (26 * 7 * day));
            LocalDate firstDay = scale.dateOf(from).toLocalDate();
            first = scale.ticksAt((step < 7 * day ? firstDay : firstDay.with(DayOfWeek.MONDAY)).atStartOfDay());
        }
        List<Long> cuts = new ArrayList<>(List.of(Math.max(0, first)));
        for (long cut = first + step; cuts.get(cuts.size() - 1) < end; cut += step) {
            // A weekend alone would make an empty page.
            if (shop.rules().anyMachineOpen().between(cuts.get(cuts.size() - 1), cut) > 0 || cut >= end) {
                cuts.add(cut);
            }
        }
        return cuts;
    }

    private void addHeading(String text) {
        double middle = top + 10;
        draw(pen -> pen.text(text, Typeface.Fonts.TITLE, MARGIN, middle, Pen.Align.LEFT, Theme.LIGHT.ink));
        top += HEADING;
    }

    private void draw(Consumer<Pen> drawing) {
        pages.get(pages.size() - 1).add(drawing);
    }

    public List<Picture> all() {
        return IntStream.range(0, pages.size())
                .<Picture>mapToObj(index -> new Page(
                        WIDTH, HEIGHT, pages.get(index), footer, "Page " + (index + 1) + " of " + pages.size()))
                .toList();
    }

    private record Page(int width, int height, List<Consumer<Pen>> drawings, String footer, String number)
            implements Picture {
        @Override
        public void paint(Pen pen) {
            drawings.forEach(drawing -> drawing.accept(pen));
            pen.text(footer, Typeface.Fonts.SMALL, MARGIN, HEIGHT - MARGIN + 6, Pen.Align.LEFT, Theme.LIGHT.muted);
            pen.text(
                    number,
                    Typeface.Fonts.SMALL,
                    WIDTH - MARGIN,
                    HEIGHT - MARGIN + 6,
                    Pen.Align.RIGHT,
                    Theme.LIGHT.muted);
        }
    }
}
