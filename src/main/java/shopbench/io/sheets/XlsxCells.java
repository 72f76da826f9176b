package shopbench.io.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** A workbook's cells as text. Formulas give their stored values; dates and times come in the fixed notation. */
final class XlsxCells {
    /** Stands for a formula that no spreadsheet has worked out yet, in the manner of Excel's own errors. */
    static final String UNCALCULATED = "#UNCALCULATED!";

    private static final int SECONDS_IN_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;

    /** Excel keeps no more, and what follows them is the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    /** What a number format makes of a number. */
    private record Style(boolean hasDay, boolean hasTime, int leastDigits) {
        static Style of(String code) {
            String format = code.toLowerCase(Locale.ROOT)
                    .replaceAll("\"[^\"]*\"|\\\\.|_.|\\[(?![hms]+])[^]]*]|general|standard", "");
            return new Style(
                    format.matches(".*([dy]|mmm).*"),
                    format.matches(".*([hs]|\\[m+]).*"),
                    format.matches("0+") ? format.length() : 0);
        }
    }

    private final LocalDateTime dayZero;
    private final String emptyFormula;
    private final Map<String, Style> styles = new HashMap<>();

    XlsxCells(boolean from1904, boolean uncalculated) {
        emptyFormula = uncalculated ? UNCALCULATED : "";
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    /** Up to the last that holds something, since a format alone makes a cell too. */
    List<String> textsOf(Row row) {
        List<String> texts = new ArrayList<>();
        row.forEach(cell -> texts.add(cell == null ? "" : textOf(cell)));
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        return texts;
    }

    private String textOf(Cell cell) {
        if (cell.getType() == CellType.FORMULA && (cell.getRawValue() == null || cell.getValue() == null)) {
            return emptyFormula;
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return (cell.getType() == CellType.ERROR
                            ? Objects.requireNonNullElse(cell.getRawValue(), UNCALCULATED)
                            : cell.getText())
                    .replace("_x000D_", "");
        }
        Style style = styles.computeIfAbsent(formatOf(cell), Style::of);
        double days = number.doubleValue();
        long seconds = Math.round(days * SECONDS_IN_A_DAY);
        if ((style.hasDay() || style.hasTime()) && days < 0) {
            return "-" + lengthOf(-seconds);
        }
        // A time alone that has been given a date's format still is no date.
        if (style.hasDay() && days >= 1 && days <= LAST_DAY) {
            LocalDateTime moment = dayZero.plusSeconds(seconds);
            return style.hasTime() || seconds % SECONDS_IN_A_DAY != 0
                    ? moment.toString().replace('T', ' ')
                    : moment.toLocalDate().toString();
        }
        return style.hasTime() ? lengthOf(seconds) : textOf(number, style);
    }

    private static String lengthOf(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                .replaceFirst(":00$", "");
    }

    /** A fourth decimal keeps 1.234 from being taken for a thousand, and a format of zeros keeps 007 as it is shown. */
    private static String textOf(BigDecimal number, Style style) {
        BigDecimal shown = number.round(DIGITS).stripTrailingZeros();
        if (Math.abs(shown.scale()) > 40) {
            return shown.toString();
        }
        String text = shown.setScale(shown.scale() == 3 ? 4 : shown.scale(), RoundingMode.UNNECESSARY)
                .toPlainString();
        return shown.scale() <= 0 && shown.signum() >= 0
                ? "0".repeat(Math.max(0, style.leastDigits() - text.length())) + text
                : text;
    }

    /** Files do not spell out the built-in formats, of which 27 to 36 and 50 to 58 are East Asia's. */
    private static String formatOf(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
            return "h";
        }
        if ((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return "d";
        }
        return id == 22 ? "d h" : Objects.requireNonNullElse(cell.getDataFormatString(), "");
    }
}
