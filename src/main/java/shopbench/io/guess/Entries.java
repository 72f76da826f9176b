package shopbench.io.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.cells.Grid;
import shopbench.io.sheets.ColumnUse;
import shopbench.io.sheets.Reading;
import shopbench.io.sheets.SheetRole;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.tables.Field;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.io.tables.Words;

/** Writes entries for {@code --map}, and carries them from one file to the next. */
public final class Entries {
    private Entries() {}

    /** The entry that gives a column that meaning, in that sheet alone. */
    public static String of(Reading sheet, int column, String meaning) {
        List<String> titles =
                IntStream.range(0, sheet.width()).mapToObj(sheet::titleOf).toList();
        return sheet.grid().name() + "!" + subjectOf(titles, column) + "=" + meaning;
    }

    public static String of(Grid sheet, SheetRole role) {
        return sheet.name() + "!=" + role.label();
    }

    /** The entries under which columns that are notes in the open shop are notes again, so that yesterday's choices hold for today's list. */
    public static List<String> keepingNotesOf(Tables open, Spreadsheet list) {
        boolean hasRoutings = list.readings().stream().anyMatch(sheet -> sheet.role() == SheetRole.ROUTINGS);
        List<String> entries = new ArrayList<>();
        for (Reading sheet : list.readings()) {
            List<TableKind> kinds = switch (sheet.role()) {
                case OPERATIONS, ROUTINGS, JOBS -> List.of(TableKind.JOBS, TableKind.ROUTES, TableKind.ROUTINGS);
                case MACHINES -> List.of(TableKind.MACHINES);
                case SHIFTS -> List.of(TableKind.SHIFTS);
                default -> List.of();
            };
            IntStream.range(0, sheet.width())
                    .filter(column -> kinds.stream()
                            .anyMatch(kind -> open.get(kind).extras().contains(sheet.titleOf(column))))
                    .filter(column -> sheet.useOf(column)
                            .field()
                            .filter(field -> !sheet.role().required().contains(field)
                                    && field != Field.STEP
                                    && !ProgressColumns.FIELDS.contains(field)
                                    && !(hasRoutings && field == Field.PART))
                            .isPresent())
                    .forEach(column -> entries.add(of(sheet, column, ColumnUse.KEPT.label())));
        }
        return entries;
    }

    /** The headers by which a sheet is known again under another name. None, if it has no header line. */
    public static List<String> headersOf(Grid sheet) {
        int header = sheet.lines().isEmpty() ? -1 : HeaderLine.ofList(sheet, SheetRole.OPERATIONS);
        return header < 0 ? List.of() : sheet.lines().get(header).filled().toList();
    }

    /** Those of the entries that are about that sheet, without its name. {@link #about} puts it back. */
    public static List<String> withoutTheName(Grid sheet, List<String> entries, boolean alone) {
        List<String> headers = headersOf(sheet);
        return entries.stream()
                .flatMap(written -> {
                    Mapping.Entry entry = Mapping.parse(written);
                    if (Mapping.isOfTheSheet(entry, sheet)) {
                        return Stream.of("=" + entry.meaning());
                    }
                    return written.startsWith(sheet.name() + "!")
                            ? Stream.of(written.substring(sheet.name().length() + 1))
                            : Stream.of(written).filter(any -> alone || headers.contains(entry.subject()));
                })
                .toList();
    }

    public static List<String> about(Grid sheet, List<String> nameless) {
        return nameless.stream().map(entry -> sheet.name() + "!" + entry).toList();
    }

    /** A header, or a number where there is none or it is not the only one. */
    static String subjectOf(List<String> titles, int column) {
        String title = titles.get(column);
        return title.isEmpty()
                        || title.contains("\n")
                        || titles.stream()
                                        .filter(other -> Words.isSameName(other, title))
                                        .count()
                                > 1
                ? "column " + (column + 1)
                : title;
    }
}
