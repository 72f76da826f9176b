package shopbench.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Draws in points on an image or on any Java2D target. On an image, boxes go straight into the pixels, snapped to them:
 * that is sharper, and several times faster for a chart's tens of thousands of bars.
 */
public final class Pen implements AutoCloseable {
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);
    private static final float[] DASHES = {4, 3};

    private final Graphics2D graphics;
    private final @Nullable Raster raster;
    private final Rectangle2D whole;
    private final UnaryOperator<Font> typeface;
    private Rectangle2D clip;

    private Pen(Graphics2D graphics, @Nullable Raster raster, Rectangle2D whole, UnaryOperator<Font> typeface) {
        this.typeface = typeface;
        this.graphics = graphics;
        this.raster = raster;
        this.whole = whole;
        clip = whole;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** A pen on an image of one int for each pixel, with {@code scale} pixels to the point. */
    public static Pen on(BufferedImage image, double scale) {
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        Rectangle2D whole = new Rectangle2D.Double(0, 0, image.getWidth() / scale, image.getHeight() / scale);
        return new Pen(graphics, new Raster(image, scale), whole, font -> font);
    }

    public static Pen on(Graphics2D graphics) {
        return new Pen(graphics, null, boundless(), font -> font);
    }

    /** A pen that writes in the typeface for PDF. */
    public static Pen forPrint(Graphics2D graphics) {
        return new Pen(graphics, null, boundless(), Typeface.PrintFonts::like);
    }

    private static Rectangle2D boundless() {
        return new Rectangle2D.Double(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    Graphics2D graphics() {
        return graphics;
    }

    /** Runs the drawing with everything outside the area cut off. */
    void within(Rectangle2D area, Runnable drawing) {
        clipTo(area.createIntersection(whole));
        if (!clip.isEmpty()) {
            graphics.setClip(clip);
            drawing.run();
        }
        clipTo(whole);
        graphics.setClip(null);
    }

    private void clipTo(Rectangle2D area) {
        clip = area;
        if (raster != null) {
            raster.clipTo(area);
        }
    }

    /** A filled box. On an image it is at least one pixel each way. */
    public void box(double left, double top, double right, double bottom, int colour) {
        if (raster != null) {
            raster.fill(left, top, right, bottom, colour);
            return;
        }
        Rectangle2D shown = new Rectangle2D.Double(left, top, right - left, bottom - top).createIntersection(clip);
        if (!shown.isEmpty()) {
            fill(shown, colour);
        }
    }

    /**
     * A box among many of the same height. On an image only its top line is drawn, until {@link #finishRow} repeats
     * that line downwards for all of them at once.
     */
    void boxInRow(double left, double top, double right, double bottom, int colour) {
        if (raster == null) {
            box(left, top, right, bottom, colour);
        } else {
            raster.fillTopLine(left, top, right, colour);
        }
    }

    void finishRow(double top, double bottom) {
        if (raster != null) {
            raster.repeatTopLine(top, bottom);
        }
    }

    public void box(Rectangle2D area, int colour) {
        box(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY(), colour);
    }

    /** A border just outside the area. */
    public void frame(Rectangle2D area, double thickness, int colour) {
        double left = area.getMinX() - thickness;
        double right = area.getMaxX() + thickness;
        box(left, area.getMinY() - thickness, right, area.getMinY(), colour);
        box(left, area.getMaxY(), right, area.getMaxY() + thickness, colour);
        box(left, area.getMinY(), area.getMinX(), area.getMaxY(), colour);
        box(area.getMaxX(), area.getMinY(), right, area.getMaxY(), colour);
    }

    public void fill(Shape shape, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(shape);
    }

    public void line(double fromX, double fromY, double toX, double toY, double thickness, int colour) {
        stroke(new Line2D.Double(fromX, fromY, toX, toY), new BasicStroke((float) thickness), colour);
    }

    public void dashedLine(double fromX, double fromY, double toX, double toY, int colour) {
        Stroke dashed = new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, DASHES, 0);
        stroke(new Line2D.Double(fromX, fromY, toX, toY), dashed, colour);
    }

    private void stroke(Line2D line, Stroke stroke, int colour) {
        if (line.intersects(clip)) {
            graphics.setColor(new Color(colour));
            graphics.setStroke(stroke);
            graphics.draw(line);
        }
    }

    /** Text whose capitals are centred on the height {@code middle}. */
    public void text(String written, Font wanted, double x, double middle, Align align, int colour) {
        String text = onOneLine(written);
        if (text.isEmpty()) {
            return;
        }
        Font font = typeface.apply(wanted);
        double left = switch (align) {
            case LEFT -> x;
            case CENTRE -> x - widthOf(text, font) / 2;
            case RIGHT -> x - widthOf(text, font);
        };
        graphics.setFont(Typeface.Fonts.able(font, text));
        graphics.setColor(new Color(colour));
        graphics.drawString(text, (float) left, (float) Math.rint(middle + 0.36 * font.getSize2D()));
    }

    private static String onOneLine(String text) {
        return text.replace('\n', ' ').replace('\t', ' ');
    }

    public static double widthOf(String written, Font font) {
        String text = onOneLine(written);
        return Typeface.Fonts.able(font, text).getStringBounds(text, MEASURE).getWidth();
    }

    /** The text, or as much of it as fits with an ellipsis. */
    public static String shortened(String text, Font font, double width) {
        String shown = text;
        for (int kept = text.codePointCount(0, text.length()) - 1; kept > 0 && widthOf(shown, font) > width; kept--) {
            shown = text.substring(0, text.offsetByCodePoints(0, kept)) + "…";
        }
        return shown;
    }

    /** The text in lines of at most that width, broken between words. */
    public static List<String> wrapped(String text, Font font, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split("\\s+", -1)) {
            if (!line.isEmpty() && widthOf(line + " " + word, font) > width) {
                lines.add(line);
                line = "";
            }
            line = (line + " " + word).strip();
        }
        lines.add(line);
        return lines;
    }

    /** The outline of a shape. */
    public void outline(Shape shape, double thickness, int colour) {
        graphics.setColor(new Color(colour));
        graphics.setStroke(new BasicStroke((float) thickness));
        graphics.draw(shape);
    }

    @Override
    public void close() {
        graphics.dispose();
    }
}
