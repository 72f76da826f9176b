package shopbench.workbench.common;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import javafx.animation.AnimationTimer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import shopbench.chart.Pen;

/**
 * A region that a {@link Pen} paints, at most once a frame. It is only as large as what is in view, and has a pixel for
 * each of the screen's.
 */
public final class Surface extends Region {
    public interface Painter {
        void paint(Pen pen, int width, int height);
    }

    private final ImageView view = new ImageView();
    private final AnimationTimer nextFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            paintNow();
        }
    };
    private double zoom = 1;
    private Painter painter = (pen, width, height) -> {};
    private BufferedImage draft = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);
    private PixelBuffer<IntBuffer> shown = bufferFor(draft);

    public Surface() {
        view.setManaged(false);
        view.setSmooth(false);
        getChildren().add(view);
        setMinSize(0, 0);
    }

    public void setPainter(Painter newPainter) {
        painter = newPainter;
    }

    /** Draws everything so many times larger. The painter gets a size that is smaller by as much. */
    public void setZoom(double factor) {
        zoom = factor;
        repaint();
    }

    public void repaint() {
        nextFrame.start();
    }

    @Override
    protected void layoutChildren() {
        if (isResized()) {
            paintNow();
        }
    }

    /** Paints without waiting for the next frame. */
    public void paintNow() {
        nextFrame.stop();
        if (isResized()) {
            draft = new BufferedImage(pixels(getWidth()), pixels(getHeight()), BufferedImage.TYPE_INT_ARGB_PRE);
            shown = bufferFor(draft);
            view.setImage(new WritableImage(shown));
            view.setFitWidth(draft.getWidth() / scale());
            view.setFitHeight(draft.getHeight() / scale());
        }
        try (Pen pen = Pen.on(draft, scale() * zoom)) {
            painter.paint(pen, (int) Math.ceil(getWidth() / zoom), (int) Math.ceil(getHeight() / zoom));
        }
        // The render thread may be reading the shown pixels, and must never find them half painted.
        shown.updateBuffer(buffer -> {
            buffer.getBuffer().put(0, ((DataBufferInt) draft.getRaster().getDataBuffer()).getData());
            return null;
        });
    }

    private boolean isResized() {
        return pixels(getWidth()) != draft.getWidth() || pixels(getHeight()) != draft.getHeight();
    }

    private static PixelBuffer<IntBuffer> bufferFor(BufferedImage image) {
        IntBuffer pixels = IntBuffer.allocate(image.getWidth() * image.getHeight());
        return new PixelBuffer<>(image.getWidth(), image.getHeight(), pixels, PixelFormat.getIntArgbPreInstance());
    }

    private int pixels(double points) {
        return Math.max(1, (int) Math.round(points * scale()));
    }

    private double scale() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
    }
}
