package shopbench.learn.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** Small pieces of the lessons' sentences. */
public final class Phrases {
    private static final int JOBS_LISTED = 12;
    private static final Pattern JOB_NUMBER = Pattern.compile("(?:job |(?<=before |after ))(\\d+)");

    private Phrases() {}

    public static String percent(double share) {
        return share > 0 && share < 0.005 ? "under 1%" : Math.round(100 * share) + "%";
    }

    public static String decimal(double number) {
        return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(number)
                .replace('-', '−');
    }

    /** With as many decimals as a small number needs. */
    public static String significant(double number) {
        return number >= 1
                ? decimal(number)
                : BigDecimal.valueOf(number)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** With one decimal, unless it is whole or long. */
    public static String tenths(double number) {
        return String.format(Locale.ROOT, number < 1000 && number != Math.rint(number) ? "%.1f" : "%.0f", number);
    }

    public static String signed(long number) {
        return number == 0 ? "0" : (number < 0 ? "−" : "+") + Math.abs(number);
    }

    /** From its number, counted from 1. */
    public static String job(Shop shop, int number) {
        return shop.jobs().get(number - 1).name();
    }

    public static String jobs(Shop shop, List<Integer> numbers) {
        return numbers.stream()
                        .limit(JOBS_LISTED)
                        .map(number -> job(shop, number))
                        .collect(Collectors.joining(" "))
                + (numbers.size() > JOBS_LISTED ? " …" : "");
    }

    /** An event's "job 3 to place 5" or "job 3 before 5 on M2", with the jobs' names. */
    public static String move(Shop shop, String move) {
        List<String> parts = List.of(move.split("(?= on )", 2));
        return JOB_NUMBER
                        .matcher(parts.get(0))
                        .replaceAll(found -> Matcher.quoteReplacement(job(shop, Integer.parseInt(found.group(1)))))
                + String.join("", parts.subList(1, parts.size()));
    }

    public static double units(TimeScale scale, long ticks) {
        return scale.toUnits(ticks).doubleValue();
    }
}
