package shopbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shopbench.io.Exports;
import shopbench.io.Library;
import shopbench.io.ReadOptions;
import shopbench.io.ShopFile;
import shopbench.io.ShopReader;
import shopbench.io.files.AtomicFile;
import shopbench.io.project.Project;
import shopbench.io.project.ProjectFile;
import shopbench.model.Objective;

/** The program in a JVM of its own, with no display and without the Vector API. */
class ProgramTest {
    @TempDir
    Path folder;

    private final List<String> options = new ArrayList<>();

    private ProcessBuilder program(String... arguments) {
        ProcessBuilder builder = Programs.java(options, Shopbench.class, arguments)
                .directory(folder.toFile())
                .redirectErrorStream(true);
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
    void aSolverThatWouldNotFitInMemorySaysSo() throws Exception {
        options.add("-Xmx64m");
        Process process = program("solve", "ta101", "--solver", "cp-sat").start();

        assertThat(outputOf(process)).contains("does not fit in memory", "-Xmx");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void withoutItsNativeLibraryCpSatIsRefusedAndTheRestWorks() throws Exception {
        options.add("-cp");
        options.add(Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(jar -> !jar.matches(".*ortools-(linux|darwin|win32).*"))
                .collect(Collectors.joining(File.pathSeparator)));
        Process refused = program("solve", "ta001", "--solver", "cp-sat").start();
        assertThat(outputOf(refused))
                .contains("native library", "other solvers")
                .doesNotContain("\tat ");
        assertThat(refused.waitFor()).isEqualTo(2);
        assertThat(outputOf(program("bound", "example-no-wait", "--objective", "flowtime")
                        .start()))
                .contains("picard-queyranne 27");
    }

    @Test
    void withoutATemporaryFolderSolveGoesOnWithoutAProof() throws Exception {
        options.add("-Djava.io.tmpdir=" + Files.createFile(folder.resolve("no folder")));
        Process refused = program("solve", "example-job", "--solver", "cp-sat").start();
        Process plain = program(
                        "solve", "example-job", "--time", "5s", "--json", "--out=a.png", "--out=a.pdf", "--out=a.xlsx")
                .start();
        assertThat(outputOf(refused)).contains("temporary folder", "no folder", "-Djava.io.tmpdir");
        assertThat(refused.waitFor()).isEqualTo(2);
        assertThat(outputOf(plain)).contains("\"makespan\":12", "\"optimal\":false", "Wrote");
        assertThat(plain.waitFor()).isZero();
    }

    @Test
    void cpSatLeavesNoFileBehind() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        options.add("-Djava.io.tmpdir=" + temporary);
        Process process = program("solve", "example-job", "--solver", "cp-sat", "--iterations", "100", "--json")
                .start();
        assertThat(outputOf(process)).contains("\"optimal\":true");
        assertThat(process.waitFor()).isZero();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void cpSatEndsWhenShopbenchIsKilled() throws Exception {
        options.add("-Djava.io.tmpdir=" + folder);
        Process process =
                program("solve", "ta41", "--solver", "cp-sat", "--time", "10m").start();
        // The second schedule is CP-SAT's own.
        assertThat(process.inputReader(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.contains("makespan"))
                        .limit(2))
                .hasSize(2);
        ProcessHandle worker = process.children().findFirst().orElseThrow();
        process.destroyForcibly();
        Programs.awaitEnd(worker);
    }

    @Test
    void aTerminalGetsItsOwnEncodingAndAPipeUtf8() throws Exception {
        Files.writeString(folder.resolve("orders.csv"), "Job,Machine,Time\nA,Saw,2\nA,Mill,ü → ź\nB,Saw,1\nB,Mill,3\n");
        assertThat(outputOf(program("info", "orders.csv").start())).contains("ü → ź");
        options.add("-Dsun.stderr.encoding=cp850");
        assertThat(new String(
                        program("info", "orders.csv").start().getInputStream().readAllBytes(), "cp850"))
                .contains("ü -> z");
    }

    @Test
    void shardsUnderGnuParallelMergeIntoOneReport() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/parallel")));
        ProcessBuilder shards = program(
                "compare",
                "ta001",
                "ta002",
                "--solver",
                "neh",
                "--solver",
                "cds",
                "--seeds",
                "2",
                "--out",
                "out",
                "--shard",
                "{}/2");
        shards.command().addAll(0, List.of("/usr/bin/parallel", "--quote"));
        shards.command().addAll(List.of(":::", "1", "2"));
        Process process = shards.start();
        assertThat(outputOf(process)).contains("4 of 4 runs");
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readAllLines(folder.resolve("out/runs.csv"))).hasSize(9);
        assertThat(folder.resolve("out/report.html")).content().contains("8 of 8 runs are done");
    }

    /** Saves a project, and waits in the middle of saving it again. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) {
            Project project = Library.entry("machine-shop").orElseThrow().project();
            Path file = Path.of(arguments[0]);
            Exports.save(project, file);
            AtomicFile.write(file, out -> {
                out.write(ProjectFile.write(project.copiedAs("Second")), 0, 9000);
                out.flush();
                System.out.println("half written");
                System.in.read();
            });
        }
    }

    @Test
    void aKillDuringASaveLeavesTheOldProjectWhole() throws Exception {
        ProcessBuilder saver = program("plan.shop");
        saver.command().set(saver.command().indexOf(Shopbench.class.getName()), Saver.class.getName());
        Process process = saver.start();
        assertThat(process.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("half written");
        process.destroyForcibly().waitFor();

        assertThat(folder.toFile().list()).hasSize(2);
        ShopFile file = ShopReader.read(folder.resolve("plan.shop"), ReadOptions.DETECT);
        assertThat(file.projectOf(file.first()))
                .isEqualTo(Library.entry("machine-shop").orElseThrow().project());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheWindowPointsToSolve() throws Exception {
        Process process = program().start();
        assertThat(outputOf(process)).contains("no display", "shopbench solve");
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
