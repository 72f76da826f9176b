package shopbench.chart;

import java.util.Comparator;
import java.util.stream.IntStream;
import shopbench.model.Feature;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.WorkRules;

/** What the chart's rows are. Each bar has the colour and label of its <i>series</i>: its job, or in rows of jobs its machine. */
public enum Grouping {
    BY_MACHINE,
    BY_JOB,
    /** The bars are the attended parts of operations, and what nobody attends is not shown. */
    BY_OPERATOR;

    public int rowCount(Shop shop) {
        return switch (this) {
            case BY_MACHINE -> shop.machineCount();
            case BY_JOB -> shop.jobCount();
            case BY_OPERATOR -> shop.operators().size();
        };
    }

    String rowName(Shop shop, int row) {
        return this == BY_JOB
                ? shop.jobs().get(row).name()
                : shop.resource(resourceIn(shop, row)).name();
    }

    /** Or {@link WorkRules#NONE}, if the operation is not shown. */
    public int rowOf(Schedule schedule, int operation) {
        return switch (this) {
            case BY_MACHINE -> schedule.machine(operation);
            case BY_JOB -> schedule.shop().jobOf(operation);
            case BY_OPERATOR -> schedule.operator(operation);
        };
    }

    public boolean shows(Schedule schedule, int operation) {
        return rowOf(schedule, operation) != WorkRules.NONE;
    }

    /** Whose row it is. Not for rows of jobs. */
    public int resourceIn(Shop shop, int row) {
        return this == BY_OPERATOR ? shop.resourceOf(row) : row;
    }

    /** The reverse of {@link #resourceIn}; {@link WorkRules#NONE} if the resource has no row. */
    int rowFor(Shop shop, int resource) {
        int row = resource - resourceIn(shop, 0);
        return this != BY_JOB && row >= 0 && row < rowCount(shop) ? row : WorkRules.NONE;
    }

    /** Where the operation's bar ends. */
    long endOf(Schedule schedule, int operation) {
        return this == BY_OPERATOR ? schedule.attendedEnd(operation) : schedule.end(operation);
    }

    /** Whether bars in the row can run at the same time. */
    boolean stacks(Shop shop, int row) {
        return this == BY_JOB ? Feature.FORKS.isIn(shop) : shop.isUnlimited(resourceIn(shop, row));
    }

    /** The row's operations from left to right. */
    public IntStream operationsIn(Schedule schedule, int row) {
        Shop shop = schedule.shop();
        IntStream all =
                this == BY_JOB ? shop.operationsOf(row) : schedule.plan().operationsOn(resourceIn(shop, row));
        return stacks(shop, row)
                ? all.boxed().sorted(Comparator.comparingLong(schedule::start)).mapToInt(Integer::intValue)
                : all;
    }

    /** The grouping whose rows are this one's series. */
    Grouping series() {
        return this == BY_JOB ? BY_MACHINE : BY_JOB;
    }
}
