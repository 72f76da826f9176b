package shopbench.io.sheets;

import java.util.Optional;
import shopbench.io.tables.Field;

/** What a column is read as. */
public record ColumnUse(String label, Optional<Field> field) {
    static final ColumnUse MACHINE_TIMES = new ColumnUse("A machine's times", Optional.empty());
    static final ColumnUse JOB_TIMES = new ColumnUse("A job's times", Optional.empty());
    static final ColumnUse STEP = new ColumnUse("A step", Optional.empty());
    static final ColumnUse ROUTE = new ColumnUse("The route", Optional.empty());
    static final ColumnUse KEPT = new ColumnUse("Kept as a note", Optional.empty());
    public static final ColumnUse IGNORED = new ColumnUse("Not used", Optional.empty());

    /** A column such as "Plan: Start", in which a lone CSV file carries its settings. */
    static final ColumnUse SETTING = new ColumnUse("A setting", Optional.empty());

    public static ColumnUse of(Field field) {
        return new ColumnUse(field.title(), Optional.of(field));
    }

    public boolean affectsThePlan() {
        return !equals(KEPT) && !equals(IGNORED);
    }
}
