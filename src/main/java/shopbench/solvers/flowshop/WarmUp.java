package shopbench.solvers.flowshop;

import java.lang.reflect.Constructor;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Hands out a scalar kernel until its vector twin has become the faster one.
 *
 * <p>Vector code is many times slower than scalar code until it is compiled. So a thread of its own rehearses it on a toy
 * shop while the search goes on. The twins agree to the last bit, so the moment of the change has no effect on the result.
 */
public final class WarmUp<K> implements Supplier<K> {
    private static final int TOY_JOBS = 32;

    /**
     * Few, so that calls are cheap, and so that a method has had a thousand before its loop gets it compiled. With fewer the
     * compiler may know too little to use vector instructions, and it never tries again.
     */
    private static final int TOY_MACHINES = 12;

    /** Enough for the compiler to take up every method of a kernel. After that the core is mostly left to it. */
    private static final int TRIALS_WITHOUT_REST = 600;

    private static final long REST_NANOS = 10_000_000;
    private static final int MOST_TRIALS = 3000;

    /** One rehearsal after another, since they all wait for the same compiler. */
    private static final Executor REHEARSALS = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "shopbench-warm-up");
        thread.setDaemon(true);
        return thread;
    });

    private final Class<K> type;
    private final BiFunction<K, FlowTimes, Runnable> trial;
    private final AtomicBoolean begun = new AtomicBoolean();
    private volatile K kernel;

    /** @param trial sets up a little of a kernel's work on the toy shop, which calls all the methods that a search will */
    public WarmUp(Class<K> type, K scalar, BiFunction<K, FlowTimes, Runnable> trial) {
        this.type = type;
        this.trial = trial;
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

    /** Starts the rehearsal, unless it has begun. Returns at once. */
    public void begin() {
        if (!begun.get() && !begun.getAndSet(true)) {
            REHEARSALS.execute(this::rehearse);
        }
    }

    @Override
    public K get() {
        begin();
        return kernel;
    }

    private void rehearse() {
        if (!hasVectorApi()) {
            return;
        }
        K vector = loadVector(type);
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
