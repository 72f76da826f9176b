package shopbench.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import shopbench.model.Refusal;

/** A line of a text file that has something on it, cut into words. Its errors name the file and the line. */
record Line(String file, int number, List<String> words) {
    /** The usual spaces, the no-break ones, and the end mark of old DOS files. */
    private static final String SPACES = " \t\f\u000B\u00A0\u202F\u2009\u001A";

    private static final int MOST_DIGITS = 9;
    private static final Pattern TIME = Pattern.compile("\\d{1,15}(\\.\\d{1,6})?");
    private static final int LONGEST_QUOTE = 40;

    /** Leaves out empty lines, and whatever follows a #. */
    static List<Line> allOf(String file, String text) {
        List<Line> lines = new ArrayList<>();
        Iterator<String> raw = text.lines().iterator();
        for (int number = 1; raw.hasNext(); number++) {
            String line = raw.next();
            int comment = line.indexOf('#');
            List<String> words = new ArrayList<>();
            StringTokenizer tokens = new StringTokenizer(comment < 0 ? line : line.substring(0, comment), SPACES);
            while (tokens.hasMoreTokens()) {
                words.add(tokens.nextToken());
            }
            if (!words.isEmpty()) {
                lines.add(new Line(file, number, words));
            }
        }
        return lines;
    }

    int size() {
        return words.size();
    }

    boolean startsWith(String phrase) {
        String opening = String.join(" ", words.subList(0, Math.min(3, size())));
        return opening.regionMatches(true, 0, phrase, 0, phrase.length());
    }

    boolean isWhole(int index) {
        if (index >= size() || words.get(index).length() > MOST_DIGITS) {
            return false;
        }
        String word = words.get(index);
        for (int at = 0; at < word.length(); at++) {
            if (word.charAt(at) < '0' || word.charAt(at) > '9') {
                return false;
            }
        }
        return true;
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
        String word = words.get(index);
        return "'" + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word) + "'";
    }

    Refusal fault(String message) {
        return new Refusal(file + ", line " + number + ": " + message);
    }
}
