package shopbench.io.sheets;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Words;

/** Tells a sheet's data from the totals and repeated headers that a report puts among them. */
final class TableBody {
    private static final String TOTAL =
            "(grand|sub|sous|zwischen)?(totals?|totaux|sum|summe|somme|suma|gesamt(summe)?|(gesamt)?ergebnis)";
    private static final Pattern TOTALS = Pattern.compile(TOTAL + "(general|time|duration|hours|minutes|work)?");
    private static final Pattern SUBTOTALS = Pattern.compile(TOTAL + ".*|.*" + TOTAL);

    private TableBody() {}

    static boolean isTotal(String label) {
        return TOTALS.matcher(Words.key(label)).matches();
    }

    static List<Grid.Line> of(Grid grid, SheetRole role, int header, List<ColumnUse> uses) {
        List<Grid.Line> lines = grid.lines().subList(header + 1, grid.lines().size());
        if (role.stepUse().isPresent() || role == SheetRole.JOBS) {
            boolean totals = lines.size() > 1 && isTotal(labelOf(lines.get(lines.size() - 1)));
            lines = totals ? lines.subList(0, lines.size() - 1) : lines;
        }
        List<String> titles = header < 0 ? List.of() : grid.lines().get(header).cells();
        // A job may be named Total too, but then its row is whole.
        int[] needed = role.required().stream()
                .filter(field -> role != SheetRole.SETTINGS)
                .mapToInt(field -> uses.indexOf(ColumnUse.of(field)))
                .filter(column -> column >= 0)
                .toArray();
        int machine = role == SheetRole.OPERATIONS ? uses.indexOf(ColumnUse.of(Field.MACHINE)) : -1;
        Predicate<Grid.Line> totals = line -> (hasGapIn(line, needed) && isTotal(labelOf(line)))
                || (machine >= 0
                        && line.get(machine).isEmpty()
                        && SUBTOTALS.matcher(Words.key(labelOf(line))).matches());
        Predicate<Grid.Line> repeated = line -> line.cells().equals(titles)
                && titles.size() > 1
                && !titles.stream().skip(1).allMatch(Notation::isNumber);
        return lines.stream().filter(totals.or(repeated).negate()).toList();
    }

    private static boolean hasGapIn(Grid.Line line, int[] columns) {
        for (int column : columns) {
            if (line.get(column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static String labelOf(Grid.Line line) {
        return line.filled().filter(cell -> !Headers.isTime(cell)).findFirst().orElse("");
    }
}
