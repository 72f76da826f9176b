package shopbench.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shopbench.Folders;
import shopbench.Shops;
import shopbench.io.Exports;
import shopbench.io.ReadOptions;
import shopbench.io.ShopReader;
import shopbench.io.Source;
import shopbench.io.project.Project;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Extra;
import shopbench.io.tables.Row;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.model.Machine;
import shopbench.model.Objective;

class RemedyTest {
    @TempDir
    Path folder;

    /** The grinder has 40 h in the week, and two orders of 22 h that are due on Sunday. */
    private Project overloaded() {
        return Folders.project(
                folder.resolve("in"),
                "operations / Job,Machine,Duration,Due,Operator / A,Grinder,22,2027-03-07,Setter / B,Grinder,22,2027-03-07,Setter / C,Saw,1,2027-03-07,",
                "shifts / Days,From,To / Mon-Fri,08:00,16:00",
                "settings / Setting,Value / Start,2027-03-01 / Unit,h");
    }

    @Test
    void onlyWhatHelpsIsOfferedAndThePlanItselfStays() {
        Project project = overloaded();

        List<Remedy> remedies = Remedy.allFor(project, Duration.ofSeconds(30), share -> {});

        // A second grinder would lack a setter, and a second setter a grinder.
        assertThat(remedies)
                .extracting(Remedy::title)
                .contains("Saturday morning on Grinder", "Two hours longer on Grinder")
                .noneMatch(title -> title.startsWith("One more"));
        assertThat(remedies).allSatisfy(remedy -> {
            assertThat(remedy.effect()).startsWith("1 fewer late");
            assertThat(remedy.project().scenarios().get(0)).isEqualTo(project.scenario());
        });
        assertThat(remedies.get(0).detail()).isEqualTo("Sat 6 Mar 08:00 to 13:00 for Grinder, Setter");
    }

    @Test
    void anExtraPersonWhoseWorkIsRecordedOutlivesTheNextList() {
        Project plain = overloaded();
        Project tried =
                Remedy.trying(plain, Extra.like(plain.shop(), plain.shop().resourceOf(0)));
        Project.Changed recorded = tried.progressed(
                new TableEdit(tried.tables().plus(Row.of(TableKind.PROGRESS, "C", "1", "done"))), "2027-03-01 10:00");
        Source.Sheets list = (Source.Sheets) ShopReader.load(List.of(folder.resolve("in")), ReadOptions.DETECT);

        Update update = Update.of(
                recorded.project(),
                ListReading.of(recorded.project(), list, ReadOptions.DETECT),
                TableOptions.DETECT,
                job -> false);

        assertThat(recorded.notes())
                .singleElement()
                .asString()
                .contains("part of the shop", "One more person like Setter");
        assertThat(update.changed()).isEmpty();
        assertThat(update.project().shop().operation(0).alternatives().get(0).operators())
                .hasSize(2);
    }

    @Test
    void extrasBelongToOneScenarioThroughEditsNewNamesAndSaving() {
        Project plain = overloaded();
        Project project = plain.copiedAs("Bigger")
                .withExtras(List.of(
                        Extra.like(plain.shop(), 0),
                        Extra.like(plain.shop(), plain.shop().resourceOf(0))))
                .project()
                .renamed("Twice");
        project = project.edited(TableEdit.set(project.tables(), TableKind.MACHINES, 0, 0, "Hone"))
                .project();
        project = project.with(Shops.solve("auto", Shops.request(project.shop(), Objective.TARDINESS, 50))
                .schedule());
        Exports.save(project, folder.resolve("plan.shop"));

        assertThat(Folders.open(folder.resolve("plan.shop"))).isEqualTo(project);
        assertThat(project.shop().machines()).extracting(Machine::name).containsExactly("Hone", "Hone (extra)", "Saw");
        assertThat(project.scenarios())
                .extracting(scenario -> scenario.schedule().lateJobs().size())
                .containsExactly(1, 0);
        assertThat(project.withoutCurrent().tables().rows(TableKind.EXTRAS)).isEmpty();
        assertThat(project.withExtrasKept().project().scenarios())
                .allMatch(scenario -> scenario.schedule().shop().operators().size() == 2);
    }
}
