package shopbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shopbench.model.Objective;

/** The program in a JVM of its own, with no display and without the Vector API. */
class ProgramTest {
    @TempDir
    Path folder;

    private ProcessBuilder program(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Shopbench.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().remove("DISPLAY");
        return builder;
    }

    private static String outputOf(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void theScalarTwinServesWhereTheVectorApiIsAbsent() throws Exception {
        Process process = program(
                        "solve", "ta051", "--solver", "beam", "--iterations", "5", "--json", "--out", "plan.png")
                .start();
        long expected = Shops.solve("beam", Shops.request(Shops.named("ta051"), Objective.MAKESPAN, 5))
                .value();
        assertThat(outputOf(process)).contains("\"kernel\":\"scalar\"", "\"makespan\":" + expected);
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("plan.png")).isNotEmptyFile();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheWindowPointsToSolve() throws Exception {
        Process process = program().start();
        assertThat(outputOf(process)).contains("no display", "shopbench solve");
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
