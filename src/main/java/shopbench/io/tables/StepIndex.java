package shopbench.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shopbench.model.WorkRules;

/** Which rows of Routes or Routings each of a shop's operations comes from. */
public final class StepIndex {
    private final Tables tables;
    private final List<List<Row>> rows = new ArrayList<>();
    private final List<String> jobs = new ArrayList<>();
    private final Map<List<String>, Integer> operations = new HashMap<>();
    private @Nullable Roster roster;

    public StepIndex(Tables tables) {
        this(tables, new Routings(tables));
    }

    StepIndex(Tables tables, Routings routings) {
        this.tables = tables;
        for (String job : routings.jobs()) {
            for (List<Row> step : routings.stepsOf(job).values()) {
                operations.put(List.of(job, step.get(0).get(Field.STEP)), rows.size());
                rows.add(step);
                jobs.add(job);
            }
        }
    }

    /** Or {@link WorkRules#NONE}. */
    public int operationOf(String job, String step) {
        return operations.getOrDefault(List.of(job, step), WorkRules.NONE);
    }

    /** One for each machine, work centre or group that the step names. */
    public List<Row> rowsOf(int operation) {
        return rows.get(operation).stream()
                .flatMap(row -> row.get(Field.MACHINE).contains("|")
                        ? Names.split(row.get(Field.MACHINE)).stream().map(name -> row.with(Field.MACHINE, name))
                        : Stream.of(row))
                .toList();
    }

    /** Of {@link #rowsOf}, the place of the first that lets that machine do it. Work that was reported on another has the first. */
    public int placeOfRowFor(int operation, String machine) {
        List<Row> all = rowsOf(operation);
        if (all.size() == 1) {
            return 0;
        }
        if (roster == null) {
            roster = new Roster(tables);
        }
        Roster known = roster;
        return IntStream.range(0, all.size())
                .filter(place -> known.machinesNamed(all.get(place).get(Field.MACHINE)).stream()
                        .anyMatch(member -> known.machines().get(member).name().equals(machine)))
                .findFirst()
                .orElse(0);
    }

    /** The headers of the steps' notes, those of Routes first. */
    public List<String> noteHeaders() {
        List<String> own = tables.get(TableKind.ROUTES).extras();
        return Stream.concat(
                        own.stream(),
                        tables.get(TableKind.ROUTINGS).extras().stream().filter(header -> !own.contains(header)))
                .toList();
    }

    /** A step's note under the header with that place among {@link #noteHeaders}. */
    public String noteOf(Row row, List<String> headers, int place) {
        return row.kind() == TableKind.ROUTES
                ? row.get(TableKind.ROUTES.fields().size() + place)
                : tables.get(TableKind.ROUTINGS).noteOf(row, headers.get(place));
    }

    Row firstRowOf(int operation) {
        return rows.get(operation).get(0);
    }

    String jobOf(int operation) {
        return jobs.get(operation);
    }

    public String stepOf(int operation) {
        return firstRowOf(operation).get(Field.STEP);
    }
}
