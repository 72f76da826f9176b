package shopbench.chart;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import shopbench.model.OpenHours;
import shopbench.model.TimeScale;

/** A dated shop's axis in two lines: days over hours, weeks over days, or months over weeks, as the zoom allows. */
record CalendarAxis(Pen pen, TimeScale scale, OpenHours open, GanttLayout layout, Theme theme) {
    private static final double LEAST_UPPER_WIDTH = 74;
    private static final double LEAST_LOWER_WIDTH = 40;

    /** Periods of one length. The first of the patterns that fits labels each. */
    private record Tier(int count, ChronoUnit unit, List<String> patterns) {
        double minutes() {
            return count * (double) unit.getDuration().toMinutes();
        }

        LocalDateTime floor(LocalDateTime time) {
            LocalDateTime day = time.truncatedTo(ChronoUnit.DAYS);
            return switch (unit) {
                case YEARS -> day.withDayOfYear(1);
                case MONTHS -> day.withDayOfMonth(1);
                case WEEKS -> day.with(DayOfWeek.MONDAY);
                default -> day.plus(unit.between(day, time) / count * count, unit);
            };
        }
    }

    private static final List<Tier> UPPER = List.of(
            new Tier(1, ChronoUnit.DAYS, List.of("EEE d MMM", "EEE d", "EEE")),
            new Tier(1, ChronoUnit.WEEKS, List.of("EEE d MMM", "d MMM")),
            new Tier(1, ChronoUnit.MONTHS, List.of("MMM yyyy", "MMM")),
            new Tier(1, ChronoUnit.YEARS, List.of("yyyy")));
    private static final List<Tier> CLOCK = IntStream.of(1, 5, 15, 30, 60, 120, 240, 360)
            .mapToObj(minutes -> new Tier(minutes, ChronoUnit.MINUTES, List.of("HH:mm")))
            .toList();
    private static final List<Tier> BELOW = List.of(
            new Tier(1, ChronoUnit.DAYS, List.of("EEE d", "d")),
            new Tier(1, ChronoUnit.WEEKS, List.of("d")),
            new Tier(1, ChronoUnit.MONTHS, List.of("MMM")));

    /** The upper labels keep clear of the flags. */
    void paint(double upperMiddle, List<Rectangle2D> flags) {
        double openMinute = layout.pointsForTick() * scale.ticksPerMinute();
        long week = scale.ticksPerMinute() * 7 * 24 * 60;
        double usualMinute = (layout.x(2 * week) - layout.x(week)) / (7 * 24 * 60);
        int upper = IntStream.range(0, UPPER.size())
                .filter(index -> UPPER.get(index).minutes() * usualMinute >= LEAST_UPPER_WIDTH)
                .findFirst()
                .orElse(UPPER.size() - 1);
        Optional<Tier> lower = upper == 0
                ? CLOCK.stream()
                        .filter(tier -> tier.minutes() * openMinute >= LEAST_LOWER_WIDTH)
                        .findFirst()
                : Optional.of(BELOW.get(upper - 1))
                        .filter(tier -> tier.minutes() * usualMinute >= LEAST_LOWER_WIDTH / 4);
        double top = layout.plot().getY();
        lower.ifPresent(tier -> paintTier(tier, top - GanttLayout.MARKS_HEIGHT / 2, false, List.of()));
        paintTier(UPPER.get(upper), upperMiddle, true, flags);
    }

    private void paintTier(Tier tier, double middle, boolean upper, List<Rectangle2D> flags) {
        Rectangle2D plot = layout.plot();
        Font font = upper ? Typeface.Fonts.TEXT : Typeface.Fonts.SMALL;
        for (LocalDateTime time = tier.floor(scale.dateOf((long) layout.timeAt(plot.getX())));
                xOf(time) < plot.getMaxX();
                time = time.plus(tier.count(), tier.unit())) {
            double x = xOf(time);
            double right = Math.min(plot.getMaxX(), xOf(time.plus(tier.count(), tier.unit())));
            if (tier.unit() == ChronoUnit.MINUTES && open.between(scale.ticksAt(time), scale.ticksAt(time) + 1) == 0) {
                continue;
            }
            if (x >= plot.getX() - 0.5 && (upper || right - x >= LEAST_LOWER_WIDTH / 4)) {
                pen.box(
                        x - 0.5,
                        middle - 7,
                        x + 0.5,
                        layout.bottom(),
                        upper ? Theme.mix(theme.grid, theme.muted, 0.3) : theme.grid);
            }
            double left = Math.max(x, plot.getX()) + 4;
            for (Rectangle2D flag : flags) {
                left = left >= flag.getMinX() - 24 && left < flag.getMaxX() + 4 ? flag.getMaxX() + 4 : left;
                right = flag.getMinX() > left ? Math.min(right, flag.getMinX()) : right;
            }
            if (upper || x >= plot.getX() - 0.5) {
                paintLabel(
                        tier,
                        time,
                        font,
                        new Rectangle2D.Double(left, middle, right - left - 2, 0),
                        upper ? theme.ink : theme.muted);
            }
        }
    }

    private void paintLabel(Tier tier, LocalDateTime time, Font font, Rectangle2D room, int colour) {
        tier.patterns().stream()
                .map(pattern ->
                        DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time))
                .filter(label -> Pen.widthOf(label, font) <= room.getWidth())
                .findFirst()
                .ifPresent(label -> pen.text(label, font, room.getX(), room.getY(), Pen.Align.LEFT, colour));
    }

    private double xOf(LocalDateTime time) {
        return layout.x(scale.ticksAt(time));
    }
}
