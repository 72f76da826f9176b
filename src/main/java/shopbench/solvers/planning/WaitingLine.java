package shopbench.solvers.planning;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import shopbench.model.WorkRules;

/** The operations that wait for one machine, and the rule's choice among them. */
final class WaitingLine {
    private record Waiting(long priority, int operation) {}

    private final Queue<Waiting> line =
            new PriorityQueue<>(Comparator.comparingLong(Waiting::priority).thenComparingInt(Waiting::operation));
    private final Priorities priorities;
    private final int machine;
    private int last = WorkRules.NONE;

    WaitingLine(Priorities priorities, int machine) {
        this.priorities = priorities;
        this.machine = machine;
    }

    boolean isEmpty() {
        return line.isEmpty();
    }

    void add(int operation, long now) {
        line.add(new Waiting(
                priorities.rule().priority(priorities.work(), operation, now, priorities.random()), operation));
    }

    int take(long now) {
        Waiting chosen = line.element();
        if (priorities.cost().isPresent()) {
            double highest = Double.NEGATIVE_INFINITY;
            for (Waiting waiting : line) {
                long setup = priorities.work().shop().rules().setup(machine, last, waiting.operation());
                double index = priorities.cost().get().of(waiting.operation(), now, setup);
                if (index > highest) {
                    highest = index;
                    chosen = waiting;
                }
            }
        }
        line.remove(chosen);
        last = chosen.operation();
        return last;
    }
}
