package shopbench.io.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A job's whole route in one cell, such as "M7[8] -> M4[20]" or "Saw (5); Mill (1.5 h)". */
final class RouteText {
    private static final Pattern STEP = Pattern.compile(
            "\\G\\s*+([^\\[\\](),;>\\u2192]{1,200})[\\[(]\\s*+(-?\\d[^\\[\\]()]{0,40})[])]\\s*+(?:[-=]*+>|[\\u2192,;/|-])?");

    record Step(String machine, String duration) {}

    private RouteText() {}

    static boolean isRoute(String cell) {
        return stepsIn(cell).isPresent();
    }

    static Optional<List<Step>> stepsIn(String cell) {
        List<Step> steps = new ArrayList<>();
        Matcher step = STEP.matcher(cell);
        int end = 0;
        while (step.find()) {
            steps.add(new Step(step.group(1).strip(), step.group(2).strip()));
            end = step.end();
        }
        // An arrow with nothing after it is a route that was cut short.
        return end == cell.length() && cell.matches("(?s).*[]),;]") ? Optional.of(steps) : Optional.empty();
    }
}
