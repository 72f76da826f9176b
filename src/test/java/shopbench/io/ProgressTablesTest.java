package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Folders;
import shopbench.io.project.Project;
import shopbench.io.tables.Row;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.model.Actual;
import shopbench.model.Schedule;

class ProgressTablesTest {
    private static final String ROUTE =
            "operations / Job,Step,Machine,Setup time,Duration,Quantity / A,10,Saw,30,2,100 / A,20,Mill,,1, / B,10,Saw,,5,1";

    @TempDir
    Path folder;

    private Schedule reported(String now, String progress) {
        return Folders.project(
                        folder,
                        ROUTE,
                        "settings / Setting,Value / Now," + now,
                        "progress / Job,Step,Status,Actual start,Actual end,Pieces done,Remaining,Machine / "
                                + progress)
                .schedule();
    }

    /** The step takes 30 + 100 × 2, and began at 10. */
    @ParameterizedTest
    @CsvSource({
        "'started,10,,,', 240",
        "'started,10,,40,', 220",
        "'started,10,,40,15', 115",
        "'started,10,,0,', 240",
        "',10,,100,', 100",
        "'done,10,95,,', 95"
    })
    void aStartedStepGoesOnAtNowForWhatIsLeft(String report, long end) {
        Schedule schedule = reported("100", "A,10," + report + ",");

        assertThat(schedule.start(0)).isEqualTo(10);
        assertThat(schedule.end(0)).isEqualTo(end);
        assertThat(List.of(schedule.start(1), schedule.start(2))).containsOnly(Math.max(100, end));
    }

    @ParameterizedTest
    @CsvSource({"Failed, 0", "On hold, 2"})
    void aLogWithNoOpenWorkIsPlannedAsItIs(String status, int facts) {
        Project project = Folders.project(
                folder,
                "log / Job,Machine,Duration,Status,Actual end / A,M,4,Completed,4 / B,M,4,Delayed,9 / C,M,4," + status
                        + ",");

        assertThat(project.shop().progress().actuals()).hasSize(facts);
    }

    @Test
    void anOverrunLeavesTheThreeStepsAfterItAsReported() {
        Project project = Folders.project(
                folder,
                "operations / Job,Step,Machine,Duration,Start,Status,Actual start,Actual end / A,1,Lathe,240,0,done,0,270 / A,2,Mill,60,240,done,240,300"
                        + " / A,3,Grinder,60,300,started,300, / A,4,Plater,900,360,started,330, / B,1,Lathe,50,240,,,",
                "settings / Setting,Value / Now,340");

        assertThat(Folders.starts(project.schedule())).containsExactly(0L, 240L, 300L, 330L, 340L);
        assertThat(project.schedule().end(0)).isEqualTo(270);
    }

    @Test
    void workMayBeReportedOnAnotherMachineAndBeforeThePlanBegan() {
        Schedule schedule = Folders.project(
                        folder,
                        ROUTE,
                        "settings / Setting,Value / Start,2027-03-01 / Unit,min",
                        "shifts / Days,From,To / Mon-Fri,08:00,16:00",
                        "progress / Job,Step,Actual start,Machine / A,10,2027-02-26 15:00,Mill")
                .schedule();

        assertThat(schedule.machineName(0)).isEqualTo("Mill");
        assertThat(schedule.shop().scale().formatTime(schedule.start(0))).isEqualTo("Fri 26 Feb 15:00");
        assertThat(schedule.shop().scale().formatTime(schedule.end(0))).isEqualTo("Mon 1 Mar 10:50");
    }

    @ParameterizedTest
    @CsvSource({
        "'A,10,halfway,,,,,', 'halfway'' is not a status'",
        "'A,10,done,50,40,,,', before it starts",
        "'A,10,done,,,,,Sw', 'Sw'', which is no machine'"
    })
    void whatCannotBeMeantIsRefusedWithItsRow(String row, String why) {
        assertThatThrownBy(() -> reported("100", row))
                .hasMessageContaining("progress.csv")
                .hasMessageContaining(why);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop", "xlsx", "csv"})
    void progressComesBackFromEveryExport(String ending) {
        Project project = Folders.project(
                folder.resolve("in"),
                ROUTE,
                "settings / Setting,Value / Now,300 / Name,plan",
                "progress / Job,Step,Status,Pieces done / A,10,done, / A,20,started,30 / C,10,done,");
        Path file = folder.resolve("plan." + ending);

        Exports.write(Report.of(project), file);

        assertThat(Folders.open(file).schedule()).isEqualTo(project.schedule());
        assertThat(Folders.open(file).tables().rows(TableKind.PROGRESS))
                .isEqualTo(project.tables().rows(TableKind.PROGRESS))
                .hasSize(3);
    }

    @Test
    void factsFollowANewNameAndOutliveAnEditOfTheirStep() {
        Project project = Folders.project(folder, ROUTE, "progress / Job,Step,Actual start,Actual end / A,10,5,200");

        for (List<Object> edit : List.<List<Object>>of(
                List.of(TableKind.JOBS, 0, "Z"),
                List.of(TableKind.MACHINES, 0, "Cut"),
                List.of(TableKind.ROUTES, 1, "15"),
                List.of(TableKind.ROUTES, 3, "9"))) {
            project = project.edited(TableEdit.set(
                            project.tables(), (TableKind) edit.get(0), 0, (int) edit.get(1), (String) edit.get(2)))
                    .project();
        }

        assertThat(project.shop().describe(0) + " " + project.schedule().machineName(0))
                .isEqualTo("Z step 15 Cut");
        assertThat(project.shop().progress().actuals()).containsExactly(Actual.done(0, 0, 5, 200));
    }

    @Test
    void theFirstReportKeepsWhatAReplanHadTakenAsStarted() {
        Project plan = Folders.project(folder, ROUTE);
        Project replanned = plan.replanned(new TableEdit(plan.tables()), "250").project();
        Row overrun = Row.of(TableKind.PROGRESS, "A", "10", "done", "", "245");

        Project reported = replanned
                .edited(new TableEdit(replanned.tables().plus(overrun)))
                .project();

        assertThat(Folders.starts(reported.schedule())).isEqualTo(Folders.starts(replanned.schedule()));
        assertThat(reported.schedule().end(0)).isEqualTo(245);
        assertThat(reported.shop().progress().actuals()).hasSize(3);
    }
}
