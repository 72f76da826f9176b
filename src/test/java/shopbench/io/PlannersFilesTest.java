package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Folders;
import shopbench.io.findings.Answer;
import shopbench.io.findings.Finding;
import shopbench.io.project.Project;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Field;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.Synopsis;
import shopbench.io.tables.TableKind;
import shopbench.model.Actual;
import shopbench.model.Job;
import shopbench.model.MachineLoad;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** The small files in {@code src/test/resources/misread}, each of which stands for a kind of fault. */
class PlannersFilesTest {
    private static final TableOptions STARTED = TableOptions.DETECT.with(ShopSetting.START, "2026-12-21");

    private static Import read(String name, TableOptions options) {
        return ShopReader.importOf(
                "src/test/resources/misread/" + name, new ReadOptions(Optional.empty(), Optional.empty(), options));
    }

    private static Import read(String name) {
        return read(name, TableOptions.DETECT);
    }

    private static Project projectOf(Import read) {
        return read.file().projectOf(read.file().first());
    }

    private static Finding guessIn(Import read) {
        assertThat(read.findings()).filteredOn(Finding::asks).hasSize(1);
        return read.findings().stream().filter(Finding::asks).findFirst().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            database-headers.csv,       2 2 4 145
            database-one-row-each.csv,  3 2 3 127
            textbook-letters.csv,       3 1 3 12
            no-machine-column.csv,      3 1 3 43
            two-order-columns.csv,      2 2 4 135
            lists-in-cells.csv,         3 3 6 27
            corner-cell.csv,            2 3 6 18
            machines-before-times.txt,  3 3 9 59
            total-time.csv,             1 2 2 90
            same-step-other-work.csv,   1 4 4 150
            steps-all-zero.csv,         1 4 4 150
            """)
    void hasItsJobsMachinesOperationsAndTotalTime(String name, String figures) {
        assertThat(Folders.figuresOf(read(name).file().first())).isEqualTo(figures);
    }

    @Test
    void ordersAndRoutingsGiveTheSameWorkAsTheFlatList() {
        Project linked = projectOf(read("orders-and-routings.xlsx"));
        Shop flat = read("flat-job-list.xlsx").file().first();
        Synopsis synopsis = Synopsis.of(linked.tables(), linked.shop());

        assertThat(synopsis.sentence())
                .isEqualTo("25 orders, 110 steps, 7 work centres, 216 h of work, and 27 days outside");
        assertThat(synopsis.steps().get(0).arithmetic()).matches("\\d+ min setup \\+ \\d+ × [\\d.]+ min");
        assertThat(linked.shop().scale().toUnits(linked.shop().totalTime()))
                .isEqualByComparingTo(BigDecimal.valueOf(12_981.5 + 27 * 24 * 60));
        assertThat(flat.jobs().stream().map(Job::totalTime))
                .containsExactlyElementsOf(
                        linked.shop().jobs().stream().map(Job::totalTime).toList());
        assertThat(linked.shop().operators()).hasSize(2);
        assertThat(linked.tables().get(TableKind.SHIFTS).uses(Field.BREAK)).isTrue();
        assertThat(linked.tables().rows(TableKind.JOBS)).anyMatch(job -> job.has(Field.GOES_INTO));
    }

    @Test
    void theTextbooksLettersAreReleasesAndDueDates() {
        Job second = read("textbook-letters.csv").file().first().jobs().get(1);

        assertThat(List.of(second.release(), second.due().orElseThrow())).containsExactly(2L, 6L);
        assertThat(read("no-machine-column.csv").file().notes())
                .anyMatch(note -> note.contains("no column names a machine"));
    }

    @Test
    void theOrderIsTheColumnThatHoldsSeveralSteps() {
        Shop shop = read("two-order-columns.csv").file().first();

        assertThat(shop.jobs()).extracting(Job::name).containsExactly("MO1", "MO2");
        assertThat(shop.jobs()).extracting(Job::totalTime).containsExactly(90L, 45L);
    }

    @Test
    void aSequenceIdOrdersTheSteps() {
        Shop shop = read("sequence-id.csv").file().first();

        assertThat(shop.machines().get(shop.usualMachine(0)).name()).isEqualTo("Saw");
    }

    @Test
    void aGridOfChangeoversGoesFromRowToColumn() {
        Schedule schedule = projectOf(read("setup-grid")).schedule();

        assertThat(schedule.shop().rules().setup(0, 0, 1)).isEqualTo(1);
        assertThat(schedule.shop().rules().setup(0, 1, 0)).isEqualTo(3);
        assertThat(schedule.makespan()).isEqualTo(5);
    }

    @Test
    void hoursBesideAQuantityAreMultipliedButNotInSilence() {
        Finding guess = guessIn(read("hours-beside-quantity.csv", STARTED));
        Import whole = read(
                "hours-beside-quantity.csv", STARTED.answering(guess.answers().get(1)));

        assertThat(guess.question()).isEqualTo("Is 5.75 h for one piece, or for all 50?");
        assertThat(guess.message()).contains("50 × 5.75 h = 287.5 h", "--map 'Hours=Total time'");
        assertThat(Folders.figuresOf(whole.file().first())).isEqualTo("2 2 3 10.75");
    }

    @Test
    void aPriorityMayBeARank() {
        Finding guess = guessIn(read("priority-rank.csv"));

        assertThat(guess.message()).contains("10 is the most urgent", "--map 'Priority=Rank'");
        assertThat(read(
                                "priority-rank.csv",
                                TableOptions.DETECT.answering(guess.answers().get(1)))
                        .file()
                        .first()
                        .jobs())
                .extracting(Job::weight)
                .containsExactly(10, 1);
    }

    @Test
    void aClockUnderMinutesMayHoldSeconds() {
        Finding guess = guessIn(read("minutes-and-seconds.csv"));

        assertThat(guess.message()).contains("was read as 2 h 30 min", "--map 'Duration (min)=mm:ss'");
        assertThat(Folders.figuresOf(read(
                                "minutes-and-seconds.csv",
                                TableOptions.DETECT.answering(guess.answers().get(1)))
                        .file()
                        .first()))
                .isEqualTo("1 2 2 2.75");
    }

    @Test
    void ownShiftsThatReplaceTheWeekGetAWarning() {
        assertThat(read("saturday-only").file().notes())
                .anyMatch(note -> note.contains("Saw now works on Saturdays only"));
    }

    @Test
    void finishedWorkIsNotPlannedAgainAndAPastStartGetsAWarning() {
        Import read = read("old-releases-and-status.csv");

        assertThat(read.file().first().progress().actuals()).containsExactly(Actual.done(0, 0, 0, 0));
        assertThat(MachineLoad.allOf(read.file().projectOf(read.file().first()).schedule()))
                .extracting(MachineLoad::work)
                .containsExactly(0L, (30 + 40) * 60L);
        assertThat(read.findings())
                .anyMatch(finding -> finding.kind() == Finding.Kind.WARNING && finding.offers(Answer.Option.START));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hours-beside-quantity.csv",
                "priority-rank.csv",
                "minutes-and-seconds.csv",
                "same-step-other-work.csv",
                "steps-all-zero.csv"
            })
    void everyAnswerSettlesItsQuestion(String name) {
        TableOptions options = STARTED.with(ShopSetting.UNIT, "h");

        for (Answer answer : guessIn(read(name, options)).answers()) {
            assertThat(read(name, options.answering(answer)).findings()).noneMatch(Finding::asks);
        }
    }
}
