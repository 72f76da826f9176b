package shopbench.learn.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Font;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.io.export.SvgMarks;

class DotPlotTest {
    private static double centreOf(List<String> marks, String text, Font font) {
        String mark = marks.stream()
                .filter(each -> each.endsWith(">" + text + "</text>"))
                .findFirst()
                .orElseThrow();
        return Pattern.compile(" x='([\\d.]+)'")
                        .matcher(mark)
                        .results()
                        .mapToDouble(found -> Double.parseDouble(found.group(1)))
                        .findFirst()
                        .orElseThrow()
                + Pen.widthOf(text, font) / 2;
    }

    /** Values up to 12 have a heap each, and those up to 40 one for every five. */
    @ParameterizedTest
    @CsvSource({"12,7,5,10", "40,11,10,15", "40,15,10,20", "40,-6,-5,-10"})
    void theMarkStandsWhereTheAxisHasItsValue(int largest, int marked, int one, int other) {
        List<Double> values = IntStream.rangeClosed(-largest / 2, largest)
                .asDoubleStream()
                .boxed()
                .toList();
        List<String> marks = SvgMarks.of(
                pen -> new DotPlot(Board.blank(pen, Theme.LIGHT, 1200, 400, Board.NOTHING, 1), values, 1, "Lead")
                        .paint(OptionalDouble.of(marked), "this", false));

        double from = centreOf(marks, Phrases.decimal(one), Lettering.NOTE);
        double to = centreOf(marks, Phrases.decimal(other), Lettering.NOTE);
        assertThat(one + (other - one) * (centreOf(marks, "this", Lettering.LABEL) - from) / (to - from))
                .isCloseTo(marked, within(0.1));
    }
}
