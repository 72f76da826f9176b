package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Folders;

/** "Why late" begins with the real cause. The late job is A throughout. */
class LateCauseTest {
    @TempDir
    Path folder;

    private List<String> whyLate(String operations, String downtime) {
        Schedule schedule = Folders.project(
                        folder,
                        "operations / Job,Machine,Duration,Start,Due,Release,Goes into,Operator,Wait / " + operations,
                        "downtime / Machine,From,To,Reason / " + (downtime == null ? "*,900,901," : downtime))
                .schedule();
        return new Waits(schedule).whyLate(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            A,M,2,21,10,20,,, / B,M,1,20,,,,,; ; Its material arrives too late: it is released at 20.
            A,M,2,21,10,,,, / B,Saw,20,0,,,A,, / C,M,1,20,,,,,; ; It waits for its part B, which is ready at 20.
            A,M,2,20,10,,,Op, / B,Saw,19,0,,,,Op, / C,M,1,19,,,,,; ; It waits for Op.
            A,M,2,20,10,,,Op,; Op,0,20,Ill; It waits for Op, who is not in when needed.
            # Whichever comes last holds it, though both are too late.
            A,M,2,50,10,40,,, / B,Saw,50,0,,,A,,; ; It waits for its part B, which is ready at 50.
            A,M,2,50,10,50,,, / B,Saw,40,0,,,A,,; ; Its material arrives too late: it is released at 50.
            # The operator is busy too, but at that very machine.
            A,M,2,20,10,,,Op, / B,M,20,0,,,,Op,; ; It waits for M.
            # Its part and its material come in time.
            A,M,2,20,10,3,,, / B,Saw,5,0,,,A,, / C,M,20,0,,,,,; ; It waits for M.
            A,M,2,20,10,,,,; M,0,20,Service; It waits for M, which has downtime.
            A,M,2,20,10,,,,; ; Its step 1 is held back until 20.
            A,M,2,1,10,1,,,30; ; Its own steps need more time than it has, above all the wait of 30 after M.
            """)
    void namesTheCauseFirst(String operations, String downtime, String cause) {
        assertThat(whyLate(operations, downtime)).first().isEqualTo(cause);
    }

    @Test
    void daysOffCountInFullAndNotJustTheirWorkingHours() {
        Schedule schedule = Folders.project(
                        folder,
                        "settings / Setting,Value / Start,2027-03-01 08:00 / Unit,h",
                        "operations / Job,Machine,Duration,Due,Operator / A,M,1,2027-03-01 12:00,Op",
                        "shifts / Machine,Days,From,To / *,Mon-Fri,08:00,16:00 / Op,Thu,08:00,16:00")
                .schedule();
        assertThat(new Waits(schedule).whyLate(0)).first().isEqualTo("It waits for Op, who is not in when needed.");
    }

    @Test
    void tellsWhatFillsAWaitForAPerson() {
        assertThat(whyLate(
                        "A,M,2,20,10,,,Op, / B,Saw,12,0,,,,Op, / C,M,3,0,,,,, / D,Drill,1,0,,,A,,",
                        "Op,12,20,Training"))
                .endsWith(
                        "Step 1 needs D, which is ready at 1.",
                        "Step 1 waits 19 for Op: 2 behind C, 9 while Op attends B, 8 while Op is away (Training).");
    }

    @Test
    void theCriticalPathRunsThroughPeopleWaitsAndParts() {
        Schedule schedule = Folders.project(
                        folder,
                        "operations / Job,Machine,Duration,Start,Goes into,Operator,Wait / A,M1,3,0,,Op, / B,M2,2,3,C,Op,4 / C,M3,1,9,,, / D,M3,1,0,,,")
                .schedule();
        assertThat(CriticalPath.of(schedule).operations()).containsExactly(0, 1, 2);
    }

    @Test
    void anOutsideProcessIsNeverTheBottleneck() {
        Schedule schedule = Folders.project(
                        folder,
                        "operations / Job,Machine,Duration / A,Saw,1 / A,Plater,90 / B,Plater,90",
                        "machines / Machine,Count / Plater,unlimited")
                .schedule();
        assertThat(MachineLoad.bottleneckOf(schedule).map(load -> load.nameIn(schedule.shop())))
                .contains("Saw");
    }
}
