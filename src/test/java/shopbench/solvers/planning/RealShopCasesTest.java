package shopbench.solvers.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Folders;
import shopbench.Shops;
import shopbench.model.Job;
import shopbench.model.Keyword;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.solvers.Catalogue;

/** One tiny shop for each rule of a real shop, with its answer. Each runs against every solver that takes it. */
class RealShopCasesTest {
    private static final String MONDAY = "settings / Setting,Value / Start,2027-03-01 08:00 / Unit,h";
    private static final String WEEKDAYS = "shifts / Machine,Days,From,To,Break / *,Mon-Fri,08:00,16:00,";

    @TempDir
    Path folder;

    /** The best that the searches find, which must agree. The others need only give a schedule that passes the checker. */
    private Schedule solved(String... tables) {
        Problem problem = Folders.project(folder, tables).problem();
        Map<String, Schedule> schedules = new HashMap<>();
        Catalogue.forProblem(problem)
                .forEach(solver -> schedules.put(
                        solver.spec().id(),
                        solver.solve(Shops.request(problem.shop(), problem.objective(), 200))
                                .schedule()));
        assertThat(Stream.of("local-search", "cp-sat").map(schedules::get).map(problem.objective()::of))
                .containsOnly(problem.objective().of(schedules.get("auto")));
        assertThat(schedules).containsKey("dispatch");
        return schedules.get("auto");
    }

    private String endOf(String... tables) {
        Schedule schedule = solved(tables);
        return schedule.shop().scale().formatTime(schedule.makespan());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            # 30 + 100 x 2 + 45 + 10 x 1
            285; Job,Machine,Quantity,Setup time,Duration / A,Press,100,30,2 / B,Press,10,45,1; Machine / Press
            # The second batch is begun, so it takes its 40 too.
            80;  Job,Machine,Quantity,Batch size,Duration / A,Oven,7,5,40; Machine / Oven
            # Ten pieces are cut, and two of them inspected.
            36;  Job,Machine,Quantity,Duration / A,Saw,10,3 / A,Gauge,2,3; Machine / Saw
            # The second job is sprayed while the first dries: 2 + 8 + 1.
            11;  Job,Machine,Duration,Wait / A,Booth,1,8 / A,Pack,1, / B,Booth,1,8 / B,Pack,1,; Machine / Booth
            # A job ends when its last wait does.
            9;   Job,Machine,Duration,Wait / A,Booth,1,8; Machine / Booth
            4;   Job,Machine,Duration / A,Booth,2 / B,Booth,2 / C,Booth,2 / D,Booth,2; Machine,Count / Booth,3
            2;   Job,Machine,Duration / A,Booth,2 / B,Booth,2 / C,Booth,2 / D,Booth,2; Machine,Count / Booth,unlimited
            # B can only use the old mill, so A takes the new.
            5;   Job,Machine,Duration / A,Mills,5 / B,Old,4; Machine,Group / Old,Mills / Saw, / New,Mills
            # 30 + 60 + 20
            110; Job,Step,Machine,Duration,After / A,10,Cut,30, / A,20,Paint,40, / A,30,Sew,60,10 / A,40,Join,20,20|30; Machine / Cut
            # The frame waits for its part.
            12;  Job,Machine,Duration,Goes into / Frame,Weld,4, / Frame,Bolt,3, / Part,Saw,5,Frame; Machine / Saw
            # Only the bolting does.
            8;   Job,Machine,Duration,Goes into / Frame,Weld,4, / Frame,Bolt,3, / Part,Saw,5,Frame step 2; Machine / Saw
            11;  Job,Machine,Duration,Operator / A,M1,4,Op / B,M2,7,Op; Machine / M1
            # The long job is set up first, and ends at 1 + 7.
            8;   Job,Machine,Setup time,Duration / A,M1,1,4 / B,M2,1,7; Machine,Operator,Attended / M1,Op,setup / M2,Op,setup
            7;   Job,Machine,Duration,Operator / A,M1,4,none / B,M2,7,; Machine,Operator / M1,Op / M2,Op
            7;   Job,Machine,Duration,Operator / A,M1,4,Op 1|Op 2 / B,M2,7,Op 1; Machine / M1
            """)
    void hasTheMakespan(long makespan, String operations, String machines) {
        assertThat(solved("operations / " + operations, "machines / " + machines)
                        .makespan())
                .isEqualTo(makespan);
    }

    @Test
    void aJobTakesItsPartsRoutingUnlessItHasStepsOfItsOwn() {
        Schedule schedule = solved(
                "jobs / Job,Part,Quantity / A,Shaft,10 / B,shaft,1 / C,Shaft,5",
                "routings / Part,Machine,Setup time,Duration / Shaft,Saw,5,1 / Shaft,Lathe,20,3",
                "operations / Job,Machine,Duration / C,Bench,2");
        assertThat(schedule.shop().jobs()).extracting(Job::totalTime).containsExactly(15 + 50L, 6 + 23L, 10L);
    }

    @Test
    void outsideWorkRunsThroughNightsAndHolidays() {
        assertThat(endOf(
                        MONDAY,
                        WEEKDAYS,
                        "operations / Job,Machine,Quantity,Total time / A,Plater,40,3 d",
                        "machines / Machine,Count / Plater,unlimited",
                        "downtime / Machine,From,To / *,2027-03-02,2027-03-02"))
                .isEqualTo("Thu 4 Mar 08:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            44; / *,2027-03-06,08:00,12:00,; ; Sat 6 Mar 12:00
            # Its own dated row does not take the shared week from a machine.
            44; / M,6.3.2027,08:00,12:00,; ; Sat 6 Mar 12:00
            46; / M,2027-03-06 - 2027-03-07,08:00,12:00,; ; Sun 7 Mar 10:00
            10; / M,2027-03-01,16:00,18:00,; ; Mon 1 Mar 18:00
            # On everyone's holiday only the dated hours count, and in the machine's own downtime not even those.
            10; / M,2027-03-02,09:00,11:00,; *; Tue 2 Mar 11:00
            10; / M,2027-03-02,09:00,11:00,; M; Wed 3 Mar 10:00
            8; / M,Mon-Fri,08:00,16:00,10:00-10:15|12:00-12:30; ; Tue 2 Mar 08:45
            7; / M,Mon-Fri,22:00,06:00,02:00-02:30; ; Tue 2 Mar 05:30
            """)
    void breaksAndDatedShiftsChangeTheHours(int hours, String shift, String holidayOf, String end) {
        assertThat(endOf(
                        MONDAY,
                        WEEKDAYS + " " + shift,
                        "operations / Job,Machine,Duration / A,M," + hours,
                        "downtime / Machine,From,To / "
                                + (holidayOf == null
                                        ? "*,2027-06-01,2027-06-01"
                                        : holidayOf + ",2027-03-02,2027-03-02")))
                .isEqualTo(end);
    }

    @ParameterizedTest
    @CsvSource({"throughout,Tue 2 Mar 12:00", "setup,Mon 1 Mar 16:00"})
    void attendedWorkAdvancesOnlyWhileBothAreThere(String attended, String end) {
        // The operator has 10:00 to 14:00, so 4 of the 6 hours on Monday; after a setup of 1 the machine goes on alone.
        assertThat(endOf(
                        MONDAY,
                        WEEKDAYS + " / Op,Mon-Fri,10:00,14:00,",
                        "operations / Job,Machine,Setup time,Duration,Operator,Attended / A,M,1,5,Op," + attended))
                .isEqualTo(end);
    }

    @ParameterizedTest
    @CsvSource({
        "late-jobs,job,1",
        "late-jobs,permutation,1",
        "late-jobs,no-wait,1",
        "max-lateness,job,2",
        "max-lateness,no-wait,2"
    })
    void givesUpOneJobForTheCountAndNoneForTheGreatestLateness(String objective, String kind, long value) {
        Schedule schedule = solved(
                "settings / Setting,Value / Objective," + objective + " / Shop," + kind,
                "operations / Job,Machine,Duration,Due / A,M,10,10 / B,M,2,11 / C,M,2,12");
        assertThat(Keyword.parse(Objective.class, "", objective).of(schedule)).isEqualTo(value);
    }

    @Test
    void theGreatestLatenessIsNegativeWhenAllAreEarly() {
        assertThat(solved(
                                "settings / Setting,Value / Objective,max-lateness",
                                "operations / Job,Machine,Duration,Due / A,M,3,20 / B,M,2,9")
                        .maxLateness())
                .isEqualTo(-7);
    }

    @ParameterizedTest
    @CsvSource({
        "Wait,2,waits after steps",
        "After,none,steps side by side",
        "Goes into,,assemblies",
        "Operator,Op,operators"
    })
    void thePapersMethodsDeclineTheRulesByName(String column, String cell, String name) {
        Problem problem = Folders.project(
                        folder,
                        "operations / Job,Machine,Duration," + column + " / A,M1,3, / A,M2,2,"
                                + (cell == null ? "B" : cell) + " / B,M2,2,")
                .problem();
        assertThat(Catalogue.forProblem(problem).stream()
                        .map(solver -> solver.spec().id()))
                .containsExactly("auto", "local-search", "dispatch", "cp-sat");
        assertThatThrownBy(() -> Catalogue.find("tabu", problem)).hasMessageContaining("tabu does not handle " + name);
    }

    @Test
    void theBoundKnowsWorkCentresAndPeople() {
        Problem problem = Folders.project(
                        folder,
                        "operations / Job,Machine,Duration,Operator / A,Lathe,6, / B,Lathe,6, / C,Lathe,6, / D,Saw,1, / E,Drill,1, / F,Mill,1,",
                        "machines / Machine,Count / Lathe,2")
                .problem();
        assertThat(LowerBound.of(problem)).isEqualTo(9);
        assertThat(LowerBound.of(Folders.project(
                                folder.resolve("two"),
                                "operations / Job,Machine,Duration,Operator / A,M1,4,Op / B,M2,7,Op")
                        .problem()))
                .isEqualTo(11);
    }
}
