package shopbench.solvers.jobshop.genetic;

import shopbench.model.Permutations;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;
import shopbench.solvers.jobshop.active.DirectedOrder;
import shopbench.solvers.jobshop.active.GifflerThompson;

/** The encodings whose genes are forced back to the active schedule that they decode to, held as an order of operations. */
abstract class ActiveOrderEncoding implements Encoding<int[]> {
    static final Parameter<Boolean> REVERSAL =
            Parameter.flag("reversal", true, "Make each child right active, and then left active again.");

    final Run run;
    final JobTimes times;
    private final GifflerThompson builder;

    private final GifflerThompson backwards;
    private final boolean reverses;

    ActiveOrderEncoding(Run run) {
        this.run = run;
        times = new JobTimes(run.shop());
        backwards = new GifflerThompson(new JobTimes(run.shop(), true), run);
        reverses = run.get(REVERSAL);
        builder = new GifflerThompson(times, run);
    }

    @Override
    public long bytesForAMember() {
        return (long) Integer.BYTES * times.none;
    }

    @Override
    public Scored<int[]> random() {
        return build((conflictSet, size, step) -> conflictSet[run.random().nextInt(size)]);
    }

    @Override
    public Scored<int[]> encode(int[] order) {
        return build(GifflerThompson.byPriority(Permutations.inverse(order)));
    }

    Scored<int[]> build(GifflerThompson.Chooser chooser) {
        builder.build(chooser);
        if (reverses) {
            // Section 7.7.4: a right shift may gain what no left shift can.
            backwards.activate(new DirectedOrder(builder.order, false).facing(true));
            builder.activate(new DirectedOrder(backwards.order, true).facing(false));
        }
        Scored<int[]> built = new Scored<>(builder.order, builder.makespan());
        OperationOrders.offer(run, built.value(), built::solution);
        return new Scored<>(built.solution().clone(), built.value());
    }
}
