package shopbench.io.sheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shopbench.io.cells.Grid;
import shopbench.io.findings.Answer;
import shopbench.io.findings.Faults;
import shopbench.io.findings.Finding;
import shopbench.io.findings.Place;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.ProgressRows;
import shopbench.io.tables.Row;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Words;
import shopbench.model.Refusal;
import shopbench.model.Unit;

/** One sheet's cells by what they mean, rewritten into the fixed notation. What cannot be is noted under its place. */
public final class SheetCells {
    private static final Pattern ABSENT = Pattern.compile("(?i)-+|-1|[\\u2013\\u2014x/\\u221E]|n/?a|nan|none|null|inf");
    private static final Pattern ERROR = Pattern.compile("#(N/[AD]|NV|DIV/0!|[\\u00A1\\u00BF]?[A-Z]{3,12}[!?]|#{3,})");

    private static final int DECIMALS = 6;

    private final Reading reading;
    private final Notation notation;
    private final Faults faults;
    private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
    private final List<Integer> kept;
    private final int units;
    private final int bases;
    private final String piecesInTheHeader;
    private final int earlierJobs;

    /** For each column, its header's unit if that is not the shop's. */
    private final List<String> ownUnits;

    /** One past the last rank. A rank's weight is what it leaves of that. */
    private final long ranks;

    SheetCells(Reading reading, Notation notation, String unit, Faults faults) {
        this.reading = reading;
        this.notation = notation;
        this.faults = faults;
        reading.role().fields().forEach(field -> columns.put(field, reading.columnOf(field)));
        boolean namedSteps = reading.namesItsSteps();
        // A Status with words of the shop's own, such as On hold, is worth reading too.
        boolean ownStatuses = reading.role() != SheetRole.PROGRESS
                && reading.cellsIn(reading.columnOf(Field.STATUS))
                        .anyMatch(cell -> ProgressRows.statusNamed(cell).isEmpty() && !ProgressRows.isCancelled(cell));
        kept = reading.columnsWhere(use -> use.equals(ColumnUse.KEPT)
                        || (ownStatuses && use.is(Field.STATUS))
                        || (namedSteps && use.is(Field.STEP)))
                .boxed()
                .toList();
        units = reading.columnOf(ColumnUse.UNIT);
        bases = reading.columnOf(ColumnUse.BASE_QUANTITY);
        piecesInTheHeader = Headers.piecesIn(reading.titleOf(reading.columnOf(Field.DURATION)))
                .orElse("");
        earlierJobs = reading.columnOf(ColumnUse.EARLIER_JOBS);
        ownUnits = reading.columns().stream()
                .map(column -> column.unit().symbol())
                .map(symbol -> symbol.equals(unit) ? "" : symbol)
                .toList();
        LongSummaryStatistics given = reading.cellsIn(reading.columnOf(ColumnUse.RANK))
                .flatMap(cell -> Priorities.rankIn(cell).stream())
                .mapToLong(Long::longValue)
                .summaryStatistics();
        ranks = given.getCount() == 0 ? 0 : given.getMax() + 1;
    }

    /** Whether the cell is a mark for nothing, as in a matrix where a machine cannot do the step. */
    public static boolean isAbsent(String cell) {
        return ABSENT.matcher(cell).matches();
    }

    Reading reading() {
        return reading;
    }

    Place placeOf(Grid.Line line) {
        return reading.grid().placeOf(line);
    }

    void fault(Grid.Line line, String message) {
        faults.add(placeOf(line), message);
    }

    void fault(Grid.Line line, String message, List<Answer> others) {
        faults.add(Finding.fault(message).at(placeOf(line)).offering(others));
    }

    boolean has(Field field) {
        return columns.getOrDefault(field, -1) >= 0;
    }

    boolean isEmpty(Grid.Line line, Field field) {
        return line.get(columns.getOrDefault(field, -1)).isEmpty();
    }

    String name(Grid.Line line, Field field) {
        return get(line, columns.getOrDefault(field, -1), Field.Type.NAME);
    }

    String job(Grid.Line line) {
        String name = name(line, Field.JOB);
        return reading.mannerOf(columns.getOrDefault(Field.JOB, -1)) == Manner.FOR_EACH_PART
                ? (name + " " + name(line, Field.PART)).strip()
                : name;
    }

    List<String> earlierJobsIn(Grid.Line line) {
        return line.get(earlierJobs).isEmpty() || isAbsent(line.get(earlierJobs))
                ? List.of()
                : CellLists.split(line.get(earlierJobs));
    }

    /** Its times have their column's unit. */
    List<RouteText.Step> routeIn(Grid.Line line, int column) {
        Optional<List<RouteText.Step>> route = RouteText.stepsIn(line.get(column));
        if (route.isEmpty() && !line.get(column).isEmpty() && !isAbsent(line.get(column))) {
            fault(line, Words.quote(line.get(column)) + " is not a route. Write it like Saw[8] -> Mill[20].");
        }
        return route.orElse(List.of()).stream()
                .map(step ->
                        new RouteText.Step(step.machine(), typed(line, column, step.duration(), Field.Type.DURATION)))
                .toList();
    }

    /** A cell of a matrix, where none may be empty. */
    String time(Grid.Line line, int column) {
        if (line.get(column).isEmpty()) {
            faults.add(
                    placeOf(line).inColumn(reading.nameOf(column)),
                    "the time is empty. Fill it in; 0 skips the machine.");
        }
        return get(line, column, Field.Type.DURATION);
    }

    String get(Grid.Line line, Field field, TableKind kind) {
        int column = columns.getOrDefault(field, -1);
        return typed(
                line,
                column,
                field == Field.STEP ? Words.stepNumberIn(line.get(column)) : line.get(column),
                field.typeIn(kind));
    }

    String get(Grid.Line line, int column, Field.Type type) {
        return typed(line, column, line.get(column), type);
    }

    /** The cell, or a part of it, with its column's unit. */
    String typed(Grid.Line line, int column, String cell, Field.Type type) {
        String text = withItsUnit(line, column, cell, type);
        return column >= 0
                        && column == columns.getOrDefault(Field.DURATION, -1)
                        && (bases >= 0 || !piecesInTheHeader.isEmpty())
                ? forOnePiece(text, piecesInTheHeader.isEmpty() ? line.get(bases) : piecesInTheHeader)
                : text;
    }

    private static String forOnePiece(String time, String pieces) {
        String number = time.replaceFirst(" .*", "");
        return time.isEmpty() || !pieces.matches("[1-9]\\d{0,8}")
                ? time
                : new BigDecimal(number)
                                .divide(new BigDecimal(pieces), DECIMALS, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString()
                        + time.substring(number.length());
    }

    private String withItsUnit(Grid.Line line, int column, String cell, Field.Type type) {
        if (reading.mannerOf(column) == Manner.RATE && !cell.isEmpty()) {
            return timeOfOne(line, column, rewrite(line, column, cell, Field.Type.NUMBER));
        }
        String text = cell.isEmpty() ? "" : rewrite(line, column, spelledOut(cell, column, type), type);
        if ((type != Field.Type.DURATION && type != Field.Type.MOMENT) || !Notation.isNumber(text)) {
            return text;
        }
        boolean inTheRowsUnit = type == Field.Type.DURATION
                && reading.unitOf(column) == Unit.NONE
                && !line.get(units).isEmpty();
        return inTheRowsUnit
                ? rewrite(line, column, text + " " + line.get(units), type, Notation.TYPED)
                : (text + " " + ownUnits.get(column)).strip();
    }

    private String timeOfOne(Grid.Line line, int column, String rate) {
        if (rate.isEmpty() || new BigDecimal(rate).signum() == 0) {
            return rate.isEmpty()
                    ? ""
                    : attempt(line, column, () -> {
                        throw new Refusal("at a rate of 0 the work never ends. Give a rate above 0.");
                    });
        }
        Unit unit = reading.unitOf(column);
        BigDecimal time = BigDecimal.valueOf(unit == Unit.NONE ? 1 : unit.seconds())
                .divide(new BigDecimal(rate), DECIMALS, RoundingMode.HALF_UP);
        return time.stripTrailingZeros().toPlainString() + (unit == Unit.NONE ? "" : " s");
    }

    /** What only the column can tell: that High is a weight, that 1:30 is minutes and seconds, that 46447 is a day. */
    private String spelledOut(String cell, int column, Field.Type type) {
        if (reading.useOf(column).is(Field.WEIGHT)) {
            return Priorities.rankIn(cell)
                    .filter(rank -> ranks > 0)
                    .map(rank -> String.valueOf(ranks - rank))
                    .or(() -> Priorities.weightOf(cell))
                    .orElse(cell);
        }
        return switch (reading.mannerOf(column)) {
            case MINUTES_AND_SECONDS ->
                type == Field.Type.DURATION && cell.matches("\\d{1,6}:[0-5]\\d")
                        ? 60 * Integer.parseInt(cell.replaceFirst(":.*", ""))
                                + Integer.parseInt(cell.replaceFirst(".*:", "")) + " s"
                        : cell;
            case DAY_NUMBERS ->
                DayNumbers.dateOf(cell, reading.grid().traits().dayZero()).orElse(cell);
            case CHOICE -> reading.useOf(column).is(Field.GROUP) ? String.join("|", CellLists.split(cell)) : cell;
            default -> cell;
        };
    }

    String rewrite(Grid.Line line, int column, String cell, Field.Type type) {
        return rewrite(line, column, cell, type, notation);
    }

    private String rewrite(Grid.Line line, int column, String cell, Field.Type type, Notation written) {
        return attempt(line, column, () -> written.rewrite(unlessAnError(cell), type));
    }

    /** Empty, if it is refused. */
    String attempt(Grid.Line line, int column, Supplier<String> text) {
        return faults.attempt(() -> placeOf(line).inColumn(reading.nameOf(column)), text)
                .orElse("");
    }

    private static String unlessAnError(String cell) {
        if (cell.equals(Grid.UNCALCULATED)) {
            throw new Refusal(
                    "this formula has no stored value. Open the workbook in a spreadsheet, and save it again.");
        }
        if (cell.startsWith("#") && ERROR.matcher(cell).matches()) {
            throw new Refusal(
                    Words.quote(cell) + " is a spreadsheet's error. Mend the cell's formula, or type its value.");
        }
        return cell;
    }

    List<String> notesIn(Grid.Line line) {
        return kept.stream().map(line::get).toList();
    }

    List<String> extras() {
        return kept.stream().map(reading::nameOf).toList();
    }

    /** The line as a row of that table, with the columns that are kept. */
    Row row(Grid.Line line, TableKind kind, Function<Field, String> cell) {
        Stream<String> notes =
                kind == TableKind.SCHEDULE || (kind == TableKind.PROGRESS && reading.role() != SheetRole.PROGRESS)
                        ? Stream.empty()
                        : kept.stream().map(line::get);
        return new Row(
                kind, Stream.concat(kind.fields().stream().map(cell), notes).toList(), placeOf(line));
    }

    Table table(TableKind kind) {
        return new Table(
                kind,
                extras(),
                reading.body().stream()
                        .map(line -> row(line, kind, field -> get(line, field, kind)))
                        .toList());
    }
}
