package shopbench.io.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of the assemblies in a job's Goes into cell, such as WO-7 or WO-7 step 30.
 *
 * @param step empty for its first steps
 */
record GoesInto(String job, String step) {
    private static final Pattern WITH_STEP =
            Pattern.compile("(?i)(.*?),? +(?:step|op|operation) ?(\\d{1,15}(?:\\.\\d{1,20})?)");

    /** A job's own name may hold a | or end like a step, so those are looked for first. */
    static List<GoesInto> allIn(String cell, Set<String> jobs) {
        if (jobs.contains(one(cell, jobs).job())) {
            return List.of(one(cell, jobs));
        }
        return cell.isEmpty() || Notation.isNone(cell)
                ? List.of()
                : Names.split(cell).stream().map(text -> one(text, jobs)).toList();
    }

    private static GoesInto one(String text, Set<String> jobs) {
        Matcher parts = WITH_STEP.matcher(text);
        return jobs.contains(text) || !parts.matches()
                ? new GoesInto(text, "")
                : new GoesInto(parts.group(1), Numbers.write(new BigDecimal(parts.group(2))));
    }

    static String write(Stream<GoesInto> assemblies) {
        return assemblies
                .map(into -> into.step.isEmpty() ? into.job : into.job + " step " + into.step)
                .collect(Collectors.joining("|"));
    }

    /** The jobs with each of their assemblies replaced. The cells are read by the names that the jobs had. */
    static Table mapped(Table jobs, Set<String> names, Function<GoesInto, Stream<GoesInto>> replacement) {
        return jobs.mapped(row -> row.has(Field.GOES_INTO)
                ? row.with(
                        Field.GOES_INTO,
                        write(allIn(row.get(Field.GOES_INTO), names).stream().flatMap(replacement)))
                : row);
    }
}
