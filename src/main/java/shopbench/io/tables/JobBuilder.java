package shopbench.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import shopbench.model.Assembly;
import shopbench.model.Job;
import shopbench.model.Operation;
import shopbench.model.Refusal;

/** Makes the jobs from their table and their steps. */
final class JobBuilder {
    private static final int PARTS_LISTED = 6;

    private final Tables tables;
    private final Routings routings;
    private final Cells cells;
    private final StepBuilder steps;
    private final Map<String, Integer> indices = new HashMap<>();

    JobBuilder(Tables tables, Routings routings, Cells cells, StepBuilder steps) {
        this.tables = tables;
        this.routings = routings;
        this.cells = cells;
        this.steps = steps;
        routings.jobs().forEach(job -> indices.put(job, indices.size()));
    }

    List<Job> build(Names families) {
        tables.rows(TableKind.ROUTINGS).forEach(steps::checkFilled);
        for (Row row : tables.rows(TableKind.ROUTES)) {
            if (steps.checkFilled(row) && !indices.containsKey(row.get(Field.JOB))) {
                cells.fault(row, "there is no job " + Words.quote(row.get(Field.JOB)) + ". Add it to Jobs first.");
            }
        }
        List<Job> jobs = new ArrayList<>();
        for (Row row : tables.rows(TableKind.JOBS)) {
            List<String> numbers = numbersOf(row.get(Field.JOB));
            List<Operation> route = routings.stepsOf(row.get(Field.JOB)).values().stream()
                    .flatMap(step -> steps.build(step, row, numbers).stream())
                    .toList();
            if (numbers.isEmpty() && row.has(Field.PART)) {
                cells.fault(row, lackOfARouting(row));
            } else if (cells.require(row, Field.JOB) && route.size() == numbers.size()) {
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
                                        numbers,
                                        GoesInto.allIn(row.get(Field.GOES_INTO), indices.keySet()).stream()
                                                .map(this::assembly)
                                                .distinct()
                                                .toList()))
                        .ifPresent(jobs::add);
            }
        }
        return jobs;
    }

    private List<String> numbersOf(String job) {
        return routings.stepsOf(job).values().stream()
                .map(step -> step.get(0).get(Field.STEP))
                .toList();
    }

    private String lackOfARouting(Row job) {
        List<String> parts = tables.rows(TableKind.ROUTINGS).stream()
                .map(row -> row.get(Field.PART))
                .distinct()
                .limit(PARTS_LISTED + 1)
                .toList();
        return "job " + job.get(Field.JOB) + " is for the part " + Words.quote(job.get(Field.PART))
                + ", which has no routing. Add its steps to Routings, or give the job steps of its own."
                + (parts.isEmpty()
                        ? ""
                        : " Routings has " + parts.stream().limit(PARTS_LISTED).collect(Collectors.joining(", "))
                                + (parts.size() > PARTS_LISTED ? " and more." : "."));
    }

    private Assembly assembly(GoesInto into) {
        Integer job = indices.get(into.job());
        if (job == null) {
            throw new Refusal("it goes into " + Words.quote(into.job())
                    + ", which is no job. Name a job, such as WO-7 or WO-7 step 30, or leave Goes into empty.");
        }
        int step = numbersOf(into.job()).indexOf(into.step());
        if (step < 0 && !into.step().isEmpty()) {
            throw new Refusal("it goes into step " + into.step() + " of " + into.job() + ", which has only "
                    + Words.quote(String.join(", ", numbersOf(into.job()))) + ". Name one of those, or the job alone.");
        }
        return new Assembly(job, step < 0 ? OptionalInt.empty() : OptionalInt.of(step));
    }

    private static int weight(String cell) {
        if (!cell.matches("\\d{0,9}")) {
            throw new Refusal("the weight cannot be " + Words.quote(cell)
                    + ". Give whole numbers; only their ratios matter, so multiply all by 10 if need be.");
        }
        return cell.isEmpty() ? 1 : Integer.parseInt(cell);
    }
}
