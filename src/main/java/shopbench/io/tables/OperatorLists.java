package shopbench.io.tables;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** "Ann, Bob" may be two people or one. It is two if the tables name one of them alone anywhere. */
final class OperatorLists {
    private static final Pattern BETWEEN = Pattern.compile(" *[,;/] *| or ");
    private static final List<TableKind> NAMING = List.of(TableKind.MACHINES, TableKind.ROUTES, TableKind.ROUTINGS);

    private OperatorLists() {}

    /** The tables with such lists written as Ann|Bob. */
    static Tables split(Tables tables, List<String> notes) {
        Set<String> cells =
                cellsOf(tables, NAMING, Field.OPERATOR).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> listed = cellsOf(tables, List.of(TableKind.OPERATORS), Field.OPERATOR)
                .map(Words::nameKey)
                .collect(Collectors.toSet());
        Set<String> known = Stream.of(
                        cells.stream(),
                        listed.stream(),
                        cellsOf(tables, List.of(TableKind.SHIFTS, TableKind.DOWNTIME), Field.MACHINE))
                .flatMap(names -> names)
                .flatMap(cell -> Names.split(cell).stream())
                .map(Words::nameKey)
                .collect(Collectors.toSet());
        Map<String, String> lists = new HashMap<>();
        for (String cell : cells) {
            List<String> names = BETWEEN.splitAsStream(cell).toList();
            if (names.size() < 2 || cell.contains("|") || listed.contains(Words.nameKey(cell))) {
                continue;
            }
            if (names.stream().map(Words::nameKey).anyMatch(known::contains)) {
                lists.put(cell, String.join("|", names));
                notes.add(Words.quote(cell) + " was read as a choice of operators, " + lists.get(cell) + ".");
            } else {
                notes.add(Words.quote(cell) + " was read as one operator. For a choice of people, put | between them.");
            }
        }
        Tables changed = tables;
        for (TableKind kind : lists.isEmpty() ? List.<TableKind>of() : NAMING) {
            changed = changed.with(tables.get(kind)
                    .mapped(row -> row.with(
                            Field.OPERATOR, lists.getOrDefault(row.get(Field.OPERATOR), row.get(Field.OPERATOR)))));
        }
        return changed;
    }

    private static Stream<String> cellsOf(Tables tables, List<TableKind> kinds, Field field) {
        return kinds.stream()
                .flatMap(kind -> tables.rows(kind).stream())
                .filter(row -> row.has(field))
                .map(row -> row.get(field));
    }
}
