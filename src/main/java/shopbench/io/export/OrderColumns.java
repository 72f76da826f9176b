package shopbench.io.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.tables.EventRows;
import shopbench.io.tables.Field;
import shopbench.io.tables.Ordered;
import shopbench.io.tables.PutAway;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;

/** What the planner's tables say of each order besides its times: its part, its quantity, and notes such as the customer. */
public final class OrderColumns {
    private static final Set<String> OF_THE_PROGRAM = Set.of(PutAway.COLUMN, EventRows.COLUMN);
    private static final Pattern CUSTOMER = Pattern.compile("(?i).*(customer|client|kunde).*");

    private final Map<String, List<String>> columns = new LinkedHashMap<>();

    /** A note on the steps is the order's if no job has two different ones. */
    public OrderColumns(Tables tables) {
        Table jobs = tables.get(TableKind.JOBS);
        Stream.of(Field.PART, Field.QUANTITY, Field.FAMILY)
                .forEach(field -> add(field.title(), jobs.rows().stream().map(row -> row.get(field))));
        jobs.extras().stream()
                .filter(header -> !OF_THE_PROGRAM.contains(header))
                .forEach(header -> add(header, jobs.rows().stream().map(row -> jobs.noteOf(row, header))));
        Table steps = tables.get(TableKind.ROUTES);
        for (String header : steps.extras()) {
            Map<String, String> byJob = new HashMap<>();
            if (steps.rows().stream()
                    .allMatch(row -> steps.noteOf(row, header).isEmpty()
                            || steps.noteOf(row, header)
                                    .equals(byJob.computeIfAbsent(
                                            row.get(Field.JOB), job -> steps.noteOf(row, header))))) {
                add(header, jobs.rows().stream().map(row -> byJob.getOrDefault(row.get(Field.JOB), "")));
            }
        }
    }

    private void add(String header, Stream<String> cells) {
        List<String> all = cells.toList();
        if (all.stream().anyMatch(cell -> !cell.isEmpty())) {
            columns.putIfAbsent(header, all);
        }
    }

    public List<String> headers() {
        return List.copyOf(columns.keySet());
    }

    /** By job. */
    public List<String> cells(String header) {
        return columns.getOrDefault(header, List.of());
    }

    public Optional<String> customerHeader() {
        return columns.keySet().stream()
                .filter(header -> CUSTOMER.matcher(header).matches())
                .findFirst();
    }

    /** Such as "50 × Shaft · Customer: Northern Pumps", or empty. */
    public String describe(int job) {
        Function<Field, String> cell = field ->
                columns.containsKey(field.title()) ? cells(field.title()).get(job) : "";
        Ordered what = new Ordered(cell.apply(Field.QUANTITY), cell.apply(Field.PART));
        return Stream.concat(
                        Stream.of(what.describe()),
                        headers().stream()
                                .filter(header -> Stream.of(Field.PART, Field.QUANTITY)
                                                .noneMatch(
                                                        field -> field.title().equals(header))
                                        && !cells(header).get(job).isEmpty())
                                .map(header -> (cells(header).get(job).startsWith(header) ? "" : header + ": ")
                                        + cells(header).get(job)))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
