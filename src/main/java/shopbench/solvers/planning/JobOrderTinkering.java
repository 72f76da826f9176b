package shopbench.solvers.planning;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import shopbench.model.FlowLine;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.search.Tinkering;

/** A flow shop's order of jobs under all the shop's rules. A trial is timed from the first place that it changes. */
final class JobOrderTinkering implements Tinkering<int[]> {
    private static final int LONGEST_RUN = 6;

    private final Shop shop;
    private final Costs costs;
    private final int[] order;
    private final int[] trial;
    // By place, the line before that job enters: as the order stands, and in the trial.
    private final FlowLine[] lines;
    private final FlowLine[] trialLines;

    JobOrderTinkering(Shop shop, Costs costs) {
        this.shop = shop;
        this.costs = costs;
        order = new int[shop.jobCount()];
        trial = new int[order.length];
        lines = Stream.generate(() -> new FlowLine(shop))
                .limit(order.length + 1L)
                .toArray(FlowLine[]::new);
        trialLines = Stream.generate(() -> new FlowLine(shop))
                .limit(order.length + 1L)
                .toArray(FlowLine[]::new);
    }

    @Override
    public void standOn(int[] solution) {

        for (int place = 0; place < order.length; place++) {
            order[place] = solution[place];
            lines[place + 1].copy(lines[place]);
            lines[place + 1].add(order[place]);
        }
        int[] places = Permutations.inverse(order);
        costs.reset(job -> lines[places[job] + 1].end());
    }

    @Override
    public int[] solution() {
        return order.clone();
    }

    @Override
    public Plan planOf(int[] solution) {
        return Plan.ofJobOrder(shop, solution);
    }

    @Override
    public long value() {
        return costs.value();
    }

    @Override
    public long tieBreak() {
        return costs.tieBreak();
    }

    @Override
    public void tinker(double allowance, RandomGenerator random) {
        int first = changeTrial(random);

        for (int place = first; place < order.length; place++) {
            FlowLine line = trialLines[place + 1];
            line.copy(place == first ? lines[place] : trialLines[place]);
            if (!line.add(trial[place])) {
                costs.undo();
                return;
            }
            costs.setEnd(trial[place], line.end());
        }
        if (costs.settle(allowance)) {
            for (int place = first; place < order.length; place++) {
                order[place] = trial[place];
                lines[place + 1].copy(trialLines[place + 1]);
            }
        }
    }

    /** Swaps two jobs, or shifts one, or a run of them such as a family. Returns the first place that may have changed. */
    private int changeTrial(RandomGenerator random) {
        System.arraycopy(order, 0, trial, 0, order.length);
        int from = random.nextInt(order.length);
        int reach = random.nextBoolean() ? order.length : Math.min(order.length, 2 * LONGEST_RUN);
        int to = random.nextInt(Math.max(0, from - reach), Math.min(order.length, from + reach + 1));
        int kind = random.nextInt(4);
        if (kind == 0) {
            Permutations.swap(trial, from, to);
        } else {
            for (int moved = kind == 1 ? random.nextInt(LONGEST_RUN) : 0; moved >= 0; moved--) {
                Permutations.shift(trial, from, to);
            }
        }
        return Math.min(from, to);
    }
}
