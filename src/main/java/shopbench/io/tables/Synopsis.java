package shopbench.io.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Counts;
import shopbench.model.Job;
import shopbench.model.Operation;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.Unit;

/**
 * A shop's tables as a planner would sum them up, and one order worked through, to show how they were understood.
 *
 * @param order its name, part, quantity and dates
 */
public record Synopsis(String sentence, String order, List<Step> steps) {
    /** Its arithmetic is such as "15 min setup + 50 × 2 min", or empty if there is none. */
    public record Step(String number, String machine, String arithmetic, String time) {}

    private static final int DECIMALS = 3;
    private static final int SECONDS_IN_AN_HOUR = 3600;

    public static Synopsis of(Tables tables, Shop shop) {
        Routings routings = new Routings(tables);
        List<Row> jobs = tables.rows(TableKind.JOBS);
        // One with a quantity and several steps has the most to show.
        Row row = Collections.max(
                jobs,
                Comparator.<Row, Boolean>comparing(
                                job -> !job.get(Field.QUANTITY).matches("1?"))
                        .thenComparing(
                                job -> routings.stepsOf(job.get(Field.JOB)).size() > 1));
        Job job = shop.jobs().stream()
                .filter(each -> each.name().equals(row.get(Field.JOB)))
                .findFirst()
                .orElseThrow();
        List<List<Row>> route = List.copyOf(routings.stepsOf(job.name()).values());
        return new Synopsis(
                sentenceOn(shop, routings),
                describe(row, job, shop.scale()),
                IntStream.range(0, route.size())
                        .mapToObj(
                                step -> stepOf(route.get(step), row, job.route().get(step), shop))
                        .toList());
    }

    private static String sentenceOn(Shop shop, Routings routings) {
        long centres = routings.jobs().stream()
                .flatMap(job -> routings.stepsOf(job).values().stream())
                .flatMap(List::stream)
                .map(row -> row.get(Field.MACHINE))
                .distinct()
                .flatMap(cell -> Names.split(cell).stream())
                .map(Words::nameKey)
                .distinct()
                .count();
        long outside = IntStream.range(0, shop.operationCount())
                .filter(operation -> shop.isUnlimited(shop.usualMachine(operation)))
                .mapToLong(operation -> shop.operation(operation).shortestDuration())
                .sum();
        boolean textbook = shop.scale().unit() == Unit.NONE;
        return String.join(
                        ", ",
                        Counts.of(shop.jobCount(), textbook ? "job" : "order"),
                        Counts.of(shop.operationCount(), "step"),
                        Counts.of(centres, textbook ? "machine" : "work centre"),
                        inHours(shop.totalTime() - outside, shop.scale()) + (textbook ? " units of work" : " of work"))
                + (outside == 0 ? "" : ", and " + inDays(outside, shop.scale()) + " outside");
    }

    /** An outside process runs round the clock, and is promised in days. */
    private static String inDays(long ticks, TimeScale scale) {
        double days = scale.toUnits(ticks).doubleValue() * scale.unit().seconds() / Unit.DAY.seconds();
        return days < 2 ? inHours(ticks, scale) : Counts.of(Math.round(days), "day");
    }

    /** In the tables' own unit, so that the sum can be checked. */
    private static String exactly(long ticks, TimeScale scale) {
        BigDecimal units = scale.toUnits(ticks).setScale(DECIMALS, RoundingMode.HALF_UP);
        return (units.stripTrailingZeros().toPlainString() + " " + scale.unit().symbol()).strip();
    }

    /** Nobody can judge 12,981.5 min. */
    private static String inHours(long ticks, TimeScale scale) {
        double hours = scale.toUnits(ticks).doubleValue() * scale.unit().seconds() / SECONDS_IN_AN_HOUR;
        return hours < 10 || scale.unit() == Unit.DAY
                ? scale.format(ticks)
                : String.format(Locale.ROOT, "%,.0f h", hours);
    }

    private static String describe(Row row, Job job, TimeScale scale) {
        String facts = Stream.of(
                        Ordered.in(row).describe(),
                        job.release() == 0 ? "" : "released " + scale.formatTime(job.release()),
                        job.due().isEmpty()
                                ? ""
                                : "due " + scale.formatDue(job.due().getAsLong()),
                        row.has(Field.WEIGHT) ? "weight " + job.weight() : "")
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(", "));
        return job.name() + (facts.isEmpty() ? "" : ": " + facts);
    }

    /** Of a choice of machines, the first is worked through. */
    private static Step stepOf(List<Row> rows, Row job, Operation operation, Shop shop) {
        Row first = rows.get(0);
        UnaryOperator<String> length = cell ->
                Numbers.isNumber(cell) ? (cell + " " + shop.scale().unit().symbol()).strip() : cell;
        String quantity = first.getOr(Field.QUANTITY, job);
        String times = first.has(Field.BATCH_SIZE)
                ? Counts.of(
                                new BigDecimal(quantity.isEmpty() ? "1" : quantity)
                                        .divide(new BigDecimal(first.get(Field.BATCH_SIZE)), 0, RoundingMode.CEILING)
                                        .longValue(),
                                "load")
                        + " × "
                : quantity.matches("1?") ? "" : quantity + " × ";
        List<String> terms = Stream.of(Field.SETUP_TIME, Field.DURATION, Field.TOTAL_TIME)
                .filter(field -> !first.get(field).matches("0?( \\p{L}+)?"))
                .map(field -> (field == Field.DURATION ? times : "")
                        + length.apply(first.get(field))
                        + (field == Field.SETUP_TIME ? " setup" : ""))
                .toList();
        String sum = String.join(" + ", terms);
        return new Step(
                first.get(Field.STEP),
                rows.stream()
                        .flatMap(row -> Names.split(row.get(Field.MACHINE)).stream())
                        .collect(Collectors.joining(" or ")),
                terms.size() > 1 || sum.contains("×") ? sum : "",
                (terms.size() == 1 && !sum.contains("×") && !sum.endsWith("setup")
                                ? sum
                                : exactly(operation.alternatives().get(0).duration(), shop.scale()))
                        + (operation.waitAfter() == 0
                                ? ""
                                : ", then a wait of " + shop.scale().format(operation.waitAfter())));
    }
}
