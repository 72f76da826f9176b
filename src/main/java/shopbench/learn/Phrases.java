package shopbench.learn;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shopbench.model.Shop;

/** Small pieces of the lessons' sentences. */
final class Phrases {
    private static final int JOBS_LISTED = 12;

    private Phrases() {}

    static String percent(double share) {
        return share > 0 && share < 0.005 ? "under 1%" : Math.round(100 * share) + "%";
    }

    static String decimal(double number) {
        return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(number);
    }

    static String signed(long number) {
        return number == 0 ? "0" : (number < 0 ? "−" : "+") + Math.abs(number);
    }

    /** From its number, counted from 1. */
    static String job(Shop shop, int number) {
        return shop.jobs().get(number - 1).name();
    }

    static String jobs(Shop shop, List<Integer> numbers) {
        return numbers.stream()
                        .limit(JOBS_LISTED)
                        .map(number -> job(shop, number))
                        .collect(Collectors.joining(" "))
                + (numbers.size() > JOBS_LISTED ? " …" : "");
    }

    /** An event's "job 3 to place 5", with the job's name. */
    static String move(Shop shop, String move) {
        return Pattern.compile("job (\\d+)")
                .matcher(move)
                .replaceAll(found -> Matcher.quoteReplacement(job(shop, Integer.parseInt(found.group(1)))));
    }
}
