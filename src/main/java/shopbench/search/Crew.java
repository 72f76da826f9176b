package shopbench.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that run one short task together, many times over. Between tasks they spin for a moment before they sleep,
 * because waking a thread takes about as long as a level of a narrow beam.
 */
public final class Crew implements AutoCloseable {
    private static final long SPIN_NANOS = 1_000_000;

    private final List<Thread> helpers = new ArrayList<>();
    private final Thread leader = Thread.currentThread();
    private final AtomicInteger working = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final AtomicLong round = new AtomicLong();
    private final long spinNanos;
    private volatile IntConsumer task = member -> {};
    private volatile boolean closed;

    /** The calling thread is member 0, and the only one that may call {@link #run}. */
    public Crew(int size) {
        // With more threads than cores, a spinning thread would hold up a working one.
        spinNanos = size <= Runtime.getRuntime().availableProcessors() ? SPIN_NANOS : 0;
        for (int member = 1; member < size; member++) {
            int self = member;
            Thread helper = new Thread(() -> serve(self), "shopbench-search-" + member);
            helper.setDaemon(true);
            helpers.add(helper);
        }
        helpers.forEach(Thread::start);
    }

    public int size() {
        return helpers.size() + 1;
    }

    /** Calls the task with each member's number, all at once, and returns when all have. */
    public void run(IntConsumer work) {
        task = work;
        working.set(helpers.size());
        round.incrementAndGet();
        helpers.forEach(LockSupport::unpark);
        try {
            work.accept(0);
        } finally {
            await(() -> working.get() == 0);
        }
        Throwable thrown = failure.getAndSet(null);
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void serve(int member) {
        for (long next = 1; ; next++) {
            long awaited = next;
            await(() -> closed || round.get() == awaited);
            if (closed) {
                return;
            }
            try {
                task.accept(member);
            } catch (RuntimeException | Error thrown) {
                failure.set(thrown);
            }
            if (working.decrementAndGet() == 0) {
                LockSupport.unpark(leader);
            }
        }
    }

    private void await(BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - began < spinNanos) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }
}
