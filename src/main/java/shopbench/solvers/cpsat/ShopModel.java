package shopbench.solvers.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/** A shop as a CP-SAT model. Each kind of shop adds its own variables, and hints them from a known schedule. */
abstract class ShopModel {
    final CpModel model = new CpModel();
    final Shop shop;
    final Schedule hint;
    /** No schedule that is at least as good as the hint ends later. */
    final long horizon;

    private final Objective objective;

    ShopModel(Objective objective, Schedule hint) {
        this.objective = objective;
        this.hint = hint;
        shop = hint.shop();
        long lastRelease = shop.jobs().stream().mapToLong(Job::release).max().orElse(0);
        horizon = objective == Objective.MAKESPAN ? hint.makespan() : lastRelease + hint.flowtime();
    }

    static ShopModel of(Objective objective, Schedule hint, BooleanSupplier abandoned) {
        ShopModel built = hint.shop().kind() == ShopKind.NO_WAIT
                ? new CircuitModel(objective, hint)
                : new IntervalModel(objective, hint);
        built.build(abandoned);
        return built;
    }

    /** Adds variables, constraints and the objective. It may leave off once the run is abandoned. */
    abstract void build(BooleanSupplier abandoned);

    /** The plan of a solution, given each variable's value in it. */
    abstract Plan planOf(ToLongFunction<LinearArgument> value);

    IntVar time(long earliest, long hinted) {
        IntVar time = model.newIntVar(earliest, horizon, "");
        model.addHint(time, hinted);
        return time;
    }

    void minimise(IntFunction<LinearArgument> endOfJob) {
        if (objective == Objective.MAKESPAN) {
            IntVar makespan = time(0, hint.makespan());
            IntStream.range(0, shop.jobCount()).forEach(job -> model.addLessOrEqual(endOfJob.apply(job), makespan));
            model.minimize(makespan);
        } else {
            LinearExprBuilder flowtime = LinearExpr.newBuilder();
            IntStream.range(0, shop.jobCount())
                    .forEach(job -> flowtime.add(endOfJob.apply(job))
                            .add(-shop.jobs().get(job).release()));
            model.minimize(flowtime);
        }
    }

    Objective objective() {
        return objective;
    }
}
