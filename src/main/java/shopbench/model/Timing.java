package shopbench.model;

import java.util.Arrays;
import java.util.Optional;

/** Gives every operation of a plan its earliest start. All rules about when work can happen belong here. */
final class Timing implements Timetable {
    private final Plan plan;
    private final Shop shop;
    private final int[] machines;
    private final long[] starts;
    private final long[] ends;
    private final long[] machineFree;

    private Timing(Plan plan) {
        this.plan = plan;
        shop = plan.shop();
        machines = new int[shop.operationCount()];
        starts = new long[shop.operationCount()];
        ends = new long[shop.operationCount()];
        machineFree = new long[shop.machineCount()];
    }

    /** Nothing, if the machines' orders wait for each other in a circle. */
    static Optional<Timing> of(Plan plan) {
        Timing timing = new Timing(plan);
        if (plan.shop().kind().isFlowShop()) {
            timing.placeJobByJob();
            return Optional.of(timing);
        }
        return timing.placeAsMachinesAllow() ? Optional.of(timing) : Optional.empty();
    }

    private void placeJobByJob() {
        for (int job : plan.jobOrder()) {
            long ready = shop.jobs().get(job).release();
            if (shop.kind() == ShopKind.NO_WAIT) {
                ready = Math.max(ready, startThatNeverWaits(job));
            }
            int first = shop.firstOperation(job);
            for (int machine = 0; machine < machineFree.length; machine++) {
                ready = place(first + machine, machine, ready);
            }
        }
    }

    private long startThatNeverWaits(int job) {
        long start = 0;
        long lead = 0;
        for (int machine = 0; machine < machineFree.length; machine++) {
            start = Math.max(start, machineFree[machine] - lead);
            lead += shop.usualDuration(shop.firstOperation(job) + machine);
        }
        return start;
    }

    /** Each machine works down its order until it meets an operation whose job is elsewhere; that job wakes it. */
    private boolean placeAsMachinesAllow() {
        for (int machine = 0; machine < machineFree.length; machine++) {
            for (int place = 0; place < plan.lengthOn(machine); place++) {
                machines[plan.operationAt(machine, place)] = machine;
            }
        }
        int[] done = new int[machineFree.length];
        int[] stepsDone = new int[shop.jobCount()];
        int[] awake = Arrays.copyOf(Permutations.identity(done.length), done.length + machines.length);
        int awakeCount = done.length;
        int placed = 0;
        while (awakeCount > 0) {
            int machine = awake[--awakeCount];
            while (done[machine] < plan.lengthOn(machine)) {
                int operation = plan.operationAt(machine, done[machine]);
                int job = shop.jobOf(operation);
                if (shop.stepOf(operation) != stepsDone[job]) {
                    break;
                }
                place(
                        operation,
                        machine,
                        stepsDone[job] == 0 ? shop.jobs().get(job).release() : ends[operation - 1]);
                stepsDone[job]++;
                done[machine]++;
                placed++;
                if (operation < shop.lastOperation(job)) {
                    awake[awakeCount++] = machines[operation + 1];
                }
            }
        }
        return placed == machines.length;
    }

    private long place(int operation, int machine, long ready) {
        long start = Math.max(ready, machineFree[machine]);
        long end = start + shop.duration(operation, machine);
        machines[operation] = machine;
        starts[operation] = start;
        ends[operation] = end;
        machineFree[machine] = end;
        return end;
    }

    @Override
    public int machine(int operation) {
        return machines[operation];
    }

    @Override
    public long start(int operation) {
        return starts[operation];
    }

    @Override
    public long end(int operation) {
        return ends[operation];
    }
}
