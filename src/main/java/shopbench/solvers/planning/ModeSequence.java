package shopbench.solvers.planning;

import java.util.stream.IntStream;
import shopbench.model.Mode;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** A job shop's operations in an order that respects jobs, machines and operators, and each operation's mode. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record ModeSequence(int[] operations, Mode[] modes) {
    static ModeSequence of(Schedule schedule) {
        return new ModeSequence(
                schedule.operationsByStart(),
                IntStream.range(0, schedule.shop().operationCount())
                        .mapToObj(schedule::mode)
                        .toArray(Mode[]::new));
    }

    Plan toPlan(Shop shop) {
        return Plan.ofModes(shop, operations, operation -> modes[operation]);
    }
}
