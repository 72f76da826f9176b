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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shopbench.Folders;
import shopbench.io.project.Project;
import shopbench.io.project.ProjectFile;
import shopbench.io.project.Scenario;
import shopbench.io.project.SolverChoice;
import shopbench.io.tables.TableKind;
import shopbench.model.Pin;
import shopbench.model.Refusal;
import shopbench.model.Schedule;

class ProjectFileTest {
    @TempDir
    Path folder;

    /** Written by the first release. It must open for ever, so it is never written again. */
    private static String formatOne() throws IOException {
        try (InputStream stream = ProjectFileTest.class.getResourceAsStream("/format-1.shop")) {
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
    void aNewerFormatIsRefused() {
        assertThatThrownBy(() -> ProjectFile.read("a.shop", "{\"format\": 2, \"everything\": \"else\"}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("newer Shopbench", "format 2", "Update");
    }

    @Test
    void aDamagedFileGivesAProjectOrARefusal() throws IOException {
        String whole = formatOne();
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
