package shopbench.solvers.jobshop;

import java.util.stream.IntStream;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** A job shop's operations in an order that respects jobs and machines, and each operation's machine. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Sequence(int[] operations, int[] machines) {
    static Sequence of(Schedule schedule) {
        return new Sequence(
                schedule.operationsByStart(),
                IntStream.range(0, schedule.shop().operationCount())
                        .map(schedule::machine)
                        .toArray());
    }

    Plan toPlan(Shop shop) {
        return Plan.ofOperationOrder(shop, operations, operation -> machines[operation]);
    }
}
