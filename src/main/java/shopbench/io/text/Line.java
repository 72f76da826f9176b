package shopbench.io.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import shopbench.io.cells.Grid;
import shopbench.io.tables.Limits;
import shopbench.io.tables.Words;
import shopbench.model.Refusal;

/** A line of a text file that has something on it, cut into words. Its errors name the file and the line. */
public record Line(String file, int number, List<String> words) {
    /** The usual spaces, the no-break ones, and the end mark of old DOS files. */
    private static final String SPACES = " \t\f\u000B\u00A0\u202F\u2009\u001A";

    private static final int MOST_DIGITS = 9;
    private static final Pattern TIME = Pattern.compile("\\d{1,15}(\\.\\d{1,6})?");

    /** As in a job of one step that ends in -1 -1. */
    private static final int MOST_WORDS_FOR_AN_OPERATION = 4;

    /** Leaves out empty lines, and whatever follows a #. */
    public static List<Line> allOf(String file, String text) {
        List<Line> lines = new ArrayList<>();
        long wordCount = 0;
        Iterator<String> raw = text.lines().iterator();
        for (int number = 1; raw.hasNext(); number++) {
            String line = raw.next();
            int comment = line.indexOf('#');
            StringTokenizer tokens = new StringTokenizer(comment < 0 ? line : line.substring(0, comment), SPACES);
            List<String> words = new ArrayList<>();
            while (tokens.hasMoreTokens()) {
                words.add(tokens.nextToken());
                Limits.check(file, ++wordCount / MOST_WORDS_FOR_AN_OPERATION, Limits.OPERATIONS, "operations");
            }
            if (!words.isEmpty()) {
                lines.add(new Line(file, number, List.copyOf(words)));
                Limits.check(file, lines.size(), Limits.ROWS, "rows");
            }
        }
        return lines;
    }

    public static List<Line> allOf(Grid grid) {
        return grid.lines().stream()
                .map(line -> new Line(
                        grid.source(), (int) line.number(), line.filled().toList()))
                .toList();
    }

    public int size() {
        return words.size();
    }

    boolean startsWith(String phrase) {
        String opening = String.join(" ", words.subList(0, Math.min(3, size())));
        return opening.regionMatches(true, 0, phrase, 0, phrase.length());
    }

    public boolean isWhole(int index) {
        return index < size() && words.get(index).length() <= MOST_DIGITS && Words.isAllDigits(words.get(index));
    }

    /** @param what the number's part, such as "machine number" */
    int whole(int index, String what) {
        if (!isWhole(index)) {
            throw fault(quote(index) + " is not a " + what + ". Write a whole number of up to nine digits.");
        }
        return Integer.parseInt(words.get(index));
    }

    BigDecimal time(int index) {
        String word = words.get(index);
        if (isWhole(index)) {
            return BigDecimal.valueOf(Integer.parseInt(word));
        }
        if (!TIME.matcher(word).matches()) {
            throw fault(
                    word.startsWith("-")
                            ? "the time " + quote(index) + " is negative. Write 0 or more."
                            : quote(index) + " is not a time. Write a number such as 12 or 1.5, with up to 15 digits"
                                    + " before the point and 6 after it.");
        }
        return new BigDecimal(word);
    }

    String quote(int index) {
        return Words.quote(words.get(index));
    }

    Refusal fault(String message) {
        return new Refusal(place() + ": " + message);
    }

    String place() {
        return file + ", line " + number;
    }
}
