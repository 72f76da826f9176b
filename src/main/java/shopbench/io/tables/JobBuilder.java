package shopbench.io.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import shopbench.model.Alternative;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.OpenHours;
import shopbench.model.Operation;
import shopbench.model.Refusal;

/** Makes the jobs from their table and their routes. */
final class JobBuilder {
    private final Tables tables;
    private final Cells cells;
    private final Names machineNames;
    private final List<Machine> machines;
    private final List<String> notes;
    private final Map<Integer, Long> longestStretches = new HashMap<>();

    JobBuilder(Tables tables, Cells cells, Names machineNames, List<Machine> machines, List<String> notes) {
        this.tables = tables;
        this.cells = cells;
        this.machineNames = machineNames;
        this.machines = machines;
        this.notes = notes;
    }

    /** For each job, the rows of each of its steps, by the steps' numbers. */
    static Map<String, SortedMap<BigDecimal, List<Row>>> stepsByJob(Tables tables) {
        Map<String, SortedMap<BigDecimal, List<Row>>> steps = new LinkedHashMap<>();
        tables.rows(TableKind.JOBS).forEach(row -> steps.put(row.get(Field.JOB), new TreeMap<>()));
        for (Row row : tables.rows(TableKind.ROUTES)) {
            SortedMap<BigDecimal, List<Row>> route = steps.get(row.get(Field.JOB));
            if (route != null && !row.get(Field.STEP).isEmpty()) {
                route.computeIfAbsent(new BigDecimal(row.get(Field.STEP)), step -> new ArrayList<>())
                        .add(row);
            }
        }
        return steps;
    }

    List<Job> build(Names families) {
        Map<String, SortedMap<BigDecimal, List<Row>>> steps = stepsByJob(tables);
        for (Row row : tables.rows(TableKind.ROUTES)) {
            if (cells.require(row, Field.JOB, Field.STEP, Field.MACHINE, Field.DURATION)
                    && !steps.containsKey(row.get(Field.JOB))) {
                cells.fault(row, "there is no job " + Words.quote(row.get(Field.JOB)) + ". Add it to Jobs first.");
            }
        }
        List<Job> jobs = new ArrayList<>();
        for (Row row : tables.rows(TableKind.JOBS)) {
            Collection<List<Row>> rows =
                    steps.getOrDefault(row.get(Field.JOB), new TreeMap<>()).values();
            List<Operation> route =
                    rows.stream().flatMap(step -> operation(step).stream()).toList();
            if (cells.require(row, Field.JOB) && route.size() == rows.size()) {
                cells.attempt(
                                row,
                                () -> new Job(
                                        row.get(Field.JOB),
                                        route,
                                        Math.max(
                                                0,
                                                cells.ticks(row, Field.RELEASE).orElse(0L)),
                                        cells.ticks(row, Field.DUE).stream()
                                                .mapToLong(Long::longValue)
                                                .findFirst(),
                                        weight(row.get(Field.WEIGHT)),
                                        families.add(row.get(Field.FAMILY)),
                                        rows.stream()
                                                .map(step -> step.get(0).get(Field.STEP))
                                                .toList()))
                        .ifPresent(jobs::add);
            }
        }
        return jobs;
    }

    private static int weight(String cell) {
        if (!cell.matches("\\d{0,9}")) {
            throw new Refusal("the weight cannot be " + Words.quote(cell)
                    + ". Give whole numbers; only their ratios matter, so multiply all by 10 if need be.");
        }
        return cell.isEmpty() ? 1 : Integer.parseInt(cell);
    }

    private Optional<Operation> operation(List<Row> rows) {
        Map<Integer, Alternative> options = new LinkedHashMap<>();
        for (Row row : rows) {
            long duration = cells.ticks(row, Field.DURATION).orElse(0L);
            for (String name : Names.split(row.get(Field.MACHINE))) {
                int machine = machineNames.indexOf(name);
                if (name.equals("*")) {
                    cells.fault(row, "'*' cannot do an operation. Name its machines, such as Mill 1|Mill 2.");
                } else if (machine >= 0 && options.put(machine, new Alternative(machine, duration)) != null) {
                    cells.fault(
                            row,
                            "job " + row.get(Field.JOB) + " has step " + row.get(Field.STEP) + " on " + name
                                    + " twice. Remove one, or give it another step number.");
                }
            }
        }
        // An empty cell has been told of already.
        if (rows.stream().anyMatch(row -> row.get(Field.MACHINE).isEmpty())) {
            return Optional.empty();
        }
        boolean whole = rows.stream().anyMatch(row -> !row.get(Field.WHOLE).isEmpty());
        List<Alternative> usable = options.values().stream()
                .filter(option -> !whole || option.duration() <= longestStretch(option.machine()))
                .toList();
        if (!usable.isEmpty() && usable.size() < options.size()) {
            notes.add(
                    cells.placeOf(rows.get(0))
                            + ": this step must be done whole, so it is kept off the machines whose shifts are too short for it.");
        }
        // Where none is usable, the shop's own refusal names the longest stretch.
        return cells.attempt(
                rows.get(0), () -> new Operation(usable.isEmpty() ? List.copyOf(options.values()) : usable, whole));
    }

    private long longestStretch(int machine) {
        return longestStretches.computeIfAbsent(
                machine,
                index -> new OpenHours(machines.get(index).shifts(), List.of(), cells.scale()).longestStretch());
    }
}
