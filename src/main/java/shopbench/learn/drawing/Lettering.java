package shopbench.learn.drawing;

import java.awt.Font;
import shopbench.chart.Pen;
import shopbench.chart.Typeface;

/** The slides' type. Even the smallest reads from the back of a room. */
public final class Lettering {
    public static final Font NOTE = Typeface.Fonts.TEXT.deriveFont(14f);
    public static final Font LABEL = Typeface.Fonts.STRONG.deriveFont(14f);
    public static final Font TEXT = Typeface.Fonts.TEXT.deriveFont(16f);
    public static final Font STRONG = Typeface.Fonts.STRONG.deriveFont(16f);
    public static final Font SPEECH = Typeface.Fonts.TEXT.deriveFont(19f);
    public static final Font TITLE = Typeface.Fonts.STRONG.deriveFont(20f);
    public static final Font HEADLINE = Typeface.Fonts.STRONG.deriveFont(30f);

    private Lettering() {}

    public static double lineHeight(Font font) {
        return 1.32 * font.getSize2D();
    }

    public static double heightOf(String text, Font font, double width) {
        return Pen.wrapped(text, font, width).size() * lineHeight(font);
    }
}
