package shopbench.io.guess;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.findings.Answer;
import shopbench.io.findings.Finding;
import shopbench.io.sheets.ColumnUse;
import shopbench.io.sheets.DayNumbers;
import shopbench.io.sheets.Headers;
import shopbench.io.sheets.Manner;
import shopbench.io.sheets.SheetRole;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Words;
import shopbench.model.Unit;

/** Where a time may be for one piece or for all, hours or minutes, a length or a day. */
final class TimeAmbiguities {
    private static final Pattern CLOCK = Pattern.compile("\\d{1,6}:[0-5]\\d");
    private static final Pattern FOR_ONE_PIECE = Pattern.compile(".*(cycle|takt|ciclo).*|ct");
    private static final Set<Field> LENGTHS = Set.of(Field.DURATION, Field.SETUP_TIME, Field.TOTAL_TIME, Field.WAIT);

    /** No list of open orders has dates further apart. */
    private static final int MOST_DAYS = 1500;

    private final Draft draft;
    private final List<Draft> all;

    private TimeAmbiguities(Draft draft, List<Draft> all) {
        this.draft = draft;
        this.all = all;
    }

    static void settle(Draft draft, List<Draft> all) {
        TimeAmbiguities times = new TimeAmbiguities(draft, all);
        times.settleClocks();
        timesOf(draft)
                .filter(column -> column.title().isARate() && !draft.isMannerDictated(column))
                .toList()
                .forEach(times::takeAsARate);
        draft.usedAs(times::isAMoment)
                .filter(column -> !draft.isMannerDictated(column))
                .toList()
                .forEach(times::settleDayNumbers);
        timesOf(draft).findFirst().ifPresent(times::settlePieces);
    }

    private static Stream<SheetColumn> timesOf(Draft draft) {
        return draft.usedAs(use -> draft.holdsSteps()
                && (use.is(Field.DURATION) || (use.holdsVisits() && !use.equals(ColumnUse.STEP_MACHINE))));
    }

    private void takeAsARate(SheetColumn column) {
        draft.take(column, Manner.RATE);
        draft.report(Finding.note(Words.quote(column.name()) + " was read as the pieces made in one "
                + draft.unitOf(column).id() + "."));
    }

    private void settleClocks() {
        List<SheetColumn> clocks = draft.usedAs(
                        use -> use.field().filter(LENGTHS::contains).isPresent()
                                || use.holdsVisits()
                                || draft.role().stepUse().equals(Optional.of(use)))
                .filter(column -> !draft.isMannerDictated(column)
                        && column.any(cell -> CLOCK.matcher(cell).matches()))
                .toList();
        clocks.stream()
                .filter(column -> draft.unitOf(column) == Unit.SECOND
                        || column.header().matches("(?i).*(?<![hm:])(m+|min):(s+|sec)\\b.*"))
                .forEach(column -> draft.take(column, Manner.MINUTES_AND_SECONDS));
        List<SheetColumn> doubtful = clocks.stream()
                .filter(column -> draft.unitOf(column) == Unit.MINUTE
                        && draft.mannerOf(column) == Manner.AS_WRITTEN
                        && !column.header().contains(":"))
                .toList();
        doubtful.stream()
                .flatMap(column -> column.cells().stream())
                .filter(cell -> CLOCK.matcher(cell).matches())
                .findFirst()
                .ifPresent(cell -> {
                    List<Integer> parts =
                            Stream.of(cell.split(":")).map(Integer::valueOf).toList();
                    String hours = parts.get(0) + " h " + parts.get(1) + " min";
                    BiFunction<String, Manner, Answer> answer = (label, manner) -> new Answer(
                            label,
                            doubtful.stream()
                                    .flatMap(column -> draft.answer(label, column, manner.label()).settings().stream())
                                    .toList());
                    draft.report(Finding.guess(
                            Words.quote(cell) + " under "
                                    + Words.quote(doubtful.get(0).name()) + " was read as " + hours + ".",
                            "How long is " + cell + "?",
                            List.of(
                                    answer.apply(hours, Manner.AS_WRITTEN),
                                    answer.apply(
                                            parts.get(0) + " min " + parts.get(1) + " s",
                                            Manner.MINUTES_AND_SECONDS))));
                });
    }

    private boolean isAMoment(ColumnUse use) {
        return use.equals(ColumnUse.END)
                || use.is(Field.RELEASE)
                || use.is(Field.DUE)
                || Stream.of(Field.START, Field.ACTUAL_START, Field.ACTUAL_END).anyMatch(use::is)
                || (draft.role() == SheetRole.DOWNTIME && (use.is(Field.FROM) || use.is(Field.TO)));
    }

    /** Such numbers may also count from the plan's start, if there is work enough to last that long. */
    private void settleDayNumbers(SheetColumn column) {
        Function<String, Optional<String>> date =
                cell -> DayNumbers.dateOf(cell, draft.grid().traits().dayZero());
        List<String> numbers = column.cells().stream()
                .filter(cell -> date.apply(cell).isPresent())
                .toList();
        if (numbers.isEmpty()
                || draft.unitOf(column) != Unit.NONE
                || !column.only(cell -> date.apply(cell).isPresent() || Notation.isDate(cell))) {
            return;
        }
        DoubleSummaryStatistics days =
                numbers.stream().mapToDouble(CellKinds::numberIn).summaryStatistics();
        double work = all.stream()
                .flatMap(TimeAmbiguities::timesOf)
                .mapToDouble(times -> times.mean() * times.cells().size())
                .sum();
        boolean dated = all.stream()
                .anyMatch(
                        other -> other.usedAs(ColumnUse::affectsThePlan).anyMatch(each -> each.any(Notation::isDate)));
        boolean close =
                days.getMax() - days.getMin() < MOST_DAYS || numbers.get(0).matches("\\d{8}");
        if (close
                && (dated
                        || 10 * work < days.getMin()
                        || (column.title().has(Term.DATE)
                                && all.stream()
                                        .anyMatch(other ->
                                                timesOf(other).anyMatch(times -> other.unitOf(times) != Unit.NONE))))) {
            draft.take(column, Manner.DAY_NUMBERS);
            draft.report(Finding.note(numbers.get(0) + " under " + Words.quote(column.name()) + " was read as the date "
                            + date.apply(numbers.get(0)).orElseThrow() + ".")
                    .offering(
                            List.of(draft.answer("a time from the plan's start", column, Manner.AS_WRITTEN.label()))));
        }
    }

    /** A quantity multiplies where it has a documented name, or the times are a part's. Otherwise it is left a note. */
    private void settlePieces(SheetColumn times) {
        Optional<Draft> counted = Stream.concat(
                        Stream.of(draft), all.stream().filter(other -> other.role() == SheetRole.JOBS))
                .filter(sheet -> sheet.columnOf(Field.QUANTITY)
                        .filter(column -> column.any(cell -> !cell.equals("1")))
                        .isPresent())
                .findFirst();
        if (counted.isEmpty() || isForOnePiece(times)) {
            return;
        }
        Draft sheet = counted.get();
        SheetColumn quantities = sheet.columnOf(Field.QUANTITY).orElseThrow();
        if (sheet.isUseDictated(quantities)) {
            return;
        }
        Answer each = sheet.answer("the time of one piece", quantities, Field.QUANTITY.title());
        Answer whole = draft.useOf(times).is(Field.DURATION) && !draft.has(Field.TOTAL_TIME)
                ? draft.answer("the time of all pieces", times, Field.TOTAL_TIME.title())
                : sheet.answer("the time of all pieces", quantities, ColumnUse.KEPT.label());
        boolean multiplies = quantities.isNamed(Field.QUANTITY)
                || (draft.role() == SheetRole.ROUTINGS && !(sheet.isPlain() && draft.isPlain()));
        Optional<Example> example = exampleOf(times, sheet, quantities);
        if (!multiplies) {
            sheet.use(quantities, ColumnUse.KEPT);
            sheet.explain(quantities);
        }
        draft.report(Finding.guess(
                Words.quote(times.name()) + " was read as the time of " + (multiplies ? "one piece" : "all pieces")
                        + example.map(row -> ", so " + row.job() + " takes "
                                        + (multiplies ? row.product() : row.length() + " for " + row.quantity()))
                                .orElse("")
                        + ".",
                example.map(row -> "Is " + row.length() + " for one piece, or for all " + row.quantity() + "?")
                        .orElse("Are the times for one piece, or for all?"),
                multiplies ? List.of(each, whole) : List.of(whole, each)));
    }

    /** By its words, by a column of totals beside it, or by being in Shopbench's own table. */
    private boolean isForOnePiece(SheetColumn times) {
        return draft.mannerOf(times) == Manner.RATE
                || times.title().has(Term.PIECE)
                || times.header().matches("(?i).*/ ?(part|item|u)\\b.*")
                || FOR_ONE_PIECE.matcher(Words.key(times.header())).matches()
                || draft.has(Field.BATCH_SIZE)
                || draft.has(ColumnUse.BASE_QUANTITY)
                || Headers.piecesIn(times.header()).isPresent()
                || (times.isTitled(Field.DURATION)
                        && (all.stream().anyMatch(sheet -> sheet.role() == SheetRole.ROUTINGS)
                                || draft.columns().stream()
                                        .anyMatch(column -> column.isTitled(Field.SETUP_TIME)
                                                || column.isTitled(Field.TOTAL_TIME))))
                || (draft.has(Field.QUANTITY)
                        && draft.open()
                                .anyMatch(column ->
                                        column.title().isTimed() && FurtherColumns.isAProduct(draft, column)));
    }

    private record Example(String job, String quantity, String time, String unit) {
        String length() {
            return (time + " " + unit).strip();
        }

        String product() {
            BigDecimal total = new BigDecimal(quantity).multiply(new BigDecimal(time.replace(',', '.')));
            return quantity + " \u00D7 " + length() + " = "
                    + (total.stripTrailingZeros().toPlainString() + " " + unit).strip();
        }
    }

    private Optional<Example> exampleOf(SheetColumn times, Draft counted, SheetColumn quantities) {
        Field key = draft.role() == SheetRole.ROUTINGS ? Field.PART : Field.JOB;
        List<String> own = draft.columnOf(key).map(SheetColumn::filledDown).orElse(List.of());
        return IntStream.range(0, quantities.cells().size())
                .filter(row -> quantities.cells().get(row).matches("(?!1$)\\d{1,9}"))
                .mapToObj(row -> {
                    int step = counted.equals(draft)
                            ? row
                            : Math.max(
                                    0,
                                    counted.columnOf(key)
                                            .map(column ->
                                                    own.indexOf(column.cells().get(row)))
                                            .orElse(0));
                    return new Example(
                            counted.columnOf(Field.JOB)
                                    .map(jobs -> jobs.filledDown().get(row))
                                    .orElse("a job"),
                            quantities.cells().get(row),
                            step < times.cells().size() ? times.cells().get(step) : "",
                            draft.unitOf(times).symbol());
                })
                .filter(example -> CellKinds.numberIn(example.time()) > 0)
                .findFirst();
    }
}
