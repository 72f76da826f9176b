package shopbench.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.FixedValue;
import net.bytebuddy.implementation.StubMethod;
import net.bytebuddy.matcher.ElementMatchers;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.ShopKind;
import shopbench.search.Request;
import shopbench.search.Run;

/**
 * What the solvers' events cost when nobody listens. Each solver runs in copies of the program as it is, and in copies
 * in which {@link Run#isHeard} is the constant false, so that the compiler removes all that hangs on it.
 */
final class EventsBenchmark {
    /** The compiler treats equal copies differently, by several percent, so one of each would show only that. */
    private static final int PAIRS_OF_COPIES = 8;

    private static final int ROUNDS = 11;
    private static final int WARM_UP_ROUNDS = 9;

    private record Case(String solver, String instance, ShopKind kind, long iterations, Map<String, String> settings) {}

    private static final List<Case> CASES = List.of(
            new Case("beam", "ta051", ShopKind.PERMUTATION, 10, Map.of()),
            new Case("msxf-ga", "ta021", ShopKind.PERMUTATION, 10, Map.of("steps", "400")),
            new Case("msxf-ga", "ta01", ShopKind.JOB, 10, Map.of("steps", "40")),
            new Case("tsa", "ta021", ShopKind.PERMUTATION, 1500, Map.of()),
            new Case("static-tabu", "ta031", ShopKind.NO_WAIT, 1200, Map.of()));

    /** Runs a case in whichever copy loaded it, and returns the processor's nanoseconds. */
    public static final class Stopwatch implements IntToLongFunction {
        @Override
        public long applyAsLong(int index) {
            Case work = CASES.get(index);
            Request request = Shops.request(
                            Shops.named(work.instance()).as(work.kind()), Objective.MAKESPAN, work.iterations())
                    .withThreads(1)
                    .withParameters(work.settings());
            long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Shops.solve(work.solver(), request);
            return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began;
        }
    }

    private static final class Copy extends ClassLoader {
        private final boolean deaf;

        Copy(boolean deaf) {
            super(EventsBenchmark.class.getClassLoader());
            this.deaf = deaf;
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> loaded = name.startsWith("shopbench.") ? findLoadedClass(name) : super.loadClass(name, resolve);
            if (loaded != null) {
                return loaded;
            }
            try (InputStream code = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = deaf && name.equals(Run.class.getName()) ? deafRun() : code.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException unreadable) {
                throw new ClassNotFoundException(name, unreadable);
            }
        }

        private static byte[] deafRun() {
            return new ByteBuddy()
                    .redefine(Run.class)
                    .method(ElementMatchers.named("isHeard"))
                    .intercept(FixedValue.value(false))
                    .method(ElementMatchers.named("emit"))
                    .intercept(StubMethod.INSTANCE)
                    .make()
                    .getBytes();
        }

        IntToLongFunction stopwatch() {
            try {
                return (IntToLongFunction)
                        loadClass(Stopwatch.class.getName()).getConstructor().newInstance();
            } catch (ReflectiveOperationException broken) {
                throw new LinkageError("The copy cannot be started", broken);
            }
        }
    }

    private EventsBenchmark() {}

    static void run() {
        Benchmarks.table(
                "Events with no listener", "Solver", "Shop", "Time with the events ÷ without", "Standard error");
        for (int index = 0; index < CASES.size(); index++) {
            int work = index;
            double[] ratios = DoubleStream.generate(() -> ratioInFreshCopies(work))
                    .limit(PAIRS_OF_COPIES)
                    .toArray();
            double mean = Arrays.stream(ratios).average().orElseThrow();
            double squares = Arrays.stream(ratios)
                    .map(ratio -> (ratio - mean) * (ratio - mean))
                    .sum();
            Benchmarks.row(
                    "`%s` | %s | %.3f | %.3f",
                    CASES.get(index).solver(),
                    CASES.get(index).instance(),
                    mean,
                    Math.sqrt(squares / (ratios.length - 1) / ratios.length));
        }
    }

    private static double ratioInFreshCopies(int work) {
        List<IntToLongFunction> copies = List.of(new Copy(false).stopwatch(), new Copy(true).stopwatch());
        double[] ratios = IntStream.range(0, WARM_UP_ROUNDS + ROUNDS)
                .mapToDouble(round -> {
                    long[] times = new long[2];
                    IntStream.of(round % 2, 1 - round % 2)
                            .forEach(copy -> times[copy] = copies.get(copy).applyAsLong(work));
                    return (double) times[0] / times[1];
                })
                .toArray();
        return Benchmarks.median(Arrays.stream(ratios).skip(WARM_UP_ROUNDS));
    }
}
