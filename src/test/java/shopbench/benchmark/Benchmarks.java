package shopbench.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Measures the figures of docs/benchmarks.md. The {@code benchmark} script runs this; the build does not. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) {
        List<String> words = new ArrayList<>(List.of(arguments));
        Instances instances = new Instances(
                takeFolder(words, "--vrf"), takeFolder(words, "--jobshops"), takeFolder(words, "--industrial"));
        PlanningBenchmark planning = new PlanningBenchmark(takeFolder(words, "--fjs"));
        YardstickBenchmark yardsticks =
                new YardstickBenchmark(takeFolder(words, "--yardsticks").map(Yardsticks::new));
        Map<String, Runnable> parts = new LinkedHashMap<>();
        // Quality comes first, so that its first run pays for compiling the kernels, as a user's run does.
        parts.put("quality", new BeamBenchmark(instances)::quality);
        AutoBenchmark auto = new AutoBenchmark(instances);
        parts.put("large", yardsticks::large);
        parts.put("flow-shops", auto::flowShops);
        parts.put("small-flow", SmallFlowBenchmark::run);
        parts.put("job-shops", auto::jobShops);
        parts.put("no-wait", auto::noWait);
        parts.put("small", auto::small);
        parts.put("halves", auto::halves);
        parts.put("scale", new ScaleBenchmark(instances)::run);
        parts.put("real", RealShopBenchmark::run);
        parts.put("day", DayBenchmark::run);
        parts.put("reading", ReadingBenchmark::run);
        parts.put("kernels", new BeamBenchmark(instances)::kernels);
        parts.put("threads", new BeamBenchmark(instances)::threads);
        parts.put("events", EventsBenchmark::run);
        parts.put("flexible", planning::flexible);
        parts.put("yardsticks", yardsticks::withRules);
        parts.put("fences", YardstickBenchmark::fences);
        parts.put("real-halves", yardsticks::halves);
        parts.put("planning", planning::planning);
        parts.put("frames", () -> new FrameBenchmark(instances).run());
        // These come last, because a stopped cp-sat goes on using a core until its library notices.
        parts.put("stopping", new StoppingBenchmark(instances)::run);
        parts.put("cp-sat", PlanningBenchmark::againstCpSat);
        if (!parts.keySet().containsAll(words)) {
            System.err.println(
                    "Usage: ./benchmark [--vrf FOLDER] [--jobshops FOLDER] [--industrial FOLDER] [--fjs FOLDER] [--yardsticks FOLDER] ["
                            + String.join("] [", parts.keySet()) + "]");
            System.exit(2);
        }
        Runtime runtime = Runtime.getRuntime();
        System.out.printf(
                "Java %s, %d cores, %d MB heap%n",
                Runtime.version(), runtime.availableProcessors(), runtime.maxMemory() >> 20);
        parts.forEach((name, part) -> {
            if (words.isEmpty() || words.contains(name)) {
                part.run();
            }
        });
        System.exit(0);
    }

    private static Optional<Path> takeFolder(List<String> words, String option) {
        int at = words.indexOf(option);
        if (at < 0 || at + 1 == words.size()) {
            return Optional.empty();
        }
        words.remove(at);
        return Optional.of(Path.of(words.remove(at)));
    }

    static double median(DoubleStream samples) {
        double[] sorted = samples.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static void row(String format, Object... cells) {
        System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
    }

    static void table(String title, String... columns) {
        System.out.printf("%n%s%n%n| %s |%n|%s%n", title, String.join(" | ", columns), "---|".repeat(columns.length));
    }
}
