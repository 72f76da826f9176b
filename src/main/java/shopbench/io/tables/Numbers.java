package shopbench.io.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shopbench.io.findings.Answer;
import shopbench.io.findings.FileRefusal;
import shopbench.io.findings.Finding;
import shopbench.model.Refusal;

/** Numbers as they are written in different countries. */
final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("\\d{1,15}|\\d{0,15}[.,]\\d{1,20}");
    /** A thousand, or one and a bit. */
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3}){0,3}(?:(?!\\1)[.,]\\d{1,20})?");

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d{1,20})?[eE][-+]\\d\\d");

    private static final int MOST_DIGITS = 15;
    private static final int MOST_DECIMALS = 20;

    private Numbers() {}

    static boolean isNumber(String text) {
        if (text.isEmpty() || isWhole(text)) {
            return !text.isEmpty();
        }
        return PLAIN.matcher(text).matches()
                || GROUPED.matcher(text).matches()
                || SCIENTIFIC.matcher(text).matches();
    }

    /** Most numbers are, and a large file has millions. */
    private static boolean isWhole(String text) {
        return !text.isEmpty() && text.length() <= MOST_DIGITS && Words.isAllDigits(text);
    }

    /** The decimal mark, if this number can be read in only one way and so shows it. */
    static Optional<Notation.Decimal> markShownBy(String text) {
        if (!isNumber(text) || DOUBTFUL.matcher(text).matches()) {
            return Optional.empty();
        }
        Matcher grouped = GROUPED.matcher(text);
        String group = grouped.matches() ? grouped.group(1) : " ";
        String rest = text.replace(group, "");
        boolean comma = rest.contains(",") || group.equals(".");
        return comma
                ? Optional.of(Notation.Decimal.COMMA)
                : Optional.of(Notation.Decimal.POINT).filter(mark -> rest.contains(".") || group.equals(","));
    }

    static boolean isDoubtful(String text) {
        return DOUBTFUL.matcher(text).matches();
    }

    /** Not negative. */
    static BigDecimal parse(String text, Optional<Notation.Decimal> mark) {
        if (isWhole(text)) {
            return BigDecimal.valueOf(Long.parseLong(text));
        }
        if (!isNumber(text)) {
            throw new Refusal(Words.quote(text)
                    + (text.startsWith("-") && isNumber(text.substring(1))
                            ? " is negative. Write 0 or more."
                            : " is not a number. Write one such as 12 or 1.5."));
        }
        if (SCIENTIFIC.matcher(text).matches()) {
            BigDecimal number = new BigDecimal(text.replace(',', '.')).setScale(MOST_DECIMALS, RoundingMode.HALF_UP);
            if (!PLAIN.matcher(write(number)).matches()) {
                throw new Refusal(Words.quote(text) + " is too large. Write up to 15 digits.");
            }
            return number;
        }
        boolean comma = (isDoubtful(text)
                        ? mark.orElseThrow(() -> askForTheMark(text))
                        : markShownBy(text).orElse(Notation.Decimal.POINT))
                == Notation.Decimal.COMMA;
        return new BigDecimal(
                comma ? text.replaceAll("[^\\d,]", "").replace(',', '.') : text.replaceAll("[^\\d.]", ""));
    }

    private static Refusal askForTheMark(String text) {
        return new FileRefusal(Finding.question(
                Words.quote(text) + " may have a decimal mark or a thousands separator.",
                "Which is the decimal mark?",
                List.of(
                        Answer.of("a decimal point", Answer.Option.DECIMAL, "point"),
                        Answer.of("a decimal comma", Answer.Option.DECIMAL, "comma"))));
    }

    static String write(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
