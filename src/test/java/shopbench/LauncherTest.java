package shopbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packages' script, in jpackage's layouts and with a stand-in for Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @ParameterizedTest
    @CsvSource({
        "Shopbench/lib/app, Shopbench/lib/runtime/bin",
        "Shopbench.app/Contents/app, Shopbench.app/Contents/runtime/Contents/Home/bin"
    })
    void itStartsThePackagesOwnJava(String app, String bin, @TempDir Path folder) throws Exception {
        Path script = Files.createDirectories(folder.resolve(app)).resolve("shopbench");
        Files.copy(Path.of("packaging/shopbench"), script);
        Files.createFile(script.resolveSibling("Shopbench.cfg"));
        Path java = Files.createDirectories(folder.resolve(bin)).resolve("java");
        assertThat(Files.writeString(java, "#!/bin/sh\necho own java \"$@\"\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();

        Process process = new ProcessBuilder("bash", script.toString(), "solvers").start();

        assertThat(process.inputReader(UTF_8).readLine()).startsWith("own java").endsWith("shopbench.jar solvers");
    }
}
