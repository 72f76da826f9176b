package shopbench.io.sheets;

import java.util.Collections;
import shopbench.io.tables.Field;
import java.util.stream.IntStream;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
/** Finds a sheet's header line, below any titles. */
final class HeaderGuess {
    private static final int LINES_SEARCHED = 30;
    private static final int COLUMNS_SEARCHED = 300;

    private HeaderGuess() {}

    /** Its index, or -1 if the data begins at once. */
    static int of(Grid grid, SheetRole role) {
        List<Grid.Line> top = grid.lines().subList(0, Math.min(LINES_SEARCHED, grid.lines().size()));
        if (role == SheetRole.ROUTES) {
            return firstIn(top, line -> line.filled().anyMatch(RouteText::isRoute)) - 1;
        }
        return role.stepUse().isPresent() ? ofMatrix(top) : withMostFields(top, role);
    }

    private static int withMostFields(List<Grid.Line> top, SheetRole role) {
        List<Long> counts = top.stream()
                .map(line -> line.filled().filter(cell -> !Headers.isTime(cell)).limit(COLUMNS_SEARCHED).toList())
                .map(cells -> role.fields().stream()
                        .filter(field -> cells.stream().anyMatch(cell -> Headers.names(cell, field, role)))
                        .count())
                .toList();
        return counts.isEmpty() ? -1 : counts.indexOf(Collections.max(counts));
    }

    /** The first line that is about as full as any, unless it is a row of times. */
    private static int ofMatrix(List<Grid.Line> top) {
        long most = top.stream().mapToLong(line -> line.filled().count()).max().orElse(0);
        int first = firstIn(top, line -> line.filled().count() >= Math.max(Math.min(2, most), most - 1));
        Grid.Line line = top.get(first);
        int corner = top.stream()
                .skip(first)
                .mapToInt(each -> each.cells().indexOf(each.filled().findFirst().orElse("")))
                .min()
                .orElse(0);
        // In a narrow table, a title and a date are about as full as a row.
        if (line.filled().count() < most && first + 1 < top.size() && isAllTitles(top.get(first + 1))
                && !line.get(corner).isEmpty()) {
            return first + 1;
        }
        String label = line.get(corner);
        boolean data = !label.isEmpty()
                && Stream.of(Field.JOB, Field.MACHINE, Field.DURATION).noneMatch(field -> field.isNamedBy(label))
                && (most > 1 ? line.filled().skip(1).allMatch(Headers::isTime) : Headers.isTime(label));
        return data ? first - 1 : first;
    }

    private static boolean isAllTitles(Grid.Line line) {
        return line.filled().noneMatch(Headers::isTime);
    }

    private static int firstIn(List<Grid.Line> lines, Predicate<Grid.Line> wanted) {
        return IntStream.range(0, lines.size()).filter(index -> wanted.test(lines.get(index))).findFirst().orElse(0);
    }
}
