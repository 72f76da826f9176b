package shopbench.io.project;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.ProgressRows;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.ShopTables;
import shopbench.io.tables.StepIndex;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Actual;
import shopbench.model.Progress;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.WorkRules;

/** Progress for work that went as a schedule has it. */
public final class AsPlanned {
    private AsPlanned() {}

    /** The operations that should have started before that time and are not done yet, by their starts. */
    public static IntStream dueBy(Schedule schedule, long now) {
        Progress progress = schedule.shop().progress();
        return Arrays.stream(schedule.operationsByStart())
                .filter(operation ->
                        progress.has(operation) ? !progress.isDone(operation) : schedule.start(operation) < now);
    }

    /** Done if it should have ended by then, and else started. What was reported before stays. */
    public static Row rowOf(Schedule schedule, int operation, long now, Optional<Row> earlier) {
        long end = schedule.end(operation);
        boolean byTheClock = earlier.filter(row -> row.has(Field.REMAINING) || row.has(Field.PIECES_DONE))
                .isEmpty();
        Row planned = ShopTables.rowOf(
                new Actual(
                        operation,
                        schedule.machine(operation),
                        schedule.operator(operation),
                        Math.min(now, schedule.start(operation)),
                        end <= now ? OptionalLong.of(end) : OptionalLong.empty(),
                        end <= now || byTheClock
                                ? OptionalLong.empty()
                                : OptionalLong.of(schedule.stretchesOf(operation)
                                        .mapToLong(work -> Math.max(0, work.to() - Math.max(now, work.from())))
                                        .sum())),
                schedule.shop());
        return earlier.map(row -> row.with(Field.STATUS, planned.get(Field.STATUS))
                        .with(Field.ACTUAL_END, planned.get(Field.ACTUAL_END))
                        .with(Field.PIECES_DONE, end <= now ? "" : row.get(Field.PIECES_DONE))
                        .with(Field.REMAINING, planned.get(Field.REMAINING)))
                .orElse(planned);
    }

    /**
     * Until the first report, a replan takes it that what was planned before now has happened. From then on only reports count, so
     * that work is written down too.
     */
    public static Tables withAssumed(Tables tables, Schedule schedule) {
        Shop shop = schedule.shop();
        if (tables.rows(TableKind.PROGRESS).isEmpty() || !shop.progress().isEmpty()) {
            return tables;
        }
        Table progress = tables.get(TableKind.PROGRESS);
        Set<List<String>> reported = ProgressRows.stepsIn(tables);
        return tables.with(progress.with(Stream.concat(
                        dueBy(schedule, shop.now())
                                .mapToObj(operation -> rowOf(schedule, operation, shop.now(), Optional.empty()))
                                .filter(row -> !reported.contains(ProgressRows.keyOf(row))),
                        progress.rows().stream())
                .toList()));
    }

    /** The tables with the schedule's word on the steps whose reports leave something open, and with a present. */
    static Tables toFillIn(Tables tables, Schedule schedule) {
        Set<String> jobs = tables.rows(TableKind.PROGRESS).stream()
                .filter(row -> !row.has(Field.ACTUAL_START)
                        || !row.has(Field.MACHINE)
                        || !row.has(Field.STATUS)
                        || !row.has(Field.OPERATOR)
                        || !row.has(Field.ACTUAL_END))
                .map(row -> row.get(Field.JOB))
                .collect(Collectors.toSet());
        Shop shop = schedule.shop();
        StepIndex steps = new StepIndex(jobs.isEmpty() ? Tables.EMPTY : tables);
        Set<List<String>> reported = ProgressRows.stepsIn(tables);
        List<Row> planned = IntStream.range(0, shop.operationCount())
                .filter(operation ->
                        jobs.contains(shop.jobs().get(shop.jobOf(operation)).name()))
                .mapToObj(operation -> Row.of(
                        TableKind.SCHEDULE,
                        shop.jobs().get(shop.jobOf(operation)).name(),
                        shop.jobs().get(shop.jobOf(operation)).stepNumber(shop.stepOf(operation)),
                        schedule.machineName(operation),
                        Notation.writeTime(Math.max(0, schedule.start(operation)), shop.scale()),
                        "",
                        schedule.operatorName(operation)))
                .filter(row -> steps.operationOf(row.get(Field.JOB), row.get(Field.STEP)) != WorkRules.NONE
                        && (reported.contains(ProgressRows.keyOf(row))
                                || reported.contains(List.of(row.get(Field.JOB), ""))))
                .toList();
        Tables filled = tables.with(Table.of(TableKind.SCHEDULE, planned));
        return tables.setting(ShopSetting.NOW).isEmpty() && shop.now() > 0
                ? filled.with(ShopSetting.NOW, Notation.writeTime(shop.now(), shop.scale()))
                : filled;
    }
}
