package shopbench.solvers.jobshop.bottleneck;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shopbench.model.Permutations;
import shopbench.search.Event;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.solvers.jobshop.JobTimes;

/** The shifting bottleneck procedure SB I (Algorithm 7.6.1). One object makes one schedule. */
public final class ShiftingBottleneck {
    /** Adams, Balas and Zawack's limit while machines are still open. With all sequenced, it goes on while it gains. */
    private static final int REOPTIMISATION_CYCLES = 3;

    /** A machine, from 1, has been sequenced, and the others reoptimised. */
    record Bottleneck(int machine, long makespan) implements Event {}

    private final JobTimes times;
    private final Run run;
    private final PartialSelection selection;
    private final Map<Integer, int[]> sequences = new LinkedHashMap<>();

    public ShiftingBottleneck(JobTimes times, Run run) {
        this.times = times;
        this.run = run;
        selection = new PartialSelection(times);
    }

    /** Always takes the machine whose own problem has the longest makespan. */
    Scored<int[]> byBottlenecks() {
        while (sequences.size() < times.machines) {
            int[] open = IntStream.range(0, times.machines)
                    .filter(machine -> !sequences.containsKey(machine))
                    .toArray();
            int bottleneck = open[
                    Permutations.sortedBy(
                            open.length,
                            index -> -problemOf(open[index]).solve().value())[0]];
            add(bottleneck);
            run.emit(() -> new Bottleneck(bottleneck + 1, selection.makespan()));
        }
        return new Scored<>(selection.order(), selection.makespan());
    }

    /** Takes the machines in the given order, as SB-GA does. */
    public Scored<int[]> inOrder(int[] machines) {
        Arrays.stream(machines).forEach(this::add);
        return new Scored<>(selection.order(), selection.makespan());
    }

    private void add(int machine) {
        sequence(machine);
        for (int cycle = 0, before = Integer.MAX_VALUE;
                selection.makespan() < before && (cycle < REOPTIMISATION_CYCLES || sequences.size() == times.machines);
                cycle++) {
            before = selection.makespan();
            List.copyOf(sequences.entrySet()).forEach(entry -> reoptimise(entry.getKey(), entry.getValue()));
        }
    }

    private void reoptimise(int machine, int[] old) {
        int before = selection.makespan();
        selection.open(machine);
        sequence(machine);
        // The one-machine problem does not see the delays between its own operations, so its optimum can be worse.
        if (selection.makespan() > before) {
            selection.open(machine);
            selection.sequence(machine, old);
            sequences.put(machine, old);
        }
    }

    /** Those delays can also make the optimum close a cycle. Schrage's order never does. */
    private void sequence(int machine) {
        OneMachine problem = problemOf(machine);
        int[] operations = problem.operationsAt(problem.solve().solution());
        if (!selection.sequence(machine, operations)) {
            operations = problem.operationsAt(Carlier.schrage(problem.heads, problem.durations, problem.tails));
            selection.sequence(machine, operations);
        }
        sequences.put(machine, operations);
    }

    private OneMachine problemOf(int machine) {
        return new OneMachine(Arrays.stream(selection.order())
                .filter(operation -> times.machine[operation] == machine)
                .toArray());
    }

    private final class OneMachine {
        // In the graph's own order, so that Schrage's ties fall the way that any path between them runs.
        private final int[] operations;
        private final int[] heads;
        private final int[] durations;
        private final int[] tails;

        OneMachine(int[] operations) {
            this.operations = operations;
            heads = new int[operations.length];
            durations = new int[operations.length];
            tails = new int[operations.length];
            for (int index = 0; index < operations.length; index++) {
                heads[index] = selection.headOf(operations[index]);
                durations[index] = times.duration[operations[index]];
                tails[index] = selection.tailOf(operations[index]);
            }
        }

        Scored<int[]> solve() {
            return Carlier.solve(heads, durations, tails, run::checkpoint);
        }

        int[] operationsAt(int[] indices) {
            return Arrays.stream(indices).map(index -> operations[index]).toArray();
        }
    }
}
