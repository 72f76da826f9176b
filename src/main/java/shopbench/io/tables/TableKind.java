package shopbench.io.tables;

import java.util.List;
import java.util.stream.Stream;
import shopbench.model.Keyword;

/** The tables of a shop. Files join the first two, and the schedule, into one table of operations. */
public enum TableKind implements Keyword {
    JOBS(List.of(
            Field.JOB,
            Field.QUANTITY,
            Field.RELEASE,
            Field.DUE,
            Field.WEIGHT,
            Field.FAMILY,
            Field.PART,
            Field.GOES_INTO)),
    /** The steps that jobs have of their own. */
    ROUTES(ofAStep(Field.JOB, Field.OVERRIDE)),
    /** The steps of parts. */
    ROUTINGS(ofAStep(Field.PART)),
    MACHINES(List.of(Field.MACHINE, Field.COUNT, Field.GROUP, Field.OPERATOR, Field.ATTENDED)),
    OPERATORS(List.of(Field.OPERATOR)),
    SHIFTS(List.of(Field.MACHINE, Field.DAYS, Field.FROM, Field.TO, Field.BREAK)),
    DOWNTIME(List.of(Field.MACHINE, Field.FROM, Field.TO, Field.REASON)),
    SETUPS(List.of(Field.MACHINE, Field.FROM, Field.TO, Field.DURATION)),
    PROGRESS(List.of(
            Field.JOB,
            Field.STEP,
            Field.STATUS,
            Field.ACTUAL_START,
            Field.ACTUAL_END,
            Field.PIECES_DONE,
            Field.REMAINING,
            Field.MACHINE,
            Field.OPERATOR)),
    /** What single scenarios have besides: see {@link Extra}. */
    EXTRAS(List.of(Field.SCENARIO, Field.EXTRA, Field.MACHINE, Field.DAYS, Field.FROM, Field.TO)),
    SETTINGS(List.of(Field.SETTING, Field.VALUE)),
    SCHEDULE(List.of(Field.JOB, Field.STEP, Field.MACHINE, Field.START, Field.PINNED, Field.OPERATOR));

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<Field> fields;

    @SuppressWarnings("ImmutableEnumChecker") // It is never changed.
    private final int[] columns;

    TableKind(List<Field> fields) {
        this.fields = fields;
        columns = Stream.of(Field.values()).mapToInt(fields::indexOf).toArray();
    }

    private static List<Field> ofAStep(Field owner, Field... more) {
        return Stream.concat(
                        Stream.of(
                                owner,
                                Field.STEP,
                                Field.MACHINE,
                                Field.DURATION,
                                Field.WHOLE,
                                Field.SETUP_TIME,
                                Field.TOTAL_TIME,
                                Field.BATCH_SIZE,
                                Field.QUANTITY,
                                Field.WAIT,
                                Field.AFTER,
                                Field.OPERATOR,
                                Field.ATTENDED),
                        Stream.of(more))
                .toList();
    }

    /** The columns that say what a step is, in a job's route and in a routing alike. */
    public static List<Field> stepFields() {
        return ROUTINGS.fields.subList(1, ROUTINGS.fields.size());
    }

    /** The columns that say how far a step has come. */
    public static List<Field> progressFields() {
        return PROGRESS.fields.subList(2, PROGRESS.fields.indexOf(Field.MACHINE));
    }

    public List<Field> fields() {
        return fields;
    }

    /** Or -1. */
    @SuppressWarnings("EnumOrdinal") // A large file asks millions of times.
    int columnOf(Field field) {
        return columns[field.ordinal()];
    }

    public String title() {
        return name().charAt(0) + id().substring(1);
    }
}
