package shopbench.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.Shopbench;
import shopbench.Shops;
import shopbench.Workbooks;
import shopbench.io.Exports;
import shopbench.io.Report;
import shopbench.io.project.Project;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Shop;

/** Reading large files and refusing impossible ones: the whole {@code info} command, each in a JVM of its own. */
final class ReadingBenchmark {
    private final Path folder;

    private ReadingBenchmark(Path folder) {
        this.folder = folder;
    }

    static void run() {
        try {
            ReadingBenchmark benchmark =
                    new ReadingBenchmark(Files.createDirectories(Path.of("target", "benchmark-files")));
            benchmark.reading();
            benchmark.refusing();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void reading() throws IOException {
        Benchmarks.table(
                "Reading, with a 1 GB heap",
                "File",
                "Size",
                "20,000 operations",
                "200,000",
                "Ratio",
                "Least heap for 200,000");
        for (String ending : List.of("txt", "csv", "xlsx", "shop")) {
            Path large = written(ending, 2000);
            double smallSeconds = seconds(written(ending, 200), 1024, 0);
            double largeSeconds = seconds(large, 1024, 0);
            int heap = IntStream.of(128, 256, 512)
                    .filter(megabytes -> exitCode(large, megabytes) == 0)
                    .findFirst()
                    .orElse(1024);
            Benchmarks.row(
                    "%s | %.0f MB | %.1f s | %.1f s | %.1f | %d MB",
                    ending,
                    (double) Files.size(large) / 1e6,
                    smallSeconds,
                    largeSeconds,
                    largeSeconds / smallSeconds,
                    heap);
        }
    }

    /** The CSV file has a long note on each row, to make it 50 MB. */
    private Path written(String ending, int jobs) throws IOException {
        Path file = folder.resolve(jobs + "." + ending);
        Shop shop = Shops.uniformJobShop(jobs, 100, 1);
        switch (ending) {
            case "txt" ->
                lines(
                        file,
                        jobs + " 100",
                        jobs,
                        job -> shop.jobs().get(job).route().stream()
                                .map(step -> step.alternatives().get(0).machine() + " " + step.shortestDuration())
                                .collect(Collectors.joining(" ")));
            case "csv" ->
                lines(
                        file,
                        "Job,Machine,Duration,Remark",
                        100 * jobs,
                        row -> "J" + row / 100 + ",M"
                                + shop.operation(row).alternatives().get(0).machine() + ","
                                + shop.operation(row).shortestDuration()
                                + "," + row + " note".repeat(47));
            default -> Exports.write(Report.of(Project.of(new Problem(shop, Objective.MAKESPAN))), file);
        }
        return file;
    }

    private void refusing() throws IOException {
        Benchmarks.table("Refusing, with a 256 MB heap", "File", "Time");
        Path file = folder.resolve("refused");
        refuse("A size line of a billion jobs", Files.writeString(file, "1000000000 20\n1 2 3\n"));
        refuse(
                "Times that would overflow",
                Files.writeString(file, "1 2\n0 999999999999999.999999 1 999999999999999\n"));
        refuse("JSON nested a million deep", Files.writeString(file, "{\"a\":" + "[".repeat(1_000_000)));
        refuse("CSV of 100 MB", lines(file, "Job,Machine,Duration", 100_000, row -> "A,M,1," + "x".repeat(1000)));
        refuse("CSV of 4 million rows", lines(file, "Job,Machine,Duration", 4_000_000, row -> "J" + row + ",M,1"));
        refuse("A table of 2 million times", lines(file, "M,".repeat(99) + "M", 20_000, row -> "1,".repeat(99) + "1"));
        refuse("Pairs for 2 million operations", lines(file, "20000 100", 20_000, row -> "1 1 ".repeat(100)));
        refuse("A workbook that unpacks to 3 GB", Workbooks.swollen(file, 3000));
        String[] rows =
                IntStream.range(0, 400_000).mapToObj(row -> "J" + row + ";M;1").toArray(String[]::new);
        refuse("A workbook of 400,000 rows", Files.write(file, Workbooks.zip(Workbooks.parts(rows))));
    }

    private static void refuse(String what, Path file) {
        Benchmarks.row("%s | %.1f s", what, seconds(file, 256, 2));
    }

    private static Path lines(Path file, String header, int count, IntFunction<String> line) throws IOException {
        return Files.write(file, (Iterable<String>) () -> IntStream.range(-1, count)
                .mapToObj(row -> row < 0 ? header : line.apply(row))
                .iterator());
    }

    private static double seconds(Path file, int megabytes, int expectedCode) {
        long began = System.nanoTime();
        if (exitCode(file, megabytes) != expectedCode) {
            throw new IllegalStateException(file + " did not end with the code " + expectedCode);
        }
        return (System.nanoTime() - began) / 1e9;
    }

    /** Running out of memory is no refusal, so here it ends the JVM with a code of its own. */
    private static int exitCode(Path file, int megabytes) {
        try {
            return new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx" + megabytes + "m",
                            "-XX:+ExitOnOutOfMemoryError",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Shopbench.class.getName(),
                            "info",
                            file.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join()
                    .exitValue();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
