package shopbench.io.guess;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import shopbench.io.findings.Answer;
import shopbench.io.findings.Finding;
import shopbench.io.sheets.ColumnUse;
import shopbench.io.sheets.Manner;
import shopbench.io.sheets.Priorities;
import shopbench.io.sheets.SheetRole;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Words;

/** Where it is open what makes one job, and which job matters most. */
final class JobAmbiguities {

    private JobAmbiguities() {}

    static void settle(Draft draft, List<Draft> all) {
        draft.columnOf(Field.JOB).ifPresent(jobs -> settleParts(draft, jobs));
        if (draft.holdsSteps()
                && draft.dictatedRole().isEmpty()
                && all.stream().filter(Draft::holdsSteps).count() > 1
                && isOfThePast(Words.stemOf(draft.grid().name()))) {
            draft.report(Finding.guess(
                    "its work is planned too, although its name speaks of the past.",
                    "Is that work still to do?",
                    List.of(
                            draft.answer("work that is still to do", draft.role()),
                            draft.answer("a plan without this sheet", SheetRole.IGNORED))));
        }

        draft.columnOf(Field.WEIGHT)
                .filter(column -> !draft.isUseDictated(column))
                .ifPresent(weights ->
                        settleRanks(draft, weights, all.stream().anyMatch(other -> other.has(Field.DUE))));
    }

    private static boolean isOfThePast(String sheet) {
        return ProgressColumns.isOver(sheet) || Words.key(sheet).matches("archive?|history|old|backup");
    }

    /** An order may have a line, or a route, for each of several parts. */
    private static void settleParts(Draft draft, SheetColumn jobs) {
        Optional<SheetColumn> parts = draft.columnOf(Field.PART)
                .or(() -> draft.open()
                        .filter(column -> column.speaksFor(Field.PART))
                        .findFirst())
                .filter(column -> !jobs.determines(column))
                .or(() -> draft.open()
                        .filter(column -> !draft.has(Field.PART) && beginsTheStepsAnew(draft, jobs, column))
                        .findFirst());
        if (parts.isEmpty() || (draft.role() != SheetRole.JOBS && draft.role() != SheetRole.OPERATIONS)) {
            return;
        }
        boolean stepsBeginAgain = draft.columnOf(Field.STEP)
                .filter(steps -> !jobs.isUniqueWith(List.of(steps))
                        && jobs.isUniqueWith(List.of(steps, parts.get()))
                        && !steps.determines(parts.get()))
                .isPresent();
        boolean ownLines = draft.role() == SheetRole.JOBS && jobs.isUniqueWith(List.of(parts.get()));
        if (!draft.isMannerDictated(jobs) && (stepsBeginAgain || ownLines)) {
            draft.take(jobs, Manner.FOR_EACH_PART);
            draft.report(Finding.note("an order was read as a job for each "
                    + Words.quote(parts.get().name()) + " that it has."));
        }
        if (draft.mannerOf(jobs) == Manner.FOR_EACH_PART) {
            draft.use(parts.get(), Field.PART);
        }
    }

    /** As an assembly's number or a suffix does, beside the job's. */
    private static boolean beginsTheStepsAnew(Draft draft, SheetColumn jobs, SheetColumn column) {
        List<String> cells = column.cells();
        return draft.columnOf(Field.STEP)
                .filter(steps -> column.index() == jobs.index() + 1
                        && column.index() < steps.index()
                        && column.holdsIds()
                        && column.repeats()
                        && !column.speaksFor(Field.MACHINE)
                        && IntStream.range(1, cells.size())
                                .anyMatch(row -> jobs.cells()
                                                .get(row)
                                                .equals(jobs.cells().get(row - 1))
                                        && CellKinds.numberIn(steps.cells().get(row))
                                                < CellKinds.numberIn(
                                                        steps.cells().get(row - 1))
                                        && !cells.get(row).equals(cells.get(row - 1))))
                .isPresent();
    }

    private static void settleRanks(Draft draft, SheetColumn weights, boolean matters) {
        LongSummaryStatistics numbers = weights.distinct().stream()
                .flatMap(cell -> Priorities.rankIn(cell).stream())
                .mapToLong(Long::longValue)
                .summaryStatistics();
        if (numbers.getCount() == 0) {
            return;
        }
        Answer highest = draft.answer(numbers.getMax() + " as the most urgent", weights, Field.WEIGHT.title());
        Answer lowest = draft.answer(numbers.getMin() + " as the most urgent", weights, ColumnUse.RANK.label());
        String read = Words.quote(weights.name()) + " was read so that ";
        if (weights.title().has(Term.RANK)
                || weights.any(cell ->
                        !Notation.isNumber(cell) && Priorities.rankIn(cell).isPresent())) {
            draft.use(weights, ColumnUse.RANK);
            draft.report(Finding.note(read + numbers.getMin() + " is the most urgent."));
        } else if (matters
                && numbers.getMin() < numbers.getMax()
                && weights.title().has(Term.PRIORITY)
                && !weights.title().has(Term.WEIGHT)) {
            draft.report(Finding.guess(
                    read + numbers.getMax() + " is the most urgent, and " + numbers.getMin() + " the least.",
                    "Is priority " + numbers.getMin() + " first or last?",
                    List.of(highest, lowest)));
        }
    }
}
