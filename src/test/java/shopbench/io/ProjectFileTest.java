package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Folders;
import shopbench.io.project.Project;
import shopbench.io.project.ProjectFile;
import shopbench.io.project.Scenario;
import shopbench.io.project.SolverChoice;
import shopbench.io.tables.TableKind;
import shopbench.model.Feature;
import shopbench.model.Pin;
import shopbench.model.Refusal;
import shopbench.model.Schedule;

class ProjectFileTest {
    @TempDir
    Path folder;

    /** Written by the first release. It must open for ever, so it is never written again. */
    private static String formatOne() throws IOException {
        return stored("format-1.shop");
    }

    private static String stored(String name) throws IOException {
        try (InputStream stream = ProjectFileTest.class.getResourceAsStream("/" + name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void formatOneOpensWhole() throws IOException {
        Project project = ProjectFile.read("a.shop", formatOne());

        assertThat(project.scenarios()).extracting(Scenario::name).containsExactly("Plan", "Monday noon");
        assertThat(project.solver()).isEqualTo(new SolverChoice("local-search", "3 s", true, Map.of("seed", "7")));
        assertThat(project.tables().get(TableKind.ROUTES).extras()).containsExactly("Customer");
        Schedule schedule = project.schedule();
        assertThat(Folders.starts(schedule).stream().map(schedule.shop().scale()::formatTime))
                .containsExactly("Mon 1 Mar 08:00", "Tue 2 Mar 08:00", "Tue 2 Mar 13:00");
        assertThat(schedule.shop().pins()).containsExactly(new Pin(0, 0, 0), new Pin(2, 1, 29 * 60));
        assertThat(List.of(schedule.shop().now(), schedule.setup(2), schedule.pause(2), schedule.tardiness()))
                .containsExactly(4 * 60L, 30L, 40 * 60L, 2 * 33 * 60L);
        assertThat(schedule.isHeld(1)).isTrue();
        assertThat(ProjectFile.read("again", new String(ProjectFile.write(project), StandardCharsets.UTF_8)))
                .isEqualTo(project);
    }

    @Test
    void formatOneKeepsItsNotesEvenUnderHeadersThatHaveAMeaningNow() throws IOException {
        Project project = ProjectFile.read("a.shop", stored("format-1-notes.shop"));
        assertThat(project.tables().get(TableKind.ROUTES).extras())
                .startsWith("Operator", "Wait", "Status", "After", "Setup time");
        assertThat(project.tables().get(TableKind.MACHINES).extras())
                .containsExactly("Count", "Group", "Operator", "Attended");
        Consumer<Project> isAsSaved = read -> {
            assertThat(Folders.starts(read.schedule())).containsExactly(0L, 60L, 0L, 60L);
            assertThat(read.schedule().makespan()).isEqualTo(180);
            assertThat(Stream.of(Feature.values()).filter(feature -> feature.isIn(read.shop())))
                    .containsExactly(Feature.CALENDARS);
            assertThat(read.shop().machines()).isEqualTo(project.shop().machines());
        };
        isAsSaved.accept(project);
        String saved = new String(ProjectFile.write(project), StandardCharsets.UTF_8);
        assertThat(saved).startsWith("{\"format\":2,");
        assertThat(ProjectFile.read("again", saved)).isEqualTo(project);
        for (String name : List.of("plan.csv", "plan.xlsx")) {
            Exports.write(Report.of(project), folder.resolve(name));
            isAsSaved.accept(Folders.open(folder.resolve(name)));
        }
    }

    @Test
    void formatTwoOpensWhole() throws IOException {
        Schedule schedule = ProjectFile.read("a.shop", stored("format-2.shop")).schedule();
        assertThat(IntStream.range(0, 4)
                        .mapToObj(operation -> schedule.machineName(operation) + " " + schedule.operatorName(operation)
                                + " " + schedule.start(operation)))
                .containsExactly("Lathe 2 Setter B 0", "Plater  60", "Lathe 1 Setter A 0", "Bench  1560");
        assertThat(schedule.shop().pins()).containsExactly(new Pin(0, 1, 0, 1));
        assertThat(schedule.lateWeight()).isEqualTo(3);
    }

    @Test
    void aNewerFormatIsRefused() {
        assertThatThrownBy(() -> ProjectFile.read("a.shop", "{\"format\": 3, \"everything\": \"else\"}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("newer Shopbench", "format 3", "Update");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1.shop", "format-2.shop"})
    void aDamagedFileGivesAProjectOrARefusal(String name) throws IOException {
        String whole = stored(name);
        SplittableRandom random = new SplittableRandom(1);
        List<String> pieces = List.of("", "null", "\"\"", "9", "[]", "-1", "x");
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            List<MatchResult> tokens = Pattern.compile("\"[^\"]*\"|\\w+|\\[[^\\[\\]]*]")
                    .matcher(whole)
                    .results()
                    .toList();
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            try {
                ProjectFile.read(
                        "a.shop",
                        whole.substring(0, token.start())
                                + pieces.get(random.nextInt(pieces.size()))
                                + whole.substring(token.end()));
            } catch (Refusal refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 599);
    }
}
