package shopbench.solvers.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import shopbench.model.Job;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.SerialWork;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/** A shop as a CP-SAT model. Each kind of shop adds its own variables, and hints them from a known schedule. */
abstract class ShopModel {
    /** Up to so many operations, calendars are written out far enough for any sensible schedule. */
    private static final int SMALL_SHOP = 200;

    final ConstraintModel model = new ConstraintModel();
    final Shop shop;
    final Schedule hint;
    /** Some best schedule ends no later. */
    final long horizon;

    private final Objective objective;
    private final LinearExprBuilder sum = LinearExpr.newBuilder();
    private final IntVar makespan;

    ShopModel(Objective objective, Schedule hint) {
        this.objective = objective;
        this.hint = hint;
        shop = hint.shop();
        long lastRelease = shop.jobs().stream().mapToLong(Job::release).max().orElse(0);
        horizon = switch (objective) {
            case MAKESPAN -> hint.makespan();
            case FLOWTIME -> lastRelease + hint.flowtime();
            case TARDINESS, LATE_JOBS, MAX_LATENESS -> calendarEnd(objective, hint) + SerialWork.longestIn(shop);
        };
        makespan = time(0, hint.makespan());
    }

    /** Until when the model knows the machines' hours. */
    static long calendarEnd(Objective objective, Schedule hint) {
        boolean small = hint.shop().operationCount() <= SMALL_SHOP;
        return hint.makespan()
                + (objective == Objective.MAKESPAN ? 0 : small ? 3 * hint.makespan() : hint.makespan() / 4);
    }

    static ShopModel of(Objective objective, Schedule hint, BooleanSupplier abandoned) {
        ShopModel built = emptyFor(objective, hint);
        built.build(abandoned);
        return built;
    }

    private static ShopModel emptyFor(Objective objective, Schedule hint) {
        if (PositionModel.suits(objective, hint.shop())) {
            return new PositionModel(objective, hint);
        }
        return hint.shop().kind() == ShopKind.NO_WAIT
                ? new CircuitModel(objective, hint)
                : new IntervalModel(objective, hint);
    }

    /** Adds variables, constraints and the objective. It may leave off once the run is abandoned. */
    abstract void build(BooleanSupplier abandoned);

    /** Whether the proof comes from the model's LP, and not from search. */
    boolean isProvedByItsLp() {
        return false;
    }

    /** Changes those of CP-SAT's settings that do not suit the model. */
    void adjust(SatParameters.Builder parameters) {}

    /** The plan of a solution, given each variable's value in it. */
    abstract Plan planOf(ToLongFunction<LinearArgument> value);

    final IntVar time(long earliest, long hinted) {
        IntVar time = model.newIntVar(earliest, horizon);
        model.addHint(time, hinted);
        return time;
    }

    void minimise(IntFunction<LinearArgument> endOfJob) {
        List<LinearArgument> latenesses = new ArrayList<>();
        for (int index = 0; index < shop.jobCount(); index++) {
            Job job = shop.jobs().get(index);
            LinearArgument end = endOfJob.apply(index);
            model.addLessOrEqual(end, makespan);
            if (objective == Objective.FLOWTIME) {
                sum.add(end).add(-job.release());
            } else if (objective == Objective.TARDINESS && job.due().isPresent()) {
                IntVar late = model.newIntVar(0, job.latenessAt(horizon));
                model.addHint(late, hint.lateness(index));
                model.addLessOrEqual(end, LinearExpr.affine(late, 1, job.due().getAsLong()));
                sum.addTerm(late, job.weight());
            } else if (objective == Objective.LATE_JOBS && job.due().isPresent()) {
                Literal late = literal(hint.lateness(index) > 0);
                model.addLessOrEqual(end, job.due().getAsLong()).onlyEnforceIf(late.not());
                sum.addTerm(late, job.weight());
            } else if (objective == Objective.MAX_LATENESS && job.due().isPresent()) {
                latenesses.add(LinearExpr.newBuilder()
                        .add(end)
                        .add(-job.due().getAsLong())
                        .build());
            }
        }
        if (!latenesses.isEmpty()) {
            IntVar greatest = model.newIntVar(LowerBound.byJobs(new Problem(shop, objective)), hint.maxLateness());
            model.addHint(greatest, hint.maxLateness());
            latenesses.forEach(lateness -> model.addLessOrEqual(lateness, greatest));
            sum.add(greatest);
        }
        model.minimize(objective == Objective.MAKESPAN ? makespan : sum);
    }

    final Literal literal(boolean hinted) {
        BoolVar literal = model.newBoolVar();
        model.addHint(literal, hinted ? 1 : 0);
        return literal;
    }

    /** Turns to the tie-break, among the schedules of that value. */
    void minimiseMakespanAt(long value) {
        model.addLessOrEqual(sum, value);
        model.clearHints();
        model.minimize(makespan);
    }

    Objective objective() {
        return objective;
    }
}
