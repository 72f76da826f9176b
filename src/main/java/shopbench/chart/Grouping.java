package shopbench.chart;

import java.util.stream.IntStream;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** What the chart's rows are. The other of machines and jobs gives each bar its colour and label: its <i>series</i>. */
public enum Grouping {
    BY_MACHINE,
    BY_JOB;

    public int rowCount(Shop shop) {
        return this == BY_MACHINE ? shop.machineCount() : shop.jobCount();
    }

    String rowName(Shop shop, int row) {
        return this == BY_MACHINE
                ? shop.machines().get(row).name()
                : shop.jobs().get(row).name();
    }

    public int rowOf(Schedule schedule, int operation) {
        return this == BY_MACHINE
                ? schedule.machine(operation)
                : schedule.shop().jobOf(operation);
    }

    /** The row's operations from left to right. */
    public IntStream operationsIn(Schedule schedule, int row) {
        return this == BY_MACHINE
                ? IntStream.range(0, schedule.plan().lengthOn(row))
                        .map(place -> schedule.plan().operationAt(row, place))
                : IntStream.rangeClosed(
                        schedule.shop().firstOperation(row), schedule.shop().lastOperation(row));
    }

    /** The grouping whose rows are this one's series. */
    Grouping series() {
        return this == BY_MACHINE ? BY_JOB : BY_MACHINE;
    }
}
