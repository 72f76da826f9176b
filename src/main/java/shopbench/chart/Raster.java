package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Boxes written straight into an image's pixels, snapped to them and at least one pixel each way. */
final class Raster {
    private static final int OPAQUE = 0xFF000000;

    private final int[] pixels;
    private final int width;
    private final int height;
    private final double scale;
    // The clip, in pixels. The right and bottom edges lie just outside it.
    private int clipLeft;
    private int clipTop;
    private int clipRight;
    private int clipBottom;

    Raster(BufferedImage image, double scale) {
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        width = image.getWidth();
        height = image.getHeight();
        this.scale = scale;
        clipRight = width;
        clipBottom = height;
    }

    void clipTo(Rectangle2D area) {
        clipLeft = Math.max(0, snap(area.getMinX()));
        clipTop = Math.max(0, snap(area.getMinY()));
        clipRight = Math.min(width, snap(area.getMaxX()));
        clipBottom = Math.min(height, snap(area.getMaxY()));
    }

    void fill(double left, double top, double right, double bottom, int colour) {
        int end = top < bottom ? lineAfter(top, bottom) : 0;
        for (int line = Math.max(clipTop, snap(top)); line < end; line++) {
            fillLine(line, left, right, colour);
        }
    }

    void fillTopLine(double left, double top, double right, int colour) {
        int line = Math.max(clipTop, snap(top));
        if (line < clipBottom) {
            fillLine(line, left, right, colour);
        }
    }

    void repeatTopLine(double top, double bottom) {
        int first = Math.max(clipTop, snap(top));
        for (int line = first + 1, end = lineAfter(top, bottom); line < end; line++) {
            System.arraycopy(pixels, first * width + clipLeft, pixels, line * width + clipLeft, clipRight - clipLeft);
        }
    }

    private int lineAfter(double top, double bottom) {
        return Math.min(clipBottom, Math.max(snap(bottom), snap(top) + 1));
    }

    private void fillLine(int line, double left, double right, int colour) {
        int from = snap(left);
        int to = left < right ? Math.min(clipRight, Math.max(snap(right), from + 1)) : 0;
        from = Math.max(clipLeft, from);
        if (to == from + 1) {
            pixels[line * width + from] = OPAQUE | colour;
        } else if (to > from) {
            Arrays.fill(pixels, line * width + from, line * width + to, OPAQUE | colour);
        }
    }

    /** Far outside the image, any far number will do, as long as it does not overflow. */
    private int snap(double points) {
        return Math.max(-width, Math.min(Integer.MAX_VALUE / 2, (int) (points * scale + 0.5)));
    }
}
