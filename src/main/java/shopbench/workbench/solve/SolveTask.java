package shopbench.workbench.solve;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import shopbench.model.Plan;
import shopbench.search.Improvement;
import shopbench.search.Observer;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.Solver;

/**
 * One run on a background thread. It leaves the newest of everything in a slot for the window to read once a frame, so
 * however often the solver reports, the window does the same work.
 */
final class SolveTask extends Task<Result> implements Observer {
    record Incumbent(Plan plan, Improvement improvement) {}

    private static final long NOTHING = Long.MIN_VALUE;

    private final Solver solver;
    private final Request request;
    private final long began = System.nanoTime();
    private final AtomicReference<@Nullable Incumbent> incumbent = new AtomicReference<>();
    private final AtomicLong current = new AtomicLong(NOTHING);
    private volatile long lowerBound = Long.MIN_VALUE;
    private volatile String doing = "";

    SolveTask(Solver solver, Request request) {
        this.solver = solver;
        this.request = request;
    }

    @Override
    protected Result call() {
        return solver.solve(request.observedBy(this));
    }

    @Override
    public void improved(Plan plan, Improvement improvement) {
        incumbent.set(new Incumbent(plan, improvement));
    }

    @Override
    public void visited(long value) {
        current.lazySet(value);
    }

    @Override
    public void bounded(long bound) {
        lowerBound = bound;
    }

    @Override
    public void status(String text) {
        doing = text;
    }

    String solverTitle() {
        return solver.spec().title();
    }

    void stop() {
        request.stop().raise();
    }

    /** The best plan, if it is new since the last call. */
    Optional<Incumbent> takeIncumbent() {
        return Optional.ofNullable(incumbent.getAndSet(null));
    }

    /** The value that the search stands on, if it has reported one since the last call. */
    OptionalLong takeCurrent() {
        long value = current.getAndSet(NOTHING);
        return value == NOTHING ? OptionalLong.empty() : OptionalLong.of(value);
    }

    long lowerBound() {
        return lowerBound;
    }

    String doing() {
        return doing;
    }

    double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    double allowedSeconds() {
        return request.budget().time().orElseThrow().toNanos() / 1e9;
    }
}
