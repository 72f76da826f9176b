package shopbench.io.sheets;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Span;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Words;
import shopbench.model.Unit;

/** What a column's header says besides its name. */
public final class Headers {
    public static final String SETTING_PREFIX = "Plan: ";
    public static final String NOTE_PREFIX = "Note: ";
    public static final String FURTHER_FILES = SETTING_PREFIX + "Tables";
    /** Columns of an export that follow from its others. */
    public static final List<String> DERIVED = List.of("End", "Setup start", "Planned setup");

    private static final Pattern UNIT = Pattern.compile("(.*?)(?:[ _]in)?(?:^|[ _/(\\[]+)(?:in )?(\\p{L}+)\\.?[)\\]]?");

    private static final Pattern PER_PIECE = Pattern.compile("(?i)( ?/ ?| (per|pro|par|por) )\\p{L}+\\.?(?=[)\\]]?$)");

    private static final Pattern PER_SEVERAL = Pattern.compile("(?i)(?:/|per|pro|par|por)[ _]?(10{1,4})(?![\\d,.])");

    private static final Pattern TIME = Pattern.compile("-?[\\d.,:]+( ?\\p{L}+)?");
    private static final int LONGEST = 200;

    /** The columns whose header may give a unit. */
    public static final List<Field> TIMED = List.of(
            Field.DURATION, Field.DUE, Field.RELEASE, Field.SETUP_TIME, Field.TOTAL_TIME, Field.WAIT, Field.REMAINING);

    private Headers() {}

    /** Whether the cell looks like a number or a length of time, and so not like a header. */
    public static boolean isTime(String cell) {
        return Notation.isNumber(cell) || TIME.matcher(cell).matches();
    }

    /** "Saw" for "Saw (min)". */
    public static String withoutUnit(String header) {
        return (header.contains("(") || header.contains("[")) && unitIn(header).isPresent()
                ? header.replaceFirst(" *[(\\[].*", "")
                : header;
    }

    /** The header under which a note is exported, so that it does not come back as something that affects the plan. */
    public static String ofNote(String name, TableKind table) {
        Stream<Field> fields = table == TableKind.JOBS || table == TableKind.ROUTES || table == TableKind.ROUTINGS
                ? SheetRole.OPERATIONS.fields().stream()
                : table.fields().stream();
        boolean misleads = name.startsWith(SETTING_PREFIX)
                || name.startsWith(NOTE_PREFIX)
                || DERIVED.contains(name.replaceFirst(" \\(.*", ""))
                || fields.anyMatch(field -> names(name, field, SheetRole.OPERATIONS));
        return misleads ? NOTE_PREFIX + name : name;
    }

    static String withoutNotePrefix(String header) {
        return header.startsWith(NOTE_PREFIX) ? header.substring(NOTE_PREFIX.length()) : header;
    }

    /** As in "Duration (h)", "time_min", "Time (min/piece)" or "Hours". A machine named "Line D" has none. */
    public static Optional<Unit> unitIn(String header) {
        boolean timed = header.endsWith(")")
                || header.endsWith("]")
                || TIMED.stream().anyMatch(field -> names(header, field, SheetRole.SETUPS));
        return timed && header.length() <= LONGEST
                ? unitAtEndOf(PER_PIECE.matcher(header).replaceFirst(""))
                        .or(() -> unitAtEndOf(header))
                        .or(() -> unitInRemarkOf(header))
                : Optional.empty();
    }

    private static Optional<Unit> unitInRemarkOf(String header) {
        return Stream.of(remarkOf(header).split("\\P{L}+"))
                .filter(word -> word.length() > 2 && TIMED.stream().anyMatch(field -> field.isNamedBy(header)))
                .flatMap(word -> Span.unitNamed(word).stream())
                .findFirst();
    }

    private static String remarkOf(String header) {
        return header.replaceFirst("^[^(\\[]*[(\\[]?", "").replaceFirst("[)\\]]$", "");
    }

    /** The 100 of "Run (min/100 pcs)". */
    public static Optional<String> piecesIn(String header) {
        return Optional.of(PER_SEVERAL.matcher(header)).filter(Matcher::find).map(pieces -> pieces.group(1));
    }

    /** Whether what stands in its brackets, if anything, is no more than a unit. */
    static boolean isPlain(String header) {
        String remark = PER_PIECE.matcher(remarkOf(header)).replaceFirst("").replaceFirst("^in ", "");
        return remark.isEmpty()
                || piecesIn(header).isPresent()
                || remark.contains(":")
                || Span.unitNamed(remark).isPresent();
    }

    private static Optional<Unit> unitAtEndOf(String header) {
        Matcher parts = UNIT.matcher(header);
        return parts.matches() ? Span.unitNamed(parts.group(2)) : Optional.empty();
    }

    public static boolean names(String header, Field field, SheetRole role) {
        if (header.length() > LONGEST) {
            return false;
        }
        return field.isNamedBy(header)
                || (TIMED.contains(field) && namesBeforeAUnit(header, field))
                || (role == SheetRole.SETUPS
                        && field == Field.DURATION
                        && Words.key(header).matches("(setup|changeover|rustzeit).*"));
    }

    private static boolean namesBeforeAUnit(String header, Field field) {
        Matcher parts = UNIT.matcher(PER_PIECE.matcher(header).replaceFirst(""));
        return parts.matches() && Span.unitNamed(parts.group(2)).isPresent() && field.isNamedBy(parts.group(1));
    }

    /** Whether the cells are 1, 2, 3 and so on, or the same from 0. */
    public static boolean countUp(List<String> cells) {
        return IntStream.of(0, 1)
                .anyMatch(from -> IntStream.range(0, cells.size())
                        .allMatch(at -> cells.get(at).equals(String.valueOf(from + at))));
    }
}
