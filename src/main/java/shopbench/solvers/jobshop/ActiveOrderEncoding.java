package shopbench.solvers.jobshop;

import shopbench.model.Permutations;
import shopbench.search.Run;
import shopbench.search.Scored;

/** The encodings whose genes are forced back to the active schedule that they decode to, held as an order of operations. */
abstract class ActiveOrderEncoding implements Encoding<int[]> {
    final Run run;
    final JobTimes times;
    private final GifflerThompson builder;

    ActiveOrderEncoding(Run run) {
        this.run = run;
        times = new JobTimes(run.shop());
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
        Scored<int[]> built = new Scored<>(builder.order, builder.build(chooser));
        OperationOrders.offer(run, built.value(), built::solution);
        return new Scored<>(built.solution().clone(), built.value());
    }
}
