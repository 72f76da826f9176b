package shopbench.workbench.common;

import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.Objects;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** The system's clipboard. */
public final class Clipboards {
    private Clipboards() {}

    public static String text() {
        return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    public static void put(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public static void putPicture(BufferedImage picture) {
        int width = picture.getWidth();
        WritableImage image = new WritableImage(width, picture.getHeight());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        picture.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width),
                        0,
                        width);
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
    }
}
