package shopbench.workbench.progress;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import shopbench.io.findings.Place;
import shopbench.io.project.AsPlanned;
import shopbench.io.project.Project;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.ProgressRows;
import shopbench.io.tables.Row;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.model.Job;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.Status;
import shopbench.workbench.common.Present;

/** What should have happened by some time, and what the planner says did. Nothing changes until it is applied. */
public final class Checklist {
    private final Project project;
    private final Schedule schedule;
    private final Shop shop;
    private final Map<List<String>, Row> stored;

    /** By operation, the rows that the planner has set one by one. */
    private final Map<Integer, Row> edited = new HashMap<>();

    private boolean asPlanned;
    private long now;

    public Checklist(Project project, long now) {
        this.project = project;
        this.now = now;
        schedule = project.schedule();
        shop = schedule.shop();
        stored = project.source().stream()
                .flatMap(tables -> tables.rows(TableKind.PROGRESS).stream())
                .collect(Collectors.toMap(ProgressRows::keyOf, row -> row, (first, second) -> second));
    }

    Schedule schedule() {
        return schedule;
    }

    public String now() {
        return Notation.writeTime(now, shop.scale());
    }

    /** Refused, if it is no moment or lies before the plan's start. */
    public void setNow(String typed) {
        long time = Present.typed(typed, shop.scale())
                .orElseThrow(() -> new Refusal("Now must be a moment, such as " + now() + "."));
        if (time < 0) {
            throw new Refusal(
                    "Now cannot be before the plan starts, at " + shop.scale().formatTime(0) + ".");
        }
        now = time;
    }

    /** The operations that are due or have been touched, or else all, by their starts. */
    public List<Integer> operations(boolean all) {
        Set<Integer> due = AsPlanned.dueBy(schedule, now).boxed().collect(Collectors.toSet());
        return Arrays.stream(schedule.operationsByStart())
                .boxed()
                .filter(operation -> all || due.contains(operation) || edited.containsKey(operation))
                .toList();
    }

    /** From now on, whatever is due and not set one by one went as planned. */
    public void takeAllAsPlanned() {
        asPlanned = true;
    }

    public Row rowOf(int operation) {
        Row own = edited.get(operation);
        if (own != null) {
            return own;
        }
        Optional<Row> earlier = Optional.ofNullable(stored.get(ProgressRows.keyOf(blank(operation))));
        if (asPlanned && !shop.progress().isDone(operation) && (earlier.isPresent() || couldHaveStarted(operation))) {
            return AsPlanned.rowOf(schedule, operation, now, earlier);
        }
        // What a replan took as started is offered as such.
        return earlier.orElseGet(() -> shop.rules().hasStarted(operation)
                ? AsPlanned.rowOf(schedule, operation, shop.now(), Optional.empty())
                : blank(operation));
    }

    /** What waits for a step that is not done has not gone as planned. */
    private boolean couldHaveStarted(int operation) {
        return schedule.start(operation) < now
                && shop.precedences().predecessors().of(operation).allMatch(before -> statusOf(before) == Status.DONE);
    }

    private Row blank(int operation) {
        Job job = shop.jobs().get(shop.jobOf(operation));
        return Row.of(TableKind.PROGRESS, job.name(), job.stepNumber(shop.stepOf(operation)));
    }

    public Status statusOf(int operation) {
        return ProgressRows.statusOf(rowOf(operation));
    }

    /** With the planned times, as far as they are not after now. Work that is done ahead of its plan has just ended. */
    public void mark(int operation, Status status) {
        Row known = statusOf(operation) == Status.PLANNED
                ? AsPlanned.rowOf(schedule, operation, now, Optional.empty())
                : rowOf(operation);
        boolean ahead = statusOf(operation) == Status.PLANNED && schedule.start(operation) >= now;
        edited.put(
                operation,
                switch (status) {
                    case PLANNED -> blank(operation);
                    case STARTED -> known.with(Field.STATUS, status.id()).with(Field.ACTUAL_END, "");
                    case DONE ->
                        known.with(Field.STATUS, status.id())
                                .with(Field.REMAINING, "")
                                .with(Field.PIECES_DONE, "")
                                .with(
                                        Field.ACTUAL_START,
                                        ahead
                                                ? Notation.writeTime(
                                                        shop.rules()
                                                                .hours(schedule.machine(operation))
                                                                .latestStart(
                                                                        now,
                                                                        schedule.mode(operation)
                                                                                .duration()),
                                                        shop.scale())
                                                : known.get(Field.ACTUAL_START))
                                .with(
                                        Field.ACTUAL_END,
                                        known.has(Field.ACTUAL_END)
                                                ? known.get(Field.ACTUAL_END)
                                                : Notation.writeTime(
                                                        Math.min(now, schedule.end(operation)), shop.scale()));
                });
    }

    /** Puts a step on the list as it stands. */
    void include(int operation) {
        edited.put(operation, rowOf(operation));
    }

    /** A cell says what the status must be: an end that the step is done, and anything else that it has started. */
    public void set(int operation, Field field, String typed) {
        boolean filled = !typed.isBlank();
        String cell =
                Notation.TYPED.rewrite(onItsDay(operation, field, typed.strip()), field.typeIn(TableKind.PROGRESS));
        if (field == Field.ACTUAL_END
                || (filled && (statusOf(operation) == Status.PLANNED || field == Field.REMAINING))) {
            mark(operation, field == Field.ACTUAL_END && filled ? Status.DONE : Status.STARTED);
        }
        Row row = rowOf(operation).with(field, cell);
        edited.put(operation, field == Field.PIECES_DONE ? row.with(Field.REMAINING, "") : row);
    }

    /** A time alone is on the day that the cell has, or was planned to have, and never after now. */
    private String onItsDay(int operation, Field field, String typed) {
        if (field.typeIn(TableKind.PROGRESS) != Field.Type.MOMENT
                || !shop.scale().isDated()
                || !typed.matches("\\d{1,2}:\\d\\d")) {
            return typed;
        }
        long usual = Present.typed(rowOf(operation).get(field), shop.scale())
                .orElse(Math.min(now, field == Field.ACTUAL_END ? schedule.end(operation) : schedule.start(operation)));
        LocalDateTime moment = shop.scale()
                .dateOf(usual)
                .toLocalDate()
                .atTime(LocalTime.parse(Notation.TYPED.rewrite(typed, Field.Type.CLOCK)));
        return (shop.scale().ticksAt(moment) > now ? moment.minusDays(1) : moment).toString();
    }

    /** Such as "12 done, 3 started, 2 not started". */
    public String tally() {
        Map<Status, Long> counts =
                operations(false).stream().collect(Collectors.groupingBy(this::statusOf, Collectors.counting()));
        return counts.getOrDefault(Status.DONE, 0L) + " done, " + counts.getOrDefault(Status.STARTED, 0L) + " started, "
                + counts.getOrDefault(Status.PLANNED, 0L) + " not started";
    }

    /** The change as the list stands, to be worked out on any thread. */
    public Supplier<Project.Changed> change() {
        List<Row> rows = operations(false).stream()
                .map(operation ->
                        new Row(TableKind.PROGRESS, rowOf(operation).cells(), Place.of(shop.describe(operation))))
                .toList();
        String present = now();
        return () -> project.progressed(new TableEdit(ProgressRows.replacing(project.tables(), rows)), present);
    }
}
