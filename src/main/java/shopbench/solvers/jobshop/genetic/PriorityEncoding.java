package shopbench.solvers.jobshop.genetic;

import java.util.Arrays;
import java.util.List;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.solvers.dispatch.RemainingWork;
import shopbench.solvers.dispatch.Rule;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;
import shopbench.solvers.jobshop.active.GifflerThompson;

/** A priority rule for each step of the GT algorithm (section 7.6.1). */
final class PriorityEncoding implements Encoding<byte[]> {
    private static final List<Rule> RULES = Arrays.stream(Rule.values())
            .filter(rule -> rule.compareTo(Rule.EDD) < 0)
            .toList();

    private final Run run;
    private final RemainingWork work;
    private final GifflerThompson builder;

    PriorityEncoding(Run run) {
        this.run = run;
        work = new RemainingWork(run.shop());
        builder = new GifflerThompson(new JobTimes(run.shop()), run);
    }

    @Override
    public long bytesForAMember() {
        return builder.order.length;
    }

    @Override
    public Scored<byte[]> random() {
        byte[] rules = new byte[builder.order.length];
        for (int step = 0; step < rules.length; step++) {
            rules[step] = (byte) run.random().nextInt(RULES.size());
        }
        return decode(rules);
    }

    @Override
    public Scored<byte[]> breed(byte[] p0, byte[] p1, boolean mutate) {
        byte[] child = p0.clone();
        int cut = run.random().nextInt(child.length);
        System.arraycopy(p1, cut, child, cut, child.length - cut);
        if (mutate) {
            child[run.random().nextInt(child.length)] = (byte) run.random().nextInt(RULES.size());
        }
        return decode(child);
    }

    private Scored<byte[]> decode(byte[] rules) {
        int makespan = builder.build((conflictSet, size, step) -> {
            int chosen = conflictSet[0];
            long lowest = Long.MAX_VALUE;
            for (int index = 0; index < size; index++) {
                long priority = RULES.get(rules[step])
                        .priority(work, conflictSet[index], builder.readyTime(conflictSet[index]), run.random());
                if (priority < lowest) {
                    lowest = priority;
                    chosen = conflictSet[index];
                }
            }
            return chosen;
        });
        OperationOrders.offer(run, makespan, () -> builder.order);
        return new Scored<>(rules, makespan);
    }
}
