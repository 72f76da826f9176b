package shopbench.io.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as people type it, made comparable. */
public final class Words {
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    /** What shows as nothing, or has no place in XML. The joiners stay, since some scripts are spelled with them. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF\\uFFFE\\uFFFF&&[^\\t\\n]]");

    private static final Pattern OTHER_SPACE = Pattern.compile("\\p{Zs}");
    private static final Pattern GAP = Pattern.compile("\\s+");
    private static final Pattern STEP = Pattern.compile("(?i)(?:o|op|operation|step|s)?[-_. ]?(\\d[\\d.,]*)");
    private static final int LONGEST_QUOTE = 40;

    private Words() {}

    /** Without spaces at the ends or invisible characters, and with no-break spaces as ordinary ones. */
    public static String trim(String text) {
        if (isPrintableAscii(text)) {
            return text.strip();
        }
        String visible = INVISIBLE
                .matcher(text.replace("\r\n", "\n").replace('\r', '\n'))
                .replaceAll("");
        return OTHER_SPACE
                .matcher(Normalizer.normalize(visible, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    private static boolean isPrintableAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Whether it has nothing but 0 to 9. It is a loop, since a large file has millions of numbers. */
    public static boolean isAllDigits(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return true;
    }

    /** What the word stands for. Each meaning has the {@link #key}s of its spellings, set apart by spaces. */
    static <T> Optional<T> meaningOf(String word, Map<T, String> spellings) {
        return spellings.entrySet().stream()
                .filter(meaning -> List.of(meaning.getValue().split(" ")).contains(key(word)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Only the letters and digits, in lower case and without accents. */
    public static String key(String text) {
        if (isPrintableAscii(text)) {
            StringBuilder key = new StringBuilder();
            for (int at = 0; at < text.length(); at++) {
                if (Character.isLetterOrDigit(text.charAt(at))) {
                    key.append(Character.toLowerCase(text.charAt(at)));
                }
            }
            return key.toString();
        }
        return NOT_A_LETTER
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The same for two spellings of a machine or a family: those that differ only in case or in the length of a gap. */
    public static String nameKey(String name) {
        return GAP.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    public static boolean isSameName(String one, String other) {
        return one.equals(other) || nameKey(one).equals(nameKey(other));
    }

    /** Such as 10 or Op 10. */
    public static boolean isStep(String cell) {
        return STEP.matcher(cell).matches();
    }

    /** The number in a step's cell, or else the cell itself. */
    public static String stepNumberIn(String cell) {
        Matcher number = STEP.matcher(cell);
        return number.matches() ? number.group(1) : cell;
    }

    /** On one line, and not too long for a message. */
    public static String quote(String text) {
        return "'"
                + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text).replace('\n', ' ')
                + "'";
    }

    /** A file's name without its ending. */
    public static String stemOf(String file) {
        return file.replaceFirst("(?<=.)\\.[A-Za-z]\\w{0,3}$", "");
    }
}
