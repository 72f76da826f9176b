package shopbench.io.sheets;

import java.util.Optional;
import shopbench.io.tables.Field;

/** What a column is read as. Its label is also the meaning that {@code --map} takes. */
public record ColumnUse(String label, Optional<Field> field) {
    public static final ColumnUse MACHINE_TIMES = named("A machine's times");
    public static final ColumnUse JOB_TIMES = named("A job's times");
    public static final ColumnUse STEP = named("A step");
    public static final ColumnUse ROUTE = named("Route");

    /** These two come in pairs, as in Machine 1, Time 1, Machine 2, Time 2. */
    public static final ColumnUse STEP_MACHINE = named("A step's machine");

    public static final ColumnUse STEP_TIME = named("A step's time");

    /** A weight, but the lowest number matters most. */
    public static final ColumnUse RANK = new ColumnUse("Rank", Optional.of(Field.WEIGHT));

    /** With Start it gives the duration. */
    public static final ColumnUse END = named("End");

    /** Each row's own unit for its times. */
    public static final ColumnUse UNIT = named("Unit");

    /** For how many pieces the row's Duration is. */
    public static final ColumnUse BASE_QUANTITY = named("Base quantity");

    public static final ColumnUse EARLIER_JOBS = named("After jobs");
    public static final ColumnUse KEPT = named("Note");
    public static final ColumnUse IGNORED = named("Not used");

    /** A column such as "Plan: Start", in which a lone CSV file carries its settings. */
    public static final ColumnUse SETTING = named("A setting");

    private static ColumnUse named(String label) {
        return new ColumnUse(label, Optional.empty());
    }

    public static ColumnUse of(Field field) {
        return new ColumnUse(field.title(), Optional.of(field));
    }

    public boolean is(Field wanted) {
        return field.isPresent() && field.get() == wanted;
    }

    public boolean affectsThePlan() {
        return !equals(KEPT) && !equals(IGNORED);
    }

    /** Whether its cells name machines and their times, several to a row. */
    public boolean holdsVisits() {
        return equals(MACHINE_TIMES) || equals(ROUTE) || equals(STEP_MACHINE) || equals(STEP_TIME);
    }

    /** Whether a sheet may have several such columns. */
    public boolean repeats() {
        return holdsVisits() || equals(JOB_TIMES) || equals(STEP) || equals(SETTING) || !affectsThePlan();
    }
}
