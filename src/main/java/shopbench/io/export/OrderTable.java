package shopbench.io.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** Every order with its own columns, its finish, its due date, its slack and its state. */
public final class OrderTable {
    private final Schedule schedule;
    private final Shop shop;
    private final TimeScale scale;
    private final Map<String, IntFunction<Value>> columns = new LinkedHashMap<>();

    /** @param issued the plan that the finishes are set against */
    public OrderTable(Schedule schedule, OrderColumns own, Optional<Schedule> issued) {
        this.schedule = schedule;
        shop = schedule.shop();
        scale = shop.scale();
        columns.put("Order", job -> Value.text(shop.jobs().get(job).name()));
        for (String header : own.headers()) {
            columns.put(
                    columns.containsKey(header)
                                    || Set.of("Finish", "Due", "Slack", "State", "Slip")
                                            .contains(header)
                            ? header + " (note)"
                            : header,
                    job -> header.equals(Field.QUANTITY.title())
                                    && Notation.isNumber(own.cells(header).get(job))
                            ? Value.number(own.cells(header).get(job))
                            : Value.text(own.cells(header).get(job)));
        }
        columns.put("Finish", job -> Value.time(schedule.endOfJob(job), scale));
        if (shop.hasDueDates()) {
            columns.put("Due", job -> withDue(job, due -> Value.due(due, scale)));
            columns.put("Slack", job -> withDue(job, due -> span(due - schedule.endOfJob(job))));
        }
        columns.put("State", job -> Value.text(stateOf(schedule, job)));
        issued.ifPresent(this::addSlip);
    }

    private void addSlip(Schedule issued) {
        Map<String, Long> ends = new HashMap<>();
        IntStream.range(0, issued.shop().jobCount())
                .forEach(job -> ends.put(
                        issued.shop().jobs().get(job).name(),
                        issued.shop().scale().carry(issued.endOfJob(job), scale)));
        columns.put(
                "Slip",
                job -> Optional.ofNullable(ends.get(shop.jobs().get(job).name()))
                        .map(end -> span(schedule.endOfJob(job) - end))
                        .orElse(Value.EMPTY));
    }

    private Value withDue(int job, LongFunction<Value> value) {
        return shop.jobs().get(job).due().stream().mapToObj(value).findFirst().orElse(Value.EMPTY);
    }

    /** Nobody reads 153 h as six days. */
    private Value span(long ticks) {
        long hours =
                scale.isDated() ? Math.round((double) Math.abs(ticks) / (60.0 * (double) scale.ticksPerMinute())) : 0;
        Value length = Value.length(ticks, scale);
        return hours < 24
                ? length
                : length.readAs(
                        (ticks < 0 ? "-" : "") + hours / 24 + " d" + (hours % 24 == 0 ? "" : " " + hours % 24 + " h"));
    }

    /** Such as "2 of 5 done, late". */
    public static String stateOf(Schedule schedule, int job) {
        Shop shop = schedule.shop();
        String late = schedule.lateness(job) > 0 ? ", late" : "";
        return switch (schedule.statusOfJob(job)) {
                    case DONE -> "Done";
                    case STARTED -> {
                        long done = shop.operationsOf(job)
                                .filter(shop.progress()::isDone)
                                .count();
                        yield done == 0
                                ? "Started"
                                : done + " of " + shop.operationsOf(job).count() + " done";
                    }
                    case PLANNED -> shop.operationsOf(job).anyMatch(shop.rules()::hasStarted) ? "Started" : "Planned";
                }
                + late;
    }

    public List<String> headers() {
        return List.copyOf(columns.keySet());
    }

    /** Empty, if there is no such job or column. */
    public Value valueOf(int job, String header) {
        IntFunction<Value> column = columns.get(header);
        return column == null || job >= shop.jobCount() ? Value.EMPTY : column.apply(job);
    }

    ReportTable whole() {
        return new ReportTable(
                "Order finishes",
                headers(),
                IntStream.range(0, shop.jobCount())
                        .mapToObj(job -> columns.values().stream()
                                .map(column -> column.apply(job))
                                .toList())
                        .toList());
    }
}
