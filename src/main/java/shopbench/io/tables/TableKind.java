package shopbench.io.tables;

import java.util.List;
import shopbench.model.Keyword;

/** The tables of a shop. Files join the first two, and the schedule, into one table of operations. */
public enum TableKind implements Keyword {
    JOBS(List.of(Field.JOB, Field.QUANTITY, Field.RELEASE, Field.DUE, Field.WEIGHT, Field.FAMILY)),
    ROUTES(List.of(Field.JOB, Field.STEP, Field.MACHINE, Field.DURATION, Field.WHOLE)),
    MACHINES(List.of(Field.MACHINE)),
    SHIFTS(List.of(Field.MACHINE, Field.DAYS, Field.FROM, Field.TO)),
    DOWNTIME(List.of(Field.MACHINE, Field.FROM, Field.TO, Field.REASON)),
    SETUPS(List.of(Field.MACHINE, Field.FROM, Field.TO, Field.DURATION)),
    SETTINGS(List.of(Field.SETTING, Field.VALUE)),
    SCHEDULE(List.of(Field.JOB, Field.STEP, Field.MACHINE, Field.START, Field.PINNED));

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<Field> fields;

    TableKind(List<Field> fields) {
        this.fields = fields;
    }

    public List<Field> fields() {
        return fields;
    }

    public String title() {
        return name().charAt(0) + id().substring(1);
    }
}
