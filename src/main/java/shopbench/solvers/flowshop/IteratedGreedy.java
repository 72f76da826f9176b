package shopbench.solvers.flowshop;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.search.Metropolis;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.search.Walker;

/** One thread's iterated greedy search: take some jobs out, put each back at its best place, improve, and maybe keep. */
final class IteratedGreedy implements Walker {
    private final Run run;
    private final TimedOrder order;
    private final int destroyed;
    private final double temperature;
    private final RandomGenerator random;
    private Scored<int[]> current;
    private Scored<int[]> best;
    private boolean polished;

    IteratedGreedy(Run run, FlowTimes times, int[] start, int destroyed, double temperature, RandomGenerator random) {
        this.run = run;
        this.destroyed = Math.min(destroyed, start.length);
        this.temperature = temperature;
        this.random = random;
        order = new TimedOrder(times);
        order.set(start);
        current = new Scored<>(start, order.makespan());
        best = current;
    }

    @Override
    public boolean step() {
        if (polished) {
            destroyAndRebuild();
        }
        improveByInsertion();
        polished = true;
        if (Metropolis.accepts(order.makespan() - current.value(), temperature, random)) {
            current = new Scored<>(order.toArray(), order.makespan());
            best = current.value() < best.value() ? current : best;
        } else {
            order.set(current.solution());
        }
        return true;
    }

    private void destroyAndRebuild() {
        int[] removed = new int[destroyed];
        Arrays.setAll(removed, index -> order.remove(random.nextInt(order.size())));
        for (int job : removed) {
            order.insert(job, order.bestPlaceFor(job));
        }
    }

    /** Moves each job, in random order, to its best place, until a whole round gains nothing. */
    private void improveByInsertion() {
        for (int before = Integer.MAX_VALUE; order.makespan() < before; ) {
            before = order.makespan();
            for (int job : Permutations.random(order.size(), random)) {
                if (run.isInterrupted()) {
                    return;
                }
                int place = 0;
                while (order.jobAt(place) != job) {
                    place++;
                }
                order.shiftToBest(place);
            }
        }
    }

    int[] currentOrder() {
        return current.solution();
    }

    @Override
    public long currentValue() {
        return current.value();
    }

    @Override
    public long bestValue() {
        return best.value();
    }

    @Override
    public Plan bestPlan() {
        return Plan.ofJobOrder(run.shop(), best.solution());
    }
}
