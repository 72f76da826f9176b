package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Folders;
import shopbench.chart.Listing;
import shopbench.io.export.ReportTable;
import shopbench.io.export.WorkLists;
import shopbench.io.project.Project;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Field;
import shopbench.io.tables.NewRows;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Booking;
import shopbench.model.Job;
import shopbench.model.Mode;
import shopbench.model.Operation;
import shopbench.model.Pin;
import shopbench.model.Refusal;

/** Routings, work centres, people and assemblies in the tables: what is refused, what is noted, and what an edit carries along. */
class RealShopTablesTest {
    private static final String MONDAY = "settings / Setting,Value / Start,2027-03-01 08:00 / Unit,min";

    @TempDir
    Path folder;

    private static Project edited(Project project, TableKind kind, int row, Field field, String text) {
        return project.edited(
                        TableEdit.set(project.tables(), kind, row, kind.fields().indexOf(field), text))
                .project();
    }

    private static Project without(Project project, TableKind kind, Integer... rows) {
        return project.edited(TableEdit.remove(project.tables(), kind, Set.of(rows)))
                .project();
    }

    private static List<String> column(Project project, TableKind kind, Field field) {
        return project.tables().rows(kind).stream().map(row -> row.get(field)).toList();
    }

    private static List<Long> durations(Project project, int job) {
        return project.shop().jobs().get(job).route().stream()
                .map(Operation::shortestDuration)
                .toList();
    }

    private Project shafts() {
        return Folders.project(
                folder,
                "jobs / Job,Part,Goes into / A,Shaft,C step 20 / B,Shaft, / C,Frame,",
                "routings / Part,Step,Machine,Duration,After / Shaft,10,Saw,5, / Shaft,20,Lathe,7, / Frame,10,Lathe 2,1, / Frame,20,Mills,2,10",
                "machines / Machine,Count,Group,Operator / Saw,,,Op|Spare / Lathe,2,, / Mill,,Mills,",
                "downtime / Machine,From,To / Op,500,600 / Lathe 1,500,600");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            jobs / Job,Part / A,Shaft / B,Shalt; routings / Part,Machine,Duration / Shaft,Saw,5; jobs.csv, row 3: job B is for the part 'Shalt', which has no routing. Add its steps to Routings, or give the job steps of its own. Routings has Shaft.
            operations / Job,Machine,Duration,Goes into / A,M,1,B / B,M,1,C / C,M,1,A; machines / Machine / M; operations.csv, row 2: There is a circle: A step 1 waits for C step 1, which waits for B step 1, which waits for A step 1. Change After or Goes into
            operations / Job,Step,Machine,Duration,After / A,10,M,1,none / A,20,M,1,30 / A,30,M,1,; machines / Machine / M; row 3: There is a circle: A step 20 waits for A step 30, which waits for A step 20.
            operations / Job,Step,Machine,Duration,After / A,10,M,1, / A,20,M,1,15; machines / Machine / M; row 3: After names step 15, but job A has only '10, 20'.
            operations / Job,Machine,Duration,After / A,M,1,lunch; machines / Machine / M; row 2, After: 'lunch' does not name steps.
            operations / Job,Machine,Duration,Goes into / A,M,1,Z; machines / Machine / M; row 2: it goes into 'Z', which is no job.
            operations / Job,Machine,Duration,Goes into / A,M,1,B step 3 / B,M,1,; machines / Machine / M; it goes into step 3 of B, which has only '1'.
            operations / Job,Machine,Duration,Operator / A,M,1,Op; shifts / Machine,Days,From,To / M,Mon-Fri,08:00,16:00 / Op,Sat,08:00,16:00; operations.csv, row 2: A step 1 needs Op, who is never in when M is open. Make their weekly shifts overlap
            operations / Job,Machine,Duration,Operator,Whole / A,M,300,Op,yes; shifts / Machine,Days,From,To / Op,Mon,08:00,12:00; A step 1 must be done whole, but Op is never in for long enough
            operations / Job,Machine,Duration,Operator / A,M,1,Op; shifts / Machine,Days,From,To / Po,Mon,08:00,16:00; has a machine or an operator 'Po'. Correct it to one of: M, Op.
            operations / Job,Machine,Duration,Operator / A,M,1,m; machines / Machine / M; an operator cannot be named 'm'
            operations / Job,Machine,Duration / A,M,1; shifts / Days,From,To,Break / Mon,08:00,16:00,17:00-17:30; shifts.csv, row 2: the break 17:00-17:30 does not lie within the shift
            operations / Job,Machine,Duration / A,M,1; shifts / Days,From,To,Break / Mon,08:00,16:00,30; '30' does not say when the break is. Write it like 12:00-12:30.
            operations / Job,Machine,Duration / A,M,1; shifts / Days,From,To / 2027-03-09 to 2027-03-08,08:00,16:00; ends before it begins
            operations / Job,Machine,Duration / A,M,1; machines / Machine,Count / M,0; machines.csv, row 2, Count: '0' is not a count of machines.
            operations / Job,Machine,Duration / A,M 3,1; machines / Machine,Count / M,2; row 2: there is no M 3, since the Count of M is 2.
            operations / Job,Machine,Duration / A,M,1; machines / Machine,Count / M 2, / M,2; row 3: its Count makes a machine 'M 2', and there is one already.
            operations / Job,Machine,Duration / A,M,1; machines / Machine,Group / M, / N,M; a group cannot be named 'M'
            operations / Job,Machine,Duration,Operator / A,M,1,Op / B,M,1,Op + Help; machines / Machine / M; row 3: 'Op + Help' asks for several people at once
            operations / Job,Machine,Duration,Batch size / A,M,1,0; machines / Machine / M; a batch cannot hold 0 pieces
            operations / Job,Step,Machine,Duration,Wait / A,1,M,1,5 / A,1,N,1,6; machines / Machine / M; row 3: step 1 has Wait '6' here, but '5' on another row.
            operations / Job,Machine,Duration,Operator,Start,Pinned / A,M,60,Op,0,yes / B,N,60,Op,30,yes; machines / Machine / M; but A step 1 is pinned with Op from Mon 1 Mar 08:00 to Mon 1 Mar 09:00.
            operations / Job,Machine,Duration,Start,Pinned / A,M,60,0,yes; machines / Machine,Count / M,2; on which of 'M'? Name the machine under Planned machine
            """)
    void isRefusedWithItsPlaceAndRemedy(String table, String other, String message) {
        assertThatThrownBy(() -> Folders.project(folder, MONDAY, table, other))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            permutation; Operator / A,M,1,Op; Machine / M; cannot have operators
            permutation; After / A,M,1, / A,N,1,none; Machine / M; cannot have steps side by side
            permutation; Goes into / A,M,1,B / B,M,1,; Machine / M; cannot have assemblies
            permutation; Whole / A,M,1,; Machine,Count / M,2; M has a Count, which only a job shop can have
            permutation; Whole / A,G,1,; Machine,Group / M,G / N,G; G is a Group, which only a job shop can have
            permutation; Whole / A,M,1,; Machine,Count / M,unlimited; cannot have unlimited outside processes
            no-wait; Wait / A,M,1,2; Machine / M; cannot have waits after steps
            """)
    void aFlowShopRefusesByName(String kind, String operations, String machines, String message) {
        assertThatThrownBy(() -> Folders.project(
                        folder,
                        "settings / Setting,Value / Shop," + kind,
                        "operations / Job,Machine,Duration," + operations,
                        "machines / " + machines))
                .hasMessageContaining(message);
    }

    @Test
    void aPersonWhoIsNeverInIsLeftToTheOtherMachinesWithANote() {
        ShopFile file = ShopReader.read(
                Folders.write(
                        folder,
                        MONDAY,
                        "operations / Job,Machine,Duration,Operator / A,M,1,\"Day, Night\"",
                        "shifts / Machine,Days,From,To / *,Mon,08:00,16:00 / Night,Mon,22:00,06:00"),
                ReadOptions.DETECT);
        assertThat(file.first().rules().modes(0)).extracting(Mode::operator).containsExactly(0);
        assertThat(file.notes())
                .contains(
                        "'Day, Night' was read as a choice of operators, Day|Night.",
                        "Night is never in while M is open, so those two are not planned together.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Job,Machine,Quantity,Duration,Total time / A,M,2,5,10 / B,M,3,1,3; Total time; 13
            Job,Machine,Duration,Total time / A,M,5,5 / B,M,3, / C,M,1,1; Total time; 9
            Job,Machine,Duration,Operator / A,M,5,yes / B,N,3,yes / C,O,3,no; Operator; 5
            Job,Machine,Duration,Operators / A,M,5,1 / B,N,3,1; Operators; 5
            Job,Machine,Duration,Part / A,M,5,Lid / A,M,1,Base; Part; 6
            Job,Machine,Duration,Setup / A,M,5,Vice; Setup; 5
            Job,Step,Machine,Duration,Start,End,Operator,Wait / A,1,M,5,0,5,Op,9 / B,1,N,5,0,5,Op,9; Operator, Wait; 5
            """)
    void aColumnThatOnlyLooksLikeARuleStaysANote(String operations, String notes, long makespan) {
        Project project = Folders.project(folder, "operations / " + operations);
        assertThat(String.join(", ", project.tables().get(TableKind.ROUTES).extras()))
                .isEqualTo(notes);
        assertThat(project.schedule().makespan()).isEqualTo(makespan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            # A sum in another unit is added, as the column says, but not in silence.
            operations / Job,Machine,Quantity,Duration (min),Total time (h) / A,M,15,2,0.5; machines / Machine / M; 60; so this step takes 60 min
            operations / Job,Part,Machine,Duration / A,P,M,1; routings / Part,Machine,Duration / P,M,5; 1; Job A has steps of its own, so it takes none from the routing of P.
            operations / Job,Part,Quantity,Machine,Duration / A,P,2,, / B,,,M,1; routings / Part,Machine,Duration / P,M,5; 11;
            operations / Job,Part,Quantity / A,P,2; routings / Part,Machine,Duration / P,M,5; 10;
            operations / Job,Machine,Duration,Operator / A,M,5,Op / B,N,30,n/a; downtime / Machine,Operator,From,To / ,Op,0,20; 30; In Downtime, rows with no Machine are for the person under Operator alone.
            operations / Job,Machine,Duration,Part / A,M,5,Lid; jobs / Job,Part / A,Box; 5; kept as notes: Part
            operations / Job,Step,Machine,Duration,After / A,10,M,5, / A,20,N,7,none / A,30,M,1,"10,20"; machines / Machine / M; 8;
            """)
    void readsWhatWasMeantOrSaysWhatItTook(String table, String other, long makespan, String note) {
        ShopFile file = ShopReader.read(Folders.write(folder, table, other), ReadOptions.DETECT);
        assertThat(file.projectOf(file.first()).schedule().makespan()).isEqualTo(makespan);
        if (note == null) {
            assertThat(file.notes()).isEmpty();
        } else {
            assertThat(file.notes()).anyMatch(line -> line.contains(note));
        }
    }

    @Test
    void aBreakIsANoteInAnOlderExportAndABreakInTodays() {
        String shifts = "shifts / Machine,Days,From,To,Break / *,Mon-Fri,08:00,16:00,09:00-10:00";
        Project older = Folders.project(
                folder.resolve("old"),
                MONDAY,
                shifts,
                "operations / Job,Step,Machine,Duration,Start,End / A,1,M,120,0,120");
        assertThat(older.schedule().makespan()).isEqualTo(120);
        Exports.write(
                Report.of(Folders.project(
                        folder.resolve("new"), MONDAY, shifts, "operations / Job,Machine,Duration / A,M,120")),
                folder.resolve("plan.csv"));
        assertThat(Folders.open(folder.resolve("plan.csv")).schedule().makespan())
                .isEqualTo(180);
    }

    @Test
    void editingARoutingChangesEveryJobExceptTheStepsThatHaveStarted() {
        Project planned = shafts();
        int first = planned.schedule().start(0) == 0 ? 0 : 1;
        Project running =
                planned.replanned(new TableEdit(planned.tables()), "2").project();
        Project once = edited(running, TableKind.ROUTINGS, 0, Field.DURATION, "9");
        Project twice = edited(once, TableKind.ROUTINGS, 1, Field.DURATION, "8");
        assertThat(durations(twice, first)).containsExactly(5L, 8L);
        assertThat(durations(twice, 1 - first)).containsExactly(9L, 8L);
        assertThat(twice.shop().pins()).isEqualTo(running.shop().pins());

        Project shorter = without(running, TableKind.ROUTINGS, 0);
        assertThat(durations(shorter, first)).containsExactly(5L, 7L);
        assertThat(durations(shorter, 1 - first)).containsExactly(7L);
        for (String ending : List.of("csv", "xlsx", "shop")) {
            Exports.write(Report.of(twice), folder.resolve("plan." + ending));
            Project again =
                    edited(Folders.open(folder.resolve("plan." + ending)), TableKind.ROUTINGS, 1, Field.DURATION, "3");
            assertThat(durations(again, first)).as(ending).containsExactly(5L, 3L);
            assertThat(durations(again, 1 - first)).as(ending).containsExactly(9L, 3L);
        }
    }

    @Test
    void aNewNameIsCarriedThroughAllTables() {
        Project before = shafts();
        Project project = edited(before, TableKind.MACHINES, 1, Field.MACHINE, "Turn");
        project = edited(project, TableKind.OPERATORS, 0, Field.OPERATOR, "Sawyer");
        project = edited(project, TableKind.JOBS, 2, Field.JOB, "Z");
        project = edited(project, TableKind.ROUTINGS, 2, Field.STEP, "15");
        project = edited(project, TableKind.ROUTINGS, 3, Field.STEP, "25");
        project = edited(project, TableKind.MACHINES, 2, Field.GROUP, "");
        assertThat(column(project, TableKind.ROUTINGS, Field.MACHINE)).containsExactly("Saw", "Turn", "Turn 2", "Mill");
        assertThat(column(project, TableKind.ROUTINGS, Field.AFTER)).endsWith("15");
        assertThat(column(project, TableKind.DOWNTIME, Field.MACHINE)).containsExactly("Sawyer", "Turn 1");
        assertThat(column(project, TableKind.MACHINES, Field.OPERATOR)).startsWith("Sawyer|Spare");
        assertThat(column(project, TableKind.JOBS, Field.GOES_INTO)).startsWith("Z step 25");
        assertThat(project.shop().totalTime()).isEqualTo(before.shop().totalTime());
    }

    @ParameterizedTest
    @CsvSource({
        "MACHINES,0,MACHINE,Bandsaw",
        "MACHINES,1,MACHINE,Turning",
        "MACHINES,2,GROUP,Mills",
        "OPERATORS,0,OPERATOR,Senior",
        "ROUTINGS,0,PART,Axle",
        "ROUTINGS,0,STEP,5"
    })
    void aNewNameChangesNothingInARunningPlan(TableKind kind, int row, Field field, String name) {
        Project planned = Library.entry("pump-works").orElseThrow().project();
        Project running = planned.replanned(new TableEdit(planned.tables()), "2027-03-03 12:00")
                .project();
        Project project = edited(running, kind, row, field, name);
        assertThat(project.shop().pins()).isEqualTo(running.shop().pins());
        assertThat(Booking.allOf(project.schedule())).isEqualTo(Booking.allOf(running.schedule()));
        assertThat(project.shop().jobs())
                .extracting(Job::route)
                .isEqualTo(running.shop().jobs().stream().map(Job::route).toList());
        assertThat(project.tables().rows(TableKind.ROUTES))
                .hasSameSizeAs(running.tables().rows(TableKind.ROUTES));
    }

    @Test
    void aNewShopsStepGivesWayToARouting() {
        Project blank = Project.of(ShopBuilder.build(TableEdit.blank(LocalDate.of(2027, 3, 1))));
        Project project = blank.edited(NewRows.add(blank.tables(), TableKind.ROUTINGS, -1))
                .project();
        assertThat(durations(edited(project, TableKind.JOBS, 0, Field.PART, "Part 1"), 0))
                .containsExactly(1L);
    }

    @Test
    void anEditTellsWhatElseItDid() {
        Project project = shafts();
        assertThat(project.edited(TableEdit.set(project.tables(), TableKind.MACHINES, 0, 3, "Op|Sapre"))
                        .notes())
                .containsExactly("'Sapre' was not among the operators, and has been added. If it is a slip, undo.");
        assertThat(project.edited(TableEdit.remove(project.tables(), TableKind.JOBS, Set.of(2)))
                        .notes())
                .containsExactly("These parts have lost their assembly, and are still planned: A.");
    }

    @Test
    void whatIsStillNeededCannotGo() {
        Project project = shafts();
        assertThatThrownBy(() -> without(project, TableKind.ROUTINGS, 0, 1))
                .hasMessageContaining("job A is for the part 'Shaft', which has no routing");
        assertThatThrownBy(() -> without(project, TableKind.OPERATORS, 0, 1))
                .hasMessageContaining("Saw can only be attended by Op|Spare");
        assertThatThrownBy(() -> without(project, TableKind.MACHINES, 2))
                .hasMessageContaining("Step 20 of Frame can only be done on Mills");
        assertThatThrownBy(() -> edited(project, TableKind.MACHINES, 1, Field.COUNT, ""))
                .hasMessageContaining("there is no Lathe 2");
        assertThat(column(without(project, TableKind.JOBS, 2), TableKind.JOBS, Field.GOES_INTO))
                .containsExactly("", "");
        assertThat(without(project, TableKind.OPERATORS, 0).schedule().operatorName(0))
                .isEqualTo("Spare");
    }

    @Test
    void aSecondMachineLeavesStartedWorkOnTheFirst() {
        Project planned = shafts();
        Project running =
                planned.replanned(new TableEdit(planned.tables()), "2").project();
        Project project = edited(running, TableKind.MACHINES, 0, Field.COUNT, "2");
        assertThat(project.shop().pins())
                .extracting(Pin::operation)
                .isEqualTo(running.shop().pins().stream().map(Pin::operation).toList());
        assertThat(project.schedule().machineName(0)).isEqualTo("Saw 1");
    }

    @Test
    void tomorrowsOrderListTakesTheOpenRoutings() {
        Project project = shafts();
        Source list = ShopReader.load(
                List.of(Folders.write(folder.resolve("new"), "orders / Job,Part,Quantity / B,Shaft, / D,Shaft,3")
                        .resolve("orders.csv")),
                ReadOptions.DETECT);
        Tables tables = ((Source.Sheets) list)
                .understood(ReadOptions.DETECT)
                .understand(project.tables(), TableOptions.DETECT)
                .tables();
        assertThat(durations(project.edited(new TableEdit(tables)).project(), 1))
                .containsExactly(15L, 21L);
    }

    @Test
    void everyTableTakesANewRow() {
        Project project = shafts();
        for (TableKind kind : List.of(TableKind.ROUTES, TableKind.ROUTINGS, TableKind.OPERATORS, TableKind.JOBS)) {
            Project longer =
                    project.edited(NewRows.add(project.tables(), kind, -1)).project();
            assertThat(longer.tables().rows(kind))
                    .hasSize(project.tables().rows(kind).size() + 1);
            assertThat(durations(longer, 0)).containsExactly(5L, 7L);
        }
    }

    @Test
    void peopleAndOutsideWorkHaveTheirLists() {
        Project project = Folders.project(
                folder,
                MONDAY,
                "operations / Job,Machine,Setup time,Duration,Total time / A,Lathe,30,60, / A,Plater,,,2 d / A,Bench,,10,",
                "machines / Machine,Count,Operator,Attended / Lathe,,Op,setup / Plater,unlimited,,");
        assertThat(new WorkLists(project).apart().stream().map(ReportTable::toListing))
                .extracting(
                        Listing::title,
                        listing -> String.join(", ", listing.rows().get(0)))
                .containsExactly(
                        tuple(
                                "Work list: Lathe",
                                "Mon 1 Mar 08:00, Mon 1 Mar 09:30, A, 1, 1 h 30 min, Op (setup), Plater"),
                        tuple("Work list: Bench", "Wed 3 Mar 09:30, Wed 3 Mar 09:40, A, 3, 10 min"),
                        tuple("Work list: Op", "Mon 1 Mar 08:00, Mon 1 Mar 08:30, Lathe, A, 1, 30 min (setup), Plater"),
                        tuple("Outside work", "Plater, Mon 1 Mar 09:30, Wed 3 Mar 09:30, A, 2, 48 h, Lathe, Bench"));
    }
}
