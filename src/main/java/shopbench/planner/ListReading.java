package shopbench.planner;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.ReadOptions;
import shopbench.io.Source;
import shopbench.io.guess.Entries;
import shopbench.io.project.Project;
import shopbench.io.sheets.ColumnUse;
import shopbench.io.sheets.Headers;
import shopbench.io.sheets.Manner;
import shopbench.io.sheets.Reading;
import shopbench.io.sheets.SheetRole;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Field;
import shopbench.io.tables.ProgressRows;
import shopbench.io.tables.TableKind;
import shopbench.model.Status;
import shopbench.model.TimeScale;

/** Understands a list that comes to a project, which may lack the times that a shop of its own would need. */
public final class ListReading {
    /** A tenth of the least number that counts as a day. */
    private static final int LONG_PLAN = 3000;

    private ListReading() {}

    /** Columns that are notes in the project are notes in the list too. What the user has said overrules all this. */
    public static Spreadsheet of(Project project, Source.Sheets list, ReadOptions options) {
        Spreadsheet plain = list.understood(options);
        List<String> entries = Stream.concat(
                        plain.readings().stream()
                                .filter(ListReading::lacksTimes)
                                .flatMap(ListReading::asReportsOrOrders),
                        Entries.keepingNotesOf(project.tables(), plain).stream())
                .toList();
        Spreadsheet read = entries.isEmpty() ? plain : understood(list, entries, options);
        List<String> undated = !hasLongPlainTimes(project)
                ? List.of()
                : read.readings().stream()
                        .flatMap(ListReading::withoutDayNumbers)
                        .toList();
        return undated.isEmpty()
                ? read
                : understood(
                        list, Stream.concat(entries.stream(), undated.stream()).toList(), options);
    }

    private static Spreadsheet understood(Source.Sheets list, List<String> entries, ReadOptions options) {
        return list.understood(new ReadOptions(
                options.layout(),
                options.encoding(),
                TableOptions.DETECT.mapping(entries).mapping(options.tables().map())));
    }

    /** Then 46447 is a time like any other. */
    private static boolean hasLongPlainTimes(Project project) {
        TimeScale scale = project.shop().scale();
        return !scale.isDated() && scale.toUnits(project.schedule().makespan()).doubleValue() >= LONG_PLAN;
    }

    private static Stream<String> withoutDayNumbers(Reading sheet) {
        return IntStream.range(0, sheet.width())
                .filter(column -> sheet.columns().get(column).manner() == Manner.DAY_NUMBERS)
                .mapToObj(column -> Entries.of(sheet, column, Manner.AS_WRITTEN.label()));
    }

    /** A report's own times are no durations, whatever they were taken for. */
    private static boolean lacksTimes(Reading sheet) {
        return sheet.role().holdsSteps()
                && IntStream.range(0, sheet.width()).noneMatch(column -> {
                    ColumnUse use = sheet.useOf(column);
                    boolean timed = use.is(Field.DURATION)
                            || use.is(Field.TOTAL_TIME)
                            || use.holdsVisits()
                            || sheet.role().stepUse().equals(Optional.of(use));
                    return timed
                            && Stream.concat(
                                            TableKind.progressFields().stream(),
                                            Stream.of(Field.STEP, Field.START, Field.TO))
                                    .noneMatch(
                                            field -> Headers.names(sheet.titleOf(column), field, SheetRole.PROGRESS));
                });
    }

    /** Start and End are actual times only if every row has started; among open work they would be a plan's. */
    private static Stream<String> asReportsOrOrders(Reading sheet) {
        boolean ofSteps = columnOf(sheet, Field.STEP).isPresent()
                || columnOf(sheet, Field.MACHINE).isPresent();
        if (!ofSteps
                || TableKind.progressFields().stream()
                        .allMatch(field -> columnOf(sheet, field).isEmpty())) {
            boolean ofOrders = !ofSteps
                    && Stream.of(Field.PART, Field.DUE, Field.QUANTITY, Field.RELEASE, Field.WEIGHT, Field.STATUS)
                            .anyMatch(field -> columnOf(sheet, field).isPresent());
            return ofOrders ? Stream.of(Entries.of(sheet.grid(), SheetRole.JOBS)) : Stream.empty();
        }
        boolean allStarted = columnOf(sheet, Field.STATUS).stream()
                .anyMatch(status -> sheet.body().stream()
                        .allMatch(line ->
                                ProgressRows.statusNamed(line.get(status)).orElse(Status.PLANNED) != Status.PLANNED));
        return Stream.concat(
                Stream.of(Entries.of(sheet.grid(), SheetRole.PROGRESS)),
                Stream.of(Map.entry(Field.START, Field.ACTUAL_START), Map.entry(Field.TO, Field.ACTUAL_END))
                        .filter(pair ->
                                allStarted && columnOf(sheet, pair.getValue()).isEmpty())
                        .flatMap(pair -> columnOf(sheet, pair.getKey()).stream()
                                .mapToObj(column -> Entries.of(
                                        sheet, column, pair.getValue().title()))));
    }

    private static OptionalInt columnOf(Reading sheet, Field field) {
        return IntStream.range(0, sheet.width())
                .filter(column -> Headers.names(sheet.titleOf(column), field, SheetRole.PROGRESS)
                        || sheet.useOf(column).is(field))
                .findFirst();
    }
}
