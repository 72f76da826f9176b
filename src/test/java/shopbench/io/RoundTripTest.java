package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Folders;
import shopbench.PlanningShops;
import shopbench.RealShops;
import shopbench.io.project.Project;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.model.Differences;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Objective;
import shopbench.model.Operation;
import shopbench.model.Operator;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;

/** What is written opens again as the same shop and schedule. */
class RoundTripTest {
    private static final List<String> ENDINGS = List.of("csv", "xlsx", "shop");

    @TempDir
    Path folder;

    private Project reopened(Project project, String ending) {
        Path file = folder.resolve("plan." + ending);
        Exports.write(Report.of(project), file);
        return Folders.open(file);
    }

    private static void assertSame(Project read, Project written) {
        Shop shop = written.shop();
        assertThat(read.shop().jobs()).isEqualTo(shop.jobs());
        assertThat(List.of(
                        read.shop().kind(),
                        read.shop().scale(),
                        read.shop().now(),
                        read.shop().pins(),
                        read.objective()))
                .isEqualTo(List.of(shop.kind(), shop.scale(), shop.now(), shop.pins(), written.objective()));
        assertThat(read.shop().machines())
                .extracting(machine ->
                        List.of(machine.name(), Set.copyOf(machine.shifts()), machine.downtime(), machine.setups()))
                .isEqualTo(shop.machines().stream()
                        .map(machine -> List.of(
                                machine.name(), Set.copyOf(machine.shifts()), machine.downtime(), machine.setups()))
                        .toList());
        assertThat(read.shop().operators())
                .extracting(Operator::name)
                .isEqualTo(shop.operators().stream().map(Operator::name).toList());
        for (int resource = 0; resource < shop.resourceCount(); resource++) {
            assertThat(read.shop().isUnlimited(resource)).isEqualTo(shop.isUnlimited(resource));
            assertThat(read.shop().rules().hours(resource).stretches(0, 50_000).toList())
                    .isEqualTo(shop.rules().hours(resource).stretches(0, 50_000).toList());
        }
        assertThat(Folders.starts(read.schedule())).isEqualTo(Folders.starts(written.schedule()));
        assertThat(new Differences(written.schedule(), read.schedule()).count()).isZero();
    }

    @ParameterizedTest
    @EnumSource(ShopKind.class)
    void randomShopsWithAllConstraints(ShopKind kind) {
        for (int seed = 0; seed < 12; seed++) {
            Project project = Project.of(
                    PlanningShops.mixedSchedule(kind, 5, 4, seed),
                    List.of(Objective.values()).get(seed % 3));
            ENDINGS.forEach(ending -> assertSame(reopened(project, ending), project));
        }
    }

    @Test
    void randomShopsWithPeopleAndAssemblies() {
        for (int seed = 0; seed < 30; seed++) {
            Project project = Project.of(
                    RealShops.mixed(5, 4, seed), List.of(Objective.values()).get(seed % 5));
            ENDINGS.forEach(ending -> assertSame(reopened(project, ending), project));
        }
    }

    @Test
    void routingsCountsAndGroupsStayWhatTheyWere() {
        Project project = Library.entry("pump-works").orElseThrow().project();
        for (String ending : ENDINGS) {
            assertThat(reopened(project, ending)
                            .tables()
                            .with(ShopSetting.NAME, "Pump works")
                            .byKind())
                    .containsAllEntriesOf(project.tables()
                            .with(Table.of(TableKind.JOBS, List.of()))
                            .byKind());
        }
    }

    @Test
    void aStepsOwnQuantityDoesNotBecomeItsJobs() {
        Project project = Folders.project(
                folder.resolve("in"),
                "jobs / Job,Part / A,P",
                "routings / Part,Machine,Duration,Quantity / P,Saw,2,5 / P,Mill,3,");
        ENDINGS.forEach(ending -> assertSame(reopened(project, ending), project));
    }

    @ParameterizedTest
    @CsvSource({"pump-works,de-DE", "machine-shop,de-DE", "paint-line,en-US", "batch-plant,de-DE"})
    void theSamplesUnderAnyLocale(String sample, String locale) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            Library.Entry entry = Library.entry(sample).orElseThrow();
            assertThat(List.of(entry.kind(), entry.jobs(), entry.machines()))
                    .isEqualTo(List.of(
                            entry.project().shop().kind(),
                            entry.project().shop().jobCount(),
                            entry.project().shop().machineCount()));
            ENDINGS.forEach(ending -> assertSame(reopened(entry.project(), ending), entry.project()));
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "'=1+1",
                "<b>x</b>",
                "a,\"b\"",
                "007",
                "-",
                "工作",
                "😀",
                "_x000D_",
                "Saw; big",
                "two\nlines"
            })
    void aNameStaysThatText(String name) throws Exception {
        Shop shop = new Shop(
                "one",
                ShopKind.JOB,
                List.of(Job.of(name, List.of(Operation.on(0, 3)))),
                List.of(new Machine(name)),
                TimeScale.WHOLE_UNITS);
        Project project = Project.of(new Problem(shop, Objective.MAKESPAN));

        ENDINGS.forEach(ending -> assertSame(reopened(project, ending), project));
        assertThat(Files.readAllLines(folder.resolve("plan.csv")).get(1)).doesNotStartWith("=");
        Stream.of("plan.html", "plan.pdf", "plan.svg")
                .forEach(file -> Exports.write(Report.of(project), folder.resolve(file)));
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
        parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        assertThat(parsers.newDocumentBuilder()
                        .parse(folder.resolve("plan.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains(name.replace('\n', ' '));
        assertThat(folder.resolve("plan.html")).content(StandardCharsets.UTF_8).doesNotContain("<b>", "src=\"http");
    }

    @Test
    void everySpellingOfAMachineAndALoneColumnSurvive() {
        Project project = Folders.project(
                folder.resolve("in"),
                "machines / Machine / \"Saw; big\" / Mill 1",
                "operations / Job,Machine,Duration / A,Mill 1,5 / B,mill  1,6");

        ENDINGS.forEach(ending -> assertSame(reopened(project, ending), project));
    }

    @Test
    void aCsvFileWhoseOtherTablesAreMissingIsRefused() throws IOException {
        reopened(Library.entry("paint-line").orElseThrow().project(), "csv");
        Files.delete(folder.resolve("plan.shifts.csv"));

        assertThatThrownBy(() -> Folders.open(folder.resolve("plan.csv")))
                .hasMessageContaining("plan.shifts.csv, which is not beside it");
    }

    @Test
    void fourWeeksPrintOnSeveralPagesThatEachNameTheMachines() throws IOException {
        Project project = Folders.project(
                folder.resolve("in"),
                "settings / Setting,Value / Start,2027-03-01 / Unit,h",
                "shifts / Days,From,To / Mon-Fri,08:00,16:00",
                "operations / Job,Fräse,Paint"
                        + IntStream.range(0, 39)
                                .mapToObj(job -> " / Order " + job + ",4,3")
                                .collect(Collectors.joining()));
        Exports.write(Report.of(project), folder.resolve("plan.pdf"));

        try (PDDocument document = Loader.loadPDF(folder.resolve("plan.pdf").toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            List<String> pages = List.of(stripper.getText(document).split("\f"));
            assertThat(pages.stream().filter(page -> page.contains("Chart: ")))
                    .hasSize(4)
                    .allMatch(page -> page.contains("Fräse") && page.contains("Paint"));
            assertThat(pages.stream()
                            .filter(page -> page.contains("Work list: Paint"))
                            .collect(Collectors.joining()))
                    .contains("Order 0", "Order 38", "Mon 1 Mar 12:00");
            assertThat(document.getPage(0).getMediaBox().getWidth()).isCloseTo(842, within(1f));
        }
    }
}
