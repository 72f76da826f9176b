package shopbench.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One chain of operations, each held by the one before it, that ends at the makespan.
 *
 * @param blocks the chain from its beginning, cut wherever it changes machine
 */
public record CriticalPath(List<Block> blocks) {
    /** Critical operations that follow each other on one machine. */
    public record Block(int machine, List<Integer> operations) {
        public Block {
            operations = List.copyOf(operations);
        }
    }

    public CriticalPath {
        blocks = List.copyOf(blocks);
    }

    public static CriticalPath of(Schedule schedule) {
        List<Block> blocks = new ArrayList<>();
        List<Integer> block = new ArrayList<>();
        for (int operation : chain(schedule)) {
            if (!block.isEmpty() && schedule.machine(block.get(0)) != schedule.machine(operation)) {
                blocks.add(new Block(schedule.machine(block.get(0)), block));
                block.clear();
            }
            block.add(operation);
        }
        blocks.add(new Block(schedule.machine(block.get(0)), block));
        return new CriticalPath(blocks);
    }

    public List<Integer> operations() {
        return blocks.stream().flatMap(block -> block.operations().stream()).toList();
    }

    private static Deque<Integer> chain(Schedule schedule) {
        int[] heldBy = tightMachinePredecessors(schedule);
        Deque<Integer> chain = new ArrayDeque<>();
        for (int operation = lastToEnd(schedule); operation >= 0; operation = cause(schedule, heldBy, operation)) {
            chain.addFirst(operation);
        }
        return chain;
    }

    private static int lastToEnd(Schedule schedule) {
        return IntStream.range(0, schedule.shop().jobCount())
                .map(schedule.shop()::lastOperation)
                .filter(operation -> schedule.end(operation) == schedule.makespan())
                .findFirst()
                .orElseThrow();
    }

    /** For each operation, the one before it on its machine if that and the setup decide its start, or -1. */
    private static int[] tightMachinePredecessors(Schedule schedule) {
        Plan plan = schedule.plan();
        int[] heldBy = new int[plan.shop().operationCount()];
        Arrays.fill(heldBy, -1);
        for (int machine = 0; machine < plan.shop().machineCount(); machine++) {
            for (int place = 1; place < plan.lengthOn(machine); place++) {
                int before = plan.operationAt(machine, place - 1);
                int operation = plan.operationAt(machine, place);
                if (decides(
                        schedule,
                        operation,
                        plan.shop().rules().setUpAt(machine, before, schedule.end(before), operation))) {
                    heldBy[operation] = before;
                }
            }
        }
        return heldBy;
    }

    /** Whether the operation starts as soon after that time as its machine's hours allow. */
    private static boolean decides(Schedule schedule, int operation, long time) {
        WorkRules rules = schedule.shop().rules();
        int machine = schedule.machine(operation);
        return time >= rules.notBefore(operation)
                && rules.start(operation, machine, schedule.shop().duration(operation, machine), time)
                        == schedule.start(operation);
    }

    /** The operation that keeps this one from starting earlier, or -1 at the beginning of the chain. */
    private static int cause(Schedule schedule, int[] heldBy, int operation) {
        if (heldBy[operation] >= 0) {
            return heldBy[operation];
        }
        Shop shop = schedule.shop();
        if (shop.kind() == ShopKind.NO_WAIT) {
            // A no-wait job moves as one piece, so a later step can hold back an earlier one.
            int job = shop.jobOf(operation);
            for (int held = shop.firstOperation(job); held <= shop.lastOperation(job); held++) {
                if (heldBy[held] >= 0) {
                    return held > operation ? operation + 1 : operation - 1;
                }
            }
        }
        return shop.stepOf(operation) > 0 && decides(schedule, operation, schedule.end(operation - 1))
                ? operation - 1
                : -1;
    }
}
