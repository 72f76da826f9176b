package shopbench.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Inter, bundled so that a chart looks the same on every computer. */
public final class Typeface {
    private static final String FOLDER = "/com/formdev/flatlaf/fonts/inter/";
    public static final String REGULAR_FILE = FOLDER + "Inter-Regular.otf";
    public static final String STRONG_FILE = FOLDER + "Inter-SemiBold.otf";

    /** Roboto, for PDF: only TrueType outlines can be embedded there, and Inter's are PostScript. It is the narrower of the two. */
    public static final String PRINT_FILE = "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";

    public static final String STRONG_PRINT_FILE = "/com/formdev/flatlaf/fonts/roboto/Roboto-Medium.ttf";

    private Typeface() {}

    /** Apart, so that they are loaded only to print. */
    static final class PrintFonts {
        private static final Font REGULAR = Fonts.load(PRINT_FILE);
        private static final Font MEDIUM = Fonts.load(STRONG_PRINT_FILE);

        private PrintFonts() {}

        static Font like(Font font) {
            return (font.getFontName().equals(Fonts.SEMIBOLD.getFontName()) ? MEDIUM : REGULAR)
                    .deriveFont(font.getSize2D());
        }
    }

    /** Apart, so that the window can name the files without loading Java2D's fonts. */
    public static final class Fonts {
        private static final Font REGULAR = load(REGULAR_FILE);
        private static final Font SEMIBOLD = load(STRONG_FILE);

        static final Font TINY = REGULAR.deriveFont(9f);
        public static final Font SMALL = REGULAR.deriveFont(11f);
        public static final Font TEXT = REGULAR.deriveFont(12f);
        public static final Font STRONG = SEMIBOLD.deriveFont(12f);
        public static final Font TITLE = SEMIBOLD.deriveFont(18f);

        private Fonts() {}

        /** Whether the bundled font has all its letters, or else the system's. */
        public static boolean canDraw(String text) {
            return text.chars().allMatch(letter -> letter < 0x80)
                    || able(TEXT, text).canDisplayUpTo(text) < 0;
        }

        /** The font itself, or a system font if it lacks one of the text's characters. */
        static Font able(Font font, String text) {
            return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, font.getSize());
        }

        private static Font load(String file) {
            try (InputStream stream = Objects.requireNonNull(Typeface.class.getResourceAsStream(file), file)) {
                return Font.createFont(Font.TRUETYPE_FONT, stream);
            } catch (IOException | FontFormatException unusable) {
                // Java unpacks a font into the temporary folder, which may be full or read-only.
                return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
            }
        }
    }
}
