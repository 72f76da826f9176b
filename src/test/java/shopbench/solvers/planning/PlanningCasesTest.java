package shopbench.solvers.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Folders;
import shopbench.Shops;
import shopbench.io.Exports;
import shopbench.io.Report;
import shopbench.io.project.Project;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.Solver;
import shopbench.solvers.Catalogue;

/** Faults that users of other planning tools have reported. Each case runs against every solver that takes it. */
class PlanningCasesTest {
    private static final String MONDAY = "settings / Setting,Value / Start,2027-03-01 08:00 / Unit,h";

    @TempDir
    Path folder;

    private Stream<Schedule> solved(String... tables) {
        return solved(Folders.project(folder, tables).problem(), "auto", "dispatch", "local-search", "cp-sat");
    }

    private static Stream<Schedule> solved(Problem problem, String... solvers) {
        assertThat(Catalogue.forProblem(problem).stream()
                        .map(solver -> solver.spec().id()))
                .containsExactlyInAnyOrder("auto", "dispatch", "local-search", "cp-sat");
        return Stream.of(solvers)
                .map(id -> Shops.solve(id, Shops.request(problem.shop(), problem.objective(), 200))
                        .schedule());
    }

    private static String time(Schedule schedule, long ticks) {
        return schedule.shop().scale().formatTime(ticks);
    }

    @Test
    void workPausesOvernight() {
        assertThat(solved(
                        MONDAY,
                        "operations / Job,Machine,Duration / A,M,8",
                        "shifts / Days,From,To / Mon-Fri,08:00,15:00"))
                .extracting(schedule -> time(schedule, schedule.makespan()))
                .containsOnly("Tue 2 Mar 09:00");
    }

    @Test
    void workPausesForDowntime() {
        assertThat(solved("operations / Job,Machine,Duration / A,M,5", "downtime / Machine,From,To / M,3,5"))
                .extracting(Schedule::makespan)
                .containsOnly(7L);
    }

    @Test
    void wholeWorkWaitsForTheNextDay() {
        assertThat(solved(
                        MONDAY,
                        "operations / Job,Machine,Duration,Whole / A,M,3,yes / B,M,3,yes / C,M,3,yes",
                        "shifts / Days,From,To / Mon-Fri,08:00,16:00"))
                .extracting(schedule -> time(schedule, Collections.max(Folders.starts(schedule))))
                .containsOnly("Tue 2 Mar 08:00");
    }

    @Test
    void wholeWorkThatFitsNoShiftIsRefused() {
        assertThatThrownBy(() -> solved(
                        MONDAY,
                        "operations / Job,Machine,Duration,Whole / A,M,9,yes",
                        "shifts / Days,From,To / Mon-Fri,08:00,16:00"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("A step 1", "9 h", "8 h");
    }

    @Test
    void noWeekendIsUsedHoweverFarThePlanRuns() {
        // 400 h are exactly ten weeks of five days of 8 h.
        assertThat(solved(
                        MONDAY,
                        "operations / Job,Machine,Duration / A,M,150 / B,M,250",
                        "shifts / Days,From,To / Mon-Fri,08:00,16:00"))
                .extracting(schedule -> time(schedule, schedule.makespan()))
                .containsOnly("Fri 7 May 16:00");
    }

    @Test
    void familiesAreKeptTogetherAndTheSetupIsExported() throws IOException {
        Project project = Folders.project(
                folder.resolve("in"),
                "operations / Job,Machine,Duration,Family / 1,M,10,A / 2,M,10,B / 3,M,10,A",
                "setups / From,To,Duration / *,*,20");
        List<Schedule> schedules = solved(project.problem(), "auto", "cp-sat").toList();
        assertThat(schedules).extracting(Schedule::makespan).containsOnly(50L);

        Report report = Report.of(project.with(schedules.get(0)));
        Stream.of("plan.csv", "plan.svg", "plan.html").forEach(name -> Exports.write(report, folder.resolve(name)));
        assertThat(Files.readAllLines(folder.resolve("plan.csv")))
                .anyMatch(row -> row.contains("Planned setup"))
                .anyMatch(row -> row.matches(".*,(30,40,10|40,50,20),20,.*"));
        assertThat(folder.resolve("plan.svg")).content().contains(">Setup<");
        assertThat(folder.resolve("plan.html")).content().contains("Setup from");
    }

    @Test
    void startedWorkStaysAndTheRestStartsNoEarlierThanNow() {
        assertThat(solved(
                        "settings / Setting,Value / Now,10",
                        "operations / Job,Machine,Duration,Start / A,M1,4,1 / A,M2,2, / A,M3,2,"))
                .extracting(Folders::starts)
                .containsOnly(List.of(1L, 10L, 12L));
    }

    @Test
    void fourPinsOfNineSurviveSavingAndSolving() {
        Project project = Folders.project(
                folder.resolve("in"),
                "operations / Job,Machine,Duration,Start,Pinned / A,M1,3,1,yes / A,M2,3,, / A,M3,3,20,yes"
                        + " / B,M1,2,, / B,M3,3,9,yes / B,M2,4,, / C,M2,3,0,yes / C,M1,2,, / C,M3,1,,");
        Exports.save(project, folder.resolve("plan.shop"));

        assertThat(solved(Folders.open(folder.resolve("plan.shop")).problem(), "auto", "dispatch", "cp-sat"))
                .allSatisfy(schedule -> {
                    assertThat(IntStream.of(0, 2, 4, 6).mapToObj(schedule::start))
                            .containsExactly(1L, 20L, 9L, 0L);
                    assertThat(schedule.makespan()).isBetween(23L, 24L);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"job", "permutation"})
    void jobsSwapAndUseTheTimeBeforeAPin(String kind) {
        Problem problem = Folders.project(
                        folder,
                        "settings / Setting,Value / Shop," + kind,
                        "operations / Job,Machine,Duration,Due,Start,Pinned / A,M,6,30,, / B,M,4,4,, / C,M,5,,20,yes")
                .problem();

        assertThat(solved(problem, "auto", "cp-sat"))
                .extracting(Folders::starts)
                .containsOnly(List.of(4L, 0L, 20L));
    }

    @Test
    void pinsThatOverlapAreRefusedNamingBoth() {
        assertThatThrownBy(() -> solved("operations / Job,Machine,Duration,Start,Pinned / A,M,6,0,yes / B,M,4,5,yes"))
                .isInstanceOf(Refusal.class)
                .hasMessage(
                        "operations.csv, row 3: B step 1 is pinned to M at 5, but A step 1 is pinned there from 0 to 6. Move the pin, or remove it.");
    }

    @Test
    void withEverythingPinnedTheSolverReturnsAtOnceAndSaysWhy() {
        Problem problem = Folders.project(
                        folder, "operations / Job,Machine,Duration,Start,Pinned / A,M,6,2,yes / B,M,4,9,yes")
                .problem();
        for (Solver solver : Catalogue.forProblem(problem)) {
            Result result = solver.solve(Request.of(problem));
            assertThat(result.ending().label()).contains("every operation is pinned");
            assertThat(result.iterations()).isZero();
        }
    }

    @Test
    void aNoWaitShopRefusesWhatItCannotHaveByName() {
        assertThatThrownBy(() -> solved(
                        "settings / Setting,Value / Shop,no-wait",
                        "operations / Job,Machine,Duration / A,M,5",
                        "downtime / Machine,From,To / M,3,5"))
                .hasMessageContaining("A no-wait shop cannot have shifts or downtime");
    }
}
