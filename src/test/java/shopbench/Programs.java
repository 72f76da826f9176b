package shopbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Other JVMs, on the tests' class path. */
public final class Programs {
    private Programs() {}

    public static ProcessBuilder java(List<String> options, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dshopbench.home=" + System.getProperty("shopbench.home", ""),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    public static void awaitEnd(ProcessHandle process) throws InterruptedException {
        Instant limit = Instant.now().plus(Duration.ofSeconds(20));
        while (isRunning(process) && Instant.now().isBefore(limit)) {
            Thread.sleep(10);
        }
        boolean running = isRunning(process);
        process.destroyForcibly();
        assertThat(running).as("still running").isFalse();
    }

    /** In a container, no one may ever collect an orphan that has ended. */
    private static boolean isRunning(ProcessHandle process) {
        try {
            return !Files.readString(Path.of("/proc/" + process.pid() + "/stat"))
                    .contains(") Z ");
        } catch (IOException goneOrNotLinux) {
            return process.isAlive();
        }
    }
}
