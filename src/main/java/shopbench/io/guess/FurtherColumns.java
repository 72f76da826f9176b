package shopbench.io.guess;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shopbench.io.cells.Grid;
import shopbench.io.sheets.CellLists;
import shopbench.io.sheets.ColumnUse;
import shopbench.io.sheets.Headers;
import shopbench.io.sheets.Priorities;
import shopbench.io.sheets.SheetRole;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Span;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Words;
import shopbench.model.Unit;

/** Gives a sheet's remaining columns the fields that their words speak for, as far as their cells fit. */
final class FurtherColumns {
    private static final Pattern MASS = Pattern.compile("(?i).*[(\\[] *(kg|g|t|lbs?|tons?|tonnes?) *[)\\]]");

    /** The share of a sum that may have been rounded away. */
    private static final double ROUNDING = 0.02;

    /** Those that only a documented name gives in a table of steps, since a wrong one would move or refuse work. */
    private static final Set<Field> BY_NAME_ONLY = Set.of(Field.START, Field.TOTAL_TIME, Field.PART);

    private static final Pattern CAVITIES =
            Pattern.compile("(no|number)?(of)?(cavit(y|ies|aten)|cavidades|empreintes)");
    private static final Pattern BASE_QUANTITY =
            Pattern.compile("(base|basis)(qty|quantity|menge)|quantitedebase|(cantidad|quantidade)base");

    private final Draft draft;

    private FurtherColumns(Draft draft) {
        this.draft = draft;
    }

    static void assign(Draft draft) {
        FurtherColumns columns = new FurtherColumns(draft);
        if (!draft.isExported()) {
            columns.placeByCells(
                    ColumnUse.BASE_QUANTITY,
                    column ->
                            BASE_QUANTITY.matcher(Words.key(column.header())).matches() && column.holdsWholeNumbers());
        }
        List<Field> given = draft.role().listsSteps() ? draft.role().required() : List.of();
        // Beside a whole route, a total or a setup time is not each step's.
        List<Field> ofTheRoute = draft.holdsVisits() && !Shape.rowsAreSteps(draft)
                ? List.of(Field.TOTAL_TIME, Field.SETUP_TIME, Field.WAIT)
                : List.of();
        ProgressColumns.assign(draft);
        draft.role().fields().stream()
                .filter(field -> !given.contains(field)
                        && !ofTheRoute.contains(field)
                        && !ProgressColumns.FIELDS.contains(field)
                        && !draft.isSettled(field))
                .forEach(columns::place);
        draft.open()
                .filter(columns::followsFromTheStart)
                .toList()
                .forEach(column -> draft.use(column, ColumnUse.IGNORED));
        if (!draft.isExported()) {

            columns.placeByCells(
                    ColumnUse.UNIT,
                    column -> (column.title().has(Term.PIECE, Term.TIME) || column.isUnknown())
                            && column.only(cell -> cell.length() > 1 || cell.equals("h"))
                            && column.only(cell -> Span.unitNamed(cell).isPresent()));
            columns.placeByCells(ColumnUse.EARLIER_JOBS, columns::namesEarlierJobs);
        }
    }

    /** A filled column goes before an empty one, and then the likelier name. */
    private void place(Field field) {
        draft.open()
                .filter(column -> Headers.names(column.header(), field, draft.role())
                        ? fitsItsName(column, field)
                        : fitsItsWords(column, field))
                .map(column -> Candidate.of(
                        column,
                        field,
                        column.isEmpty()
                                ? -2
                                : field == Field.STEP && !column.title().has(Term.SEQUENCE) && !column.isTitled(field)
                                        ? -0.2
                                        : 0))
                .min(Candidate.LIKELIEST_FIRST)
                .ifPresent(best -> draft.use(best.column(), field));
    }

    private void placeByCells(ColumnUse use, Predicate<SheetColumn> test) {
        if (draft.role().uses().contains(use) && !draft.has(use)) {
            draft.open().filter(test).findFirst().ifPresent(column -> draft.use(column, use));
        }
    }

    /**
     * An Operation column may hold descriptions, a Weight column kilograms, and a Setup column the name of a fixture. Under the
     * field's own title, what cannot be read is a fault to be told.
     */
    private boolean fitsItsName(SheetColumn column, Field field) {
        boolean sure = column.isTitled(field) || column.isEmpty();
        return switch (field) {
            case STEP -> column.any(Words::isStep) || (column.isEmpty() && column.isTitled(field));
            case WEIGHT ->
                !MASS.matcher(column.header()).matches()
                        && (column.isEmpty() || column.any(cell -> cell.matches("-?\\d.*") || isAPriority(cell)));
            case SETUP_TIME, WAIT, BATCH_SIZE -> sure || column.any(Headers::isTime) || column.holdsListsOfTimes();
            case RELEASE, DUE, QUANTITY ->
                sure || column.any(cell -> cell.chars().anyMatch(Character::isDigit));
            case TOTAL_TIME -> (sure || column.any(Headers::isTime)) && !isAProduct(draft, column);
            case AFTER ->
                !namesEarlierJobs(column) && (sure || column.any(cell -> CellKinds.isReadable(cell, Field.Type.STEPS)));
            case ATTENDED, OVERRIDE, COUNT, BREAK ->
                sure || column.any(cell -> CellKinds.isReadable(cell, field.typeIn(TableKind.ROUTES)));
            case OPERATOR -> !saysHowMany(column);
            case PART -> draft.role() != SheetRole.OPERATIONS || namesOnePartForEachJob(draft, column, new HashMap<>());
            default -> true;
        };
    }

    private boolean fitsItsWords(SheetColumn column, Field field) {
        boolean sequence =
                field == Field.STEP && draft.has(draft.role().required().get(0)) && column.wordsFor(field) >= Cues.WEAK;
        boolean changeover = field == Field.DURATION && column.speaksFor(Field.SETUP_TIME);
        boolean anothers = draft.role().fields().stream()
                .anyMatch(other -> column.isNamed(other)
                        && !draft.role().required().contains(other)
                        && other != Field.PART
                        && other != Field.STEP);
        if (!draft.isExported() && !anothers && field == Field.BATCH_SIZE) {
            return CAVITIES.matcher(Words.key(column.header())).matches() && column.holdsWholeNumbers();
        }
        if (!draft.isExported() && field == Field.QUANTITY && !column.speaksFor(field)) {
            return countsPieces(column) && draft.open().noneMatch(other -> other.speaksFor(field));
        }
        // To lose one of these over a word that is not known would be worse than to take it.
        boolean plainly = (field == Field.SETUP_TIME
                        && column.wordsFor(field) >= Cues.WEAK
                        && column.title().unit() != Unit.NONE)
                || (field == Field.DUE
                        && column.holdsDates()
                        && ((column.title().has(Term.DUE) && column.wordsFor(field) >= Cues.WEAK)
                                || column.title().terms().equals(List.of(Term.REQUIRED))));
        if (draft.isExported()
                || anothers
                || !(column.speaksFor(field) || plainly || sequence || changeover)
                || (BY_NAME_ONLY.contains(field) && draft.role().holdsRoutes())) {
            return false;
        }
        return switch (field) {
            case STEP ->
                column.only(Words::isStep) && (column.speaksFor(field) ? ordersTheSteps(column) : startsAgain(column));
            case DURATION, SETUP_TIME -> column.holdsTimes() || column.holdsListsOfTimes();
            case QUANTITY -> column.only(Notation::isNumber);
            case COUNT ->
                column.only(cell -> cell.matches("[1-9]\\d?"))
                        && (!column.title().terms().equals(List.of(Term.MACHINE))
                                || column.header().endsWith("s"));
            case RELEASE, DUE -> (column.holdsTimes() || (column.holdsDates() && mayHaveDates())) && isOfTheJob(column);
            case WEIGHT -> column.only(cell -> cell.matches("\\d{1,6}") || isAPriority(cell)) && isOfTheJob(column);
            case FAMILY -> !column.isEmpty() && isOfTheJob(column);
            default -> !column.isEmpty();
        };
    }

    /** Whatever else its header says, such as Input or Released. */
    static boolean countsPieces(SheetColumn column) {
        return column.title().has(Term.QUANTITY)
                && !column.title().has(Term.OTHER, Term.MACHINE, Term.OPERATOR, Term.TIME, Term.STATUS)
                && !column.header().matches("(?i).*complet.*")
                && column.title().unit() == Unit.NONE
                && column.only(Notation::isNumber);
    }

    /** A first date would need a start and a unit, and so refuse a table that is whole by its documented names. */
    private boolean mayHaveDates() {
        return !draft.role().holdsRoutes()
                || !draft.isPlain()
                || draft.columns().stream()
                        .anyMatch(column ->
                                column.holdsDates() && (column.isNamed(Field.RELEASE) || column.isNamed(Field.DUE)));
    }

    private static boolean isAPriority(String cell) {
        return Priorities.weightOf(cell).isPresent() || Priorities.rankIn(cell).isPresent();
    }

    private boolean isOfTheJob(SheetColumn column) {
        return draft.owner().map(job -> job.determines(column)).orElse(true);
    }

    /** One number for all of a job's rows is the job's own. */
    private boolean ordersTheSteps(SheetColumn column) {
        return column.cells().stream().noneMatch(String::isEmpty)
                && draft.owner()
                        .map(job -> job.isUnique()
                                || !job.determines(column)
                                || column.distinct().size() == 1)
                        .orElse(true);
    }

    private boolean startsAgain(SheetColumn column) {
        return column.repeats()
                && column.distinct().contains("1")
                && draft.owner()
                        .filter(job -> job.repeats() && job.isUniqueWith(List.of(column)))
                        .isPresent();
    }

    /** Where each job is one row, what comes before it is another job. */
    private boolean namesEarlierJobs(SheetColumn column) {
        return column.title().has(Term.AFTER)
                && draft.columnOf(Field.JOB)
                        .filter(job -> job.isUnique()
                                && column.any(
                                        cell -> CellLists.split(cell).stream().anyMatch(job.distinct()::contains)))
                        .isPresent();
    }

    /** Yes and no, or small numbers under Operators, say whether and how many, and not who. */
    private static boolean saysHowMany(SheetColumn column) {
        boolean plural = Words.key(column.header()).endsWith("s");
        return column.any(cell -> !cell.equalsIgnoreCase("no"))
                && column.only(
                        cell -> cell.matches("(?i)yes|no|true|false") || (plural && cell.matches("\\d([.,]\\d+)?")));
    }

    /** A total that is Quantity times Duration wherever it is given, with the Setup time or without, only repeats those. */
    static boolean isAProduct(Draft draft, SheetColumn totals) {
        int quantity = draft.columnOf(Field.QUANTITY).map(SheetColumn::index).orElse(-1);
        int duration = draft.columnOf(Field.DURATION).map(SheetColumn::index).orElse(-1);
        int setup = draft.columnOf(Field.SETUP_TIME).map(SheetColumn::index).orElse(-1);
        List<Integer> given = IntStream.range(0, totals.cells().size())
                .filter(row -> !totals.cells().get(row).isEmpty())
                .boxed()
                .toList();
        ToDoubleBiFunction<Integer, Integer> number = (row, column) -> column < 0
                ? Double.NaN
                : CellKinds.numberIn(draft.columns().get(column).cells().get(row));
        return given.size() > 1
                && !draft.isExported()
                && given.stream().allMatch(row -> {
                    double total = number.applyAsDouble(row, totals.index());
                    double rest = total
                            - (quantity < 0 ? 1 : number.applyAsDouble(row, quantity))
                                    * number.applyAsDouble(row, duration);
                    return Math.abs(rest) <= ROUNDING * total
                            || Math.abs(rest - number.applyAsDouble(row, setup)) <= ROUNDING * total;
                });
    }

    /** Whether the column agrees with itself and with the parts by job that are known, to which it is added. */
    static boolean namesOnePartForEachJob(Draft draft, SheetColumn column, Map<String, String> parts) {
        int jobs = draft.columnOf(Field.JOB).map(SheetColumn::index).orElse(-1);
        String job = "";
        for (Grid.Line line : jobs < 0 ? List.<Grid.Line>of() : draft.below().toList()) {
            job = line.get(jobs).isEmpty() ? job : line.get(jobs);
            String part = line.get(column.index());
            if (!part.isEmpty() && !Words.isSameName(part, parts.computeIfAbsent(job, first -> part))) {
                return false;
            }
        }
        return true;
    }

    /** The ends and setups that an export gives beside its starts. */
    private boolean followsFromTheStart(SheetColumn column) {
        int start = draft.columnOf(Field.START).map(SheetColumn::index).orElse(-1);
        return Headers.DERIVED.contains(column.header().replaceFirst(" \\(.*", ""))
                && draft.below()
                        .allMatch(line -> line.get(column.index()).isEmpty()
                                || (!line.get(start).isEmpty()
                                        && line.get(column.index()).matches("\\d.*")));
    }
}
