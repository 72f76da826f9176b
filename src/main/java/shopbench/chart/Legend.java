package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import shopbench.model.Shop;

/** The key to the marks, and then to the bars' colours in columns of equal width. What does not fit is counted in the last place. */
public final class Legend {
    private static final double LINE_HEIGHT = 20;
    private static final double SWATCH = 10;
    private static final double WIDEST_NAME = 140;
    private static final double ROOM_FOR_THE_COUNT = 80;

    private final GanttScene scene;
    private final Shop shop;
    private final List<Mark> marks;
    private final double marksWidth;
    private final List<String> names;
    private final double columnWidth;
    private final int columns;
    private final int shown;

    public Legend(GanttScene scene, double width, int mostLines) {
        this.scene = scene;
        shop = scene.shop();
        // Chosen colours need their key more than the marks do, which have one in the usual colours.
        marks = scene.colouring().isPresent() && mostLines == 1 ? List.of() : Mark.allIn(scene);
        marksWidth = marks.stream().mapToDouble(this::widthOf).sum();
        names = scene.colourNames();
        String longest = Collections.max(names, Comparator.comparingInt(String::length));
        columnWidth = Math.ceil(Math.min(WIDEST_NAME, Pen.widthOf(longest, Typeface.Fonts.SMALL) + 3) + SWATCH + 13);
        columns = Math.max(1, (int) ((width - marksWidth) / columnWidth));
        int room = columns * mostLines;
        shown = names.size() <= room
                ? names.size()
                : Math.max(0, room - (int) Math.ceil(ROOM_FOR_THE_COUNT / columnWidth));
    }

    private double widthOf(Mark mark) {
        return Pen.widthOf(mark.labelIn(shop), Typeface.Fonts.SMALL) + SWATCH + 22;
    }

    double height() {
        return Math.ceil((double) Math.min(names.size(), shown + 1) / columns) * LINE_HEIGHT;
    }

    /** Clears the area, and draws the legend in it from {@code left}. */
    public void paint(Pen pen, Rectangle2D area, double left, Theme theme) {
        pen.box(area, theme.paper);
        double top = area.getCenterY() - height() / 2;
        double markLeft = left;
        for (Mark mark : marks) {
            Rectangle2D sample = new Rectangle2D.Double(
                    markLeft + (mark == Mark.HELD ? 9 : 0),
                    top + (LINE_HEIGHT - SWATCH) / 2 - (mark == Mark.MOVED ? 6 : 0),
                    SWATCH + 4,
                    SWATCH);
            if (mark == Mark.SETUP_TIME || mark == Mark.STARTED || mark == Mark.DONE) {
                pen.box(sample, mark == Mark.DONE ? theme.done(theme.swatch(0)) : theme.swatch(0));
            }
            mark.paint(pen, sample, theme);
            pen.text(
                    mark.labelIn(shop),
                    Typeface.Fonts.SMALL,
                    markLeft + SWATCH + 8,
                    top + LINE_HEIGHT / 2,
                    Pen.Align.LEFT,
                    theme.muted);
            markLeft += widthOf(mark);
        }
        for (int index = 0; index <= shown && index < names.size(); index++) {
            int line = index / columns;
            double x = left + marksWidth + index % columns * columnWidth;
            double middle = top + (line + 0.5) * LINE_HEIGHT;
            if (index == shown) {
                pen.text(
                        "and " + (names.size() - shown) + " more",
                        Typeface.Fonts.SMALL,
                        x,
                        middle,
                        Pen.Align.LEFT,
                        theme.muted);
            } else {
                pen.box(x, middle - SWATCH / 2, x + SWATCH, middle + SWATCH / 2, scene.colour(index, theme));
                String name = Pen.shortened(names.get(index), Typeface.Fonts.SMALL, columnWidth - SWATCH - 8);
                pen.text(name, Typeface.Fonts.SMALL, x + SWATCH + 4, middle, Pen.Align.LEFT, theme.muted);
            }
        }
    }
}
