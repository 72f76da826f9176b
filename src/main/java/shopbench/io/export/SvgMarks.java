package shopbench.io.export;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import shopbench.chart.Pen;

/** Takes a picture down as one SVG element for each stroke, so that pictures can share elements, and be blended. */
public final class SvgMarks extends DefaultGraphics2D {
    private final List<String> marks = new ArrayList<>();

    private SvgMarks() {
        super(false);
        gc = new GraphicContext();
    }

    /** Colours are written as rgb(), so that all that may differ between two like strokes is a number. */
    public static List<String> of(Consumer<Pen> painter) {
        SvgMarks graphics = new SvgMarks();
        painter.accept(Pen.on(graphics));
        return graphics.marks;
    }

    @Override
    public void fill(Shape shape) {
        marks.add(geometryOf(shape) + " fill=" + colour() + "/>");
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        marks.add(geometryOf(shape) + " fill='none' stroke=" + colour()
                + attributes("stroke-width", stroke.getLineWidth())
                + (stroke.getDashArray() == null ? "" : " class='dashed'") + "/>");
    }

    @Override
    public void drawString(String text, float x, float y) {
        marks.add("<text" + attributes("x y font-size", x, y, getFont().getSize2D())
                + (getFont().getFontName().contains("Semi") ? " class='strong'" : "") + " fill=" + colour() + ">"
                + Html.escape(text) + "</text>");
    }

    /** Batik's prints a word. */
    @Override
    public void dispose() {}

    private String colour() {
        return "'rgb(" + getColor().getRed() + "," + getColor().getGreen() + ","
                + getColor().getBlue() + ")'";
    }

    private static String geometryOf(Shape shape) {
        if (shape instanceof Ellipse2D round) {
            return "<ellipse"
                    + attributes(
                            "cx cy rx ry",
                            round.getCenterX(),
                            round.getCenterY(),
                            round.getWidth() / 2,
                            round.getHeight() / 2);
        }
        if (shape instanceof Rectangle2D || shape instanceof RoundRectangle2D) {
            Rectangle2D box = shape.getBounds2D();
            return "<rect" + attributes("x y width height", box.getX(), box.getY(), box.getWidth(), box.getHeight())
                    + (shape instanceof RoundRectangle2D rounded ? attributes("rx", rounded.getArcWidth() / 2) : "");
        }
        StringBuilder path = new StringBuilder("<path d='");
        double[] point = new double[6];
        for (PathIterator part = shape.getPathIterator(null, 0.1); !part.isDone(); part.next()) {
            int kind = part.currentSegment(point);
            path.append(
                    kind == PathIterator.SEG_CLOSE
                            ? "Z"
                            : (kind == PathIterator.SEG_MOVETO ? "M" : "L") + number(point[0]) + " "
                                    + number(point[1]));
        }
        return path + "'";
    }

    private static String attributes(String names, double... values) {
        String[] keys = names.split(" ", -1);
        return IntStream.range(0, values.length)
                .mapToObj(index -> " " + keys[index] + "='" + number(values[index]) + "'")
                .collect(Collectors.joining());
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
