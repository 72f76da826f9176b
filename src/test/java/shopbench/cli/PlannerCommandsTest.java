package shopbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Folders;
import shopbench.io.export.OrderColumns;
import shopbench.io.project.Project;
import shopbench.model.Job;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import tools.jackson.databind.JsonNode;

class PlannerCommandsTest extends CliFixture {
    /** On one machine, with no slack for A, 3 for B, and none for C, which has 2 of free time before its release. */
    private static final String SHOP =
            "orders / Job,Machine,Duration,Release,Due,Start,Customer / A,M,4,,4,0,North / B,M,4,,11,4,South / C,M,5,10,15,10,North";

    private static List<String> names(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }

    @Test
    void anOrderThatTheNewerListLacksStaysUnlessItsRemovalIsAskedFor() {
        Folders.write(folder, SHOP, "newer / Job,Machine,Duration,Due / A,M,4,4 / B,M,6,11 / D,M,1,30");

        Outcome kept = run("update ~orders.csv ~newer.csv --out ~kept.shop --json");
        run("update ~kept.shop ~newer.csv --remove-missing --out ~kept.shop --out ~removed.shop");

        assertThat(List.of(
                        names(kept.json().get("added")),
                        names(kept.json().get("missing")),
                        names(kept.json().get("changed"))))
                .containsExactly(List.of("D"), List.of("C"), List.of("B"));
        assertThat(kept.err()).contains("the list lacks C, which stays");
        Project removed = Folders.open(folder.resolve("removed.shop"));
        assertThat(removed.shop().jobs()).extracting(Job::name).containsExactly("A", "B", "D");
        assertThat(new OrderColumns(removed.tables()).cells("Customer")).containsExactly("North", "South", "");
    }

    @Test
    void aFileOfProgressMovesNowAndLeavesWhatItDoesNotNameOpen() {
        Folders.write(folder, SHOP, "floor / Job,Step,Status,Actual end / A,1,done,5");

        assertThat(names(run("update ~orders.csv ~floor.csv --now 7 --out ~plan.shop --json")
                        .json()
                        .get("missing")))
                .isEmpty();
        JsonNode operations = run("evaluate ~plan.shop --json").json().get("operations");

        assertThat(operations
                        .valueStream()
                        .map(each ->
                                each.path("status").asString("") + " " + each.get("start") + "-" + each.get("end")))
                .containsExactly("done 0-5", " 7-11", " 11-16");
        assertThat(Folders.starts(Folders.open(folder.resolve("plan.shop"))
                        .lastIssued()
                        .orElseThrow()
                        .schedule()))
                .containsExactly(0L, 4L, 10L);
    }

    @ParameterizedTest
    @CsvSource({"'Start,2027-03-01 / Unit,min', 720, 2160", "'Name,plain', 46447.5, 46448.5"})
    void aCountOfDaysIsNoDateInALongPlanWithoutDates(String settings, double end, double due) {
        Folders.write(
                folder.resolve("shop"),
                "operations / Job,Machine,Duration / A,M,4000 / B,M,4",
                "settings / Setting,Value / " + settings);
        Folders.write(folder, "floor / Job,Step,Status,Actual end / A,1,done,46447.5", "dues / Job,Due / B,46448.5");

        run("update ~shop ~floor.csv --out ~plan.shop");
        run("update ~plan.shop ~dues.csv --out ~plan.shop");
        Schedule schedule = Folders.open(folder.resolve("plan.shop")).schedule();

        assertThat(Stream.of(
                                schedule.end(0),
                                schedule.shop().jobs().get(1).due().orElseThrow())
                        .map(ticks -> schedule.shop().scale().toUnits(ticks).doubleValue()))
                .containsExactly(end, due);
    }

    @ParameterizedTest
    @CsvSource({
        "update ~orders.csv ~new.csv --out ~plan.shop, 2027-03-05",
        "promise ~orders.csv ~new.csv --time 100ms, 2027-03-05",
        "update ~orders.csv ~new.csv --out ~plan.shop, 46451"
    })
    void aListWithDatesAsksForTheStartThatTheProjectLacks(String command, String due) {
        Folders.write(folder, SHOP, "new / Job,Machine,Duration,Due / N,M,2," + due);

        assertThat(run(command).err()).contains("give --start");
        assertThat(run(command + " --start 2027-03-01 --unit h").code()).isZero();
    }

    /** A has been sawn, and its milling began at 12 and takes 10. It is 15. */
    private Project updatedWith(String... lists) {
        Folders.write(
                folder,
                "day / Job,Step,Machine,Duration,Status,Actual start,Actual end,Plan: Now / A,10,Saw,10,done,0,12,15 / A,20,Mill,10,started,12,, / A,30,Pack,1,,,, / B,10,Saw,3,,,, / B,20,Mill,3,,,,");
        run("evaluate ~day.csv --out ~day.shop");
        for (String list : lists) {
            Folders.write(folder, "list / " + list);
            run("update ~day.shop ~list.csv --remove-missing --out ~day.shop --json")
                    .json();
        }
        return Folders.open(folder.resolve("day.shop"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Job,Step,Status,Start,End / B,10,done,12,14; B step 10 12-14 at 15",
                "Job,Machine,Status,Actual start,Actual end / B,Saw,done,12,16; B step 10 12-16 at 16",
                "Job,Step,Remaining / A,20,2; A step 20 12-17 at 15",
                "Job,Step,Status / A,20,done; A step 20 12-15 at 15"
            })
    void reportsComeInManyShapes(String list, String fact) {
        Schedule schedule = updatedWith(list).schedule();
        Shop shop = schedule.shop();

        assertThat(shop.operationCount()).isEqualTo(5);
        assertThat(shop.progress()
                        .operations()
                        .mapToObj(step -> shop.describe(step) + " " + schedule.start(step) + "-" + schedule.end(step)
                                + " at " + shop.now()))
                .contains(fact);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A,Mill,10 / A,Pack,1; 10 Saw done,20 Mill started,30 Pack planned",
                "A,Saw,10 / A,Drill,7 / A,Mill,10 / A,Pack,1; 10 Saw done,15 Drill planned,20 Mill started,30 Pack planned"
            })
    void withoutStepNumbersFactsStayWithTheirMachines(String rows, String route) {
        Schedule schedule = updatedWith("Job,Machine,Duration / " + rows).schedule();
        Shop shop = schedule.shop();

        assertThat(shop.operationsOf(0)
                        .mapToObj(step -> shop.jobs().get(0).stepNumber(step) + " " + schedule.machineName(step) + " "
                                + shop.progress().statusOf(step).id()))
                .containsExactly(route.split(","));
    }

    @Test
    void aStartedOrderThatWasRemovedComesBackWithItsProgress() {
        assertThat(updatedWith("Job,Due / B,40").shop().jobs())
                .extracting(Job::name)
                .containsExactly("B");
        assertThat(updatedWith("Job,Due / B,40", "Job,Due / A,30 / B,40")
                        .shop()
                        .progress()
                        .actuals())
                .hasSize(2);
    }

    @Test
    void aListInAnotherUnitKeepsItsTimes() {
        Folders.write(folder.resolve("old"), "operations / Job,Machine,Duration (min) / A,M,30");
        Folders.write(
                folder.resolve("new"),
                "operations / Job,Machine,Duration / B,M,2",
                "settings / Setting,Value / Unit,h");

        run("update ~old ~new --out ~plan.shop");

        assertThat(Folders.figuresOf(Folders.open(folder.resolve("plan.shop")).shop()))
                .isEqualTo("2 1 2 150");
    }

    /** Two of work fit the free time, or go before B, which has the slack. Going first makes A late. */
    @Test
    void aPromiseHasThreeDatesAndSaysWhoPays() {
        Folders.write(folder, SHOP, "asked / Job,Machine,Duration / N,M,2");

        JsonNode promise = run("promise ~orders.csv ~asked.csv --time 300ms --json")
                .json()
                .get("promises")
                .get(0);

        assertThat(Stream.of("undisturbed", "harmless", "soonest")
                        .map(date -> promise.get(date).asInt()))
                .containsExactly(10, 6, 2);
        assertThat(names(promise.get("delays"))).containsExactly("A");
    }

    @ParameterizedTest
    @CsvSource({"pump-works, Shaft", "machine-shop, 16 × Drive shaft"})
    void aPartAndAQuantityAreEnough(String sample, String part) {
        Folders.write(folder, "asked / Job,Part,Quantity / N-1," + part + ",3 / N-2," + part + ",1");

        JsonNode promises = run("promise " + sample + " ~asked.csv --time 200ms --json")
                .json()
                .get("promises");

        assertThat(promises)
                .hasSize(2)
                .allSatisfy(promise -> assertThat(Stream.of("soonest", "harmless", "undisturbed")
                                .map(date -> promise.get(date).asString()))
                        .isSorted());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A,M,1,; has no order that the project lacks",
                "N,MM,1,; Machines has no 'MM'",
                "N,M,1,B; goes into an order that is planned already"
            })
    void whatCannotBePromisedIsRefused(String row, String why) {
        Folders.write(folder, SHOP, "asked / Job,Machine,Duration,Goes into / " + row);

        Outcome outcome = run("promise ~orders.csv ~asked.csv");

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(why);
    }
}
