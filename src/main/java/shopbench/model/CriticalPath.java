package shopbench.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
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
        int[] heldBy = IntStream.range(0, schedule.shop().operationCount())
                .map(operation -> tightNeighbour(schedule, operation))
                .toArray();
        Deque<Integer> chain = new ArrayDeque<>();
        for (int operation = lastToEnd(schedule); operation >= 0; operation = cause(schedule, heldBy, operation)) {
            chain.addFirst(operation);
        }
        return chain;
    }

    private static int lastToEnd(Schedule schedule) {
        return IntStream.range(0, schedule.shop().jobCount())
                .filter(job -> Math.max(0, schedule.endOfJob(job)) == schedule.makespan())
                .map(schedule::lastToEnd)
                .findFirst()
                .orElseThrow();
    }

    /** The operation before it on its machine or with its operator, whichever lets go later, if that decides its start. Else -1. */
    private static int tightNeighbour(Schedule schedule, int operation) {
        int onMachine = schedule.previousOnMachine(operation);
        int withOperator = schedule.previousWithOperator(operation);
        long setUp = onMachine < 0
                ? -1
                : schedule.shop()
                        .rules()
                        .setUpAt(schedule.machine(operation), onMachine, schedule.end(onMachine), operation);
        long attendable = withOperator < 0 ? -1 : schedule.attendedEnd(withOperator);
        if (!decides(schedule, operation, Math.max(setUp, attendable))) {
            return -1;
        }
        return setUp >= attendable ? onMachine : withOperator;
    }

    /** Whether the operation starts as soon after that time as its machine's and its operator's hours allow. */
    private static boolean decides(Schedule schedule, int operation, long time) {
        WorkRules rules = schedule.shop().rules();
        return !schedule.shop().progress().has(operation)
                && time >= rules.notBefore(operation)
                && rules.start(operation, schedule.mode(operation), time) == schedule.start(operation);
    }

    /** The operation that keeps this one from starting earlier, or -1 at the beginning of the chain. */
    private static int cause(Schedule schedule, int[] heldBy, int operation) {
        if (heldBy[operation] >= 0) {
            return heldBy[operation];
        }
        Shop shop = schedule.shop();
        if (shop.kind() == ShopKind.NO_WAIT && schedule.statusOfJob(shop.jobOf(operation)) == Status.PLANNED) {
            // A no-wait job moves as one piece, so a later step can hold back an earlier one.
            int job = shop.jobOf(operation);
            for (int held = shop.firstOperation(job); held <= shop.lastOperation(job); held++) {
                if (heldBy[held] >= 0) {
                    return held > operation ? operation + 1 : operation - 1;
                }
            }
        }
        return decides(schedule, operation, schedule.readyAt(operation)) ? schedule.awaited(operation) : -1;
    }
}
