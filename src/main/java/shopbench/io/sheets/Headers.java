package shopbench.io.sheets;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shopbench.io.tables.Field;
import shopbench.io.tables.Span;
import shopbench.io.tables.Words;
import shopbench.model.Unit;

/** What a column's header says besides its name. */
final class Headers {
    static final String SETTING_PREFIX = "Plan: ";
    static final String FURTHER_FILES = SETTING_PREFIX + "Tables";
    /** Columns of an export that follow from its others. */
    static final List<String> DERIVED = List.of("End", "Setup start", "Planned setup");

    private static final Pattern UNIT = Pattern.compile("(.*?)(?:[ _]in)?(?:^|[ _/(\\[]+)(?:in )?(\\p{L}+)\\.?[)\\]]?");

    private Headers() {}

    /** As in "Duration (h)", "time_min" or "Hours". */
    static Optional<Unit> unitIn(String header) {
        Matcher parts = UNIT.matcher(header);
        return parts.matches() ? Span.unitNamed(parts.group(2)) : Optional.empty();
    }

    static boolean names(String header, Field field, SheetRole role) {
        Matcher parts = UNIT.matcher(header);
        boolean timed = field == Field.DURATION || field == Field.DUE || field == Field.RELEASE;
        return field.isNamedBy(header)
                || (timed && unitIn(header).isPresent() && parts.matches() && field.isNamedBy(parts.group(1)))
                || (role == SheetRole.SETUPS
                        && field == Field.DURATION
                        && Words.key(header).matches("(setup|changeover|rustzeit).*"));
    }
}
