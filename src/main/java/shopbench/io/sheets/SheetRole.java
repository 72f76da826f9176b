package shopbench.io.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.io.tables.Field;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Words;

/** What a sheet is read as. */
public enum SheetRole {
    OPERATIONS(
            "Operations",
            "operations operation routes routing routings arbeitsgange operaciones gammes",
            List.of(Field.JOB, Field.MACHINE, Field.DURATION),
            Stream.of(
                            TableKind.JOBS.fields(),
                            TableKind.ROUTES.fields(),
                            List.of(
                                    Field.START,
                                    Field.PINNED,
                                    Field.PLANNED_MACHINE,
                                    Field.PLANNED_OPERATOR,
                                    Field.FROM_ROUTING,
                                    Field.ACTUAL_MACHINE),
                            TableKind.progressFields())
                    .flatMap(List::stream)
                    .toList()),
    /** A sheet of that name may as well hold jobs' own steps, so it is known by its columns. */
    ROUTINGS("Routings", "", List.of(Field.PART, Field.MACHINE, Field.DURATION), TableKind.ROUTINGS.fields()),
    SHIFTS(
            "Shifts",
            "shifts shift calendar schichten horaires turnos",
            List.of(Field.DAYS, Field.FROM, Field.TO),
            List.of(Field.MACHINE, Field.BREAK)),
    SETUPS(
            "Setups",
            "setups setup changeovers rustzeiten",
            List.of(Field.FROM, Field.TO, Field.DURATION),
            List.of(Field.MACHINE)),
    DOWNTIME(
            "Downtime",
            "downtime downtimes holidays breakdowns maintenance stillstand",
            List.of(Field.FROM, Field.TO),
            List.of(Field.MACHINE, Field.REASON)),
    SETTINGS("Settings", "settings einstellungen parametres ajustes", List.of(Field.SETTING, Field.VALUE), List.of()),
    PROGRESS(
            "Progress",
            "progress actuals fortschritt ruckmeldungen avancement",
            List.of(Field.JOB),
            TableKind.PROGRESS.fields()),
    JOBS(
            "Jobs",
            "",
            List.of(Field.JOB),
            Stream.concat(TableKind.JOBS.fields().stream(), Stream.of(Field.STATUS))
                    .toList()),
    MACHINES("Machines", "machines maschinen maquinas", List.of(Field.MACHINE), TableKind.MACHINES.fields()),
    OPERATORS("Operators", "operators", List.of(Field.OPERATOR), List.of()),
    WIDE("A column for each machine", "", List.of(), besideSteps()),
    MACHINE_ROWS("A row for each machine", "", List.of(), List.of(Field.MACHINE)),
    ROUTES("A route for each job", "", List.of(), besideSteps()),
    STEP_MACHINES("Each step's machine", "", List.of(), List.of(Field.JOB)),
    STEP_TIMES("Each step's time", "", List.of(), besideSteps()),
    IGNORED(
            "Not used",
            "readme worklists operatorworklists outsidework summary latejobs machineloads orderfinishes",
            List.of(),
            List.of());

    private final String label;
    private final String names;

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<Field> required;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Field> fields;

    SheetRole(String label, String names, List<Field> required, List<Field> optional) {
        this.label = label;
        this.names = names;
        this.required = required;
        fields = Stream.concat(required.stream(), optional.stream()).distinct().toList();
    }

    /** What a row with several steps may say of its job. A column headed Part names such rows. */
    private static List<Field> besideSteps() {
        return List.of(Field.JOB, Field.QUANTITY, Field.RELEASE, Field.DUE, Field.WEIGHT, Field.FAMILY);
    }

    /** The role that a sheet's name gives, or a file's such as shifts.csv or plan.shifts.csv. */
    public static Optional<SheetRole> named(String sheet) {
        String key = Words.key(sheet.replaceFirst("(?i)\\.(csv|tsv|txt)$", "").replaceFirst(".*\\.", ""));
        return Stream.of(values())
                .filter(role -> !key.isEmpty() && List.of(role.names.split(" ")).contains(key))
                .findFirst();
    }

    /** Whether a file has the very name of a table, such as shifts.csv. */
    public static boolean isTableName(String file) {
        return file.indexOf('.') == file.lastIndexOf('.')
                && (named(file).isPresent() || file.equalsIgnoreCase("jobs.csv"));
    }

    public String label() {
        return label;
    }

    public List<Field> required() {
        return required;
    }

    public List<Field> fields() {
        return fields;
    }

    /** Whether it has a row for each step of a job or a part. */
    public boolean listsSteps() {
        return this == OPERATIONS || this == ROUTINGS;
    }

    /** What most of its columns are, if it has several steps in a row. */
    public Optional<ColumnUse> stepUse() {
        return switch (this) {
            case WIDE -> Optional.of(ColumnUse.MACHINE_TIMES);
            case MACHINE_ROWS -> Optional.of(ColumnUse.JOB_TIMES);
            case ROUTES -> Optional.of(ColumnUse.ROUTE);
            case STEP_MACHINES, STEP_TIMES -> Optional.of(ColumnUse.STEP);
            default -> Optional.empty();
        };
    }

    /** Those of jobs, or of parts. */
    public boolean holdsSteps() {
        return holdsRoutes() || listsSteps();
    }

    public boolean holdsRoutes() {
        return this == OPERATIONS || stepUse().isPresent();
    }

    /** Whether it is a flow shop's times, either way round. */
    public boolean isFlowMatrix() {
        return this == WIDE || this == MACHINE_ROWS;
    }

    private List<ColumnUse> furtherUses() {
        List<ColumnUse> ofSteps = List.of(
                ColumnUse.UNIT,
                ColumnUse.BASE_QUANTITY,
                ColumnUse.ROUTE,
                ColumnUse.MACHINE_TIMES,
                ColumnUse.STEP_MACHINE,
                ColumnUse.STEP_TIME);
        List<ColumnUse> ofJobs = List.of(ColumnUse.EARLIER_JOBS);
        return switch (this) {
            case OPERATIONS ->
                Stream.of(List.of(ColumnUse.END), ofJobs, ofSteps)
                        .flatMap(List::stream)
                        .toList();
            case ROUTINGS -> ofSteps;
            case JOBS -> ofJobs;
            default -> stepUse().stream().toList();
        };
    }

    /** All that a column of such a sheet can be used for. */
    public List<ColumnUse> uses() {

        return Stream.of(
                        fields().stream().sorted().map(ColumnUse::of),
                        fields.contains(Field.WEIGHT) ? Stream.of(ColumnUse.RANK) : Stream.<ColumnUse>empty(),
                        furtherUses().stream(),
                        Stream.of(ColumnUse.KEPT, ColumnUse.IGNORED))
                .flatMap(uses -> uses)
                .toList();
    }
}
