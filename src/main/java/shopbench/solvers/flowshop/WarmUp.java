package shopbench.solvers.flowshop;

import java.lang.reflect.Constructor;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Hands out a scalar kernel until its vector twin has become the faster one.
 *
 * <p>Vector code is many times slower than scalar code until it is compiled, and compiling takes a second or two. So a
 * thread of its own rehearses it on a toy shop while the search goes on. The twins agree to the last bit, so the moment
 * of the change has no effect on the result.
 */
public final class WarmUp<K> implements Supplier<K> {
    private static final int TOY_JOBS = 96;
    private static final int TOY_MACHINES = 8;
    /** Enough to call every method of a kernel often enough for the compiler to take it up. */
    private static final int TRIALS_WITHOUT_REST = 12;

    private static final long REST_NANOS = 15_000_000;
    private static final int MOST_TRIALS = 2000;

    private volatile K kernel;

    private WarmUp(K scalar) {
        kernel = scalar;
    }

    public static boolean hasVectorApi() {
        return IncubatorModule.IS_PRESENT;
    }

    /** The class beside the kernel's interface with "Vector" before its name. By name, so all else links without the API. */
    public static <K> K loadVector(Class<K> type) {
        try {
            Constructor<? extends K> constructor = Class.forName(
                            type.getPackageName() + ".Vector" + type.getSimpleName())
                    .asSubclass(type)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("The build lacks a vector kernel", missing);
        }
    }

    /** Starts the rehearsal. {@code trial} sets up about a millisecond of a kernel's work on the toy shop. */
    public static <K> Supplier<K> start(Class<K> type, K scalar, BiFunction<K, FlowTimes, Runnable> trial) {
        WarmUp<K> warmUp = new WarmUp<>(scalar);
        if (hasVectorApi()) {
            Thread thread = new Thread(() -> warmUp.rehearse(loadVector(type), trial), "shopbench-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
        return warmUp;
    }

    @Override
    public K get() {
        return kernel;
    }

    private void rehearse(K vector, BiFunction<K, FlowTimes, Runnable> trial) {
        FlowTimes toy = new FlowTimes(
                TOY_MACHINES,
                new SplittableRandom(1).ints(TOY_JOBS * TOY_MACHINES, 1, 100).toArray());
        Runnable vectorTrial = trial.apply(vector, toy);
        Runnable scalarTrial = trial.apply(kernel, toy);
        for (int trials = 0, wins = 0; trials < MOST_TRIALS; trials++) {
            wins = nanosOf(vectorTrial) < nanosOf(scalarTrial) ? wins + 1 : 0;
            // One win could be the scalar twin losing its core for a moment.
            if (wins == 3) {
                kernel = vector;
                return;
            }
            if (trials >= TRIALS_WITHOUT_REST && wins == 0) {
                LockSupport.parkNanos(REST_NANOS);
            }
        }
    }

    private static long nanosOf(Runnable work) {
        long began = System.nanoTime();
        work.run();
        return System.nanoTime() - began;
    }
}
