package shopbench.model;

import java.util.stream.IntStream;

/** A flow shop's machines after some jobs have gone through them. It is copied to time an order from its middle. */
final class FlowLine {
    private final Shop shop;
    private final WorkRules rules;
    private final long[] free;
    private final int[] last;

    /** With the jobs that are under way already through it. */
    FlowLine(Shop shop) {
        this.shop = shop;
        rules = shop.rules();
        free = IntStream.range(0, shop.machineCount())
                .mapToLong(shop.progress()::freeFrom)
                .toArray();
        last = IntStream.range(0, shop.machineCount())
                .map(shop.progress()::lastOn)
                .toArray();
        shop.progress().jobsUnderWay().forEach(this::add);
    }

    /** Becomes what the other is. */
    void copy(FlowLine other) {
        System.arraycopy(other.free, 0, free, 0, free.length);
        System.arraycopy(other.last, 0, last, 0, last.length);
    }

    /** Sends the job through. False if that breaks one of its pins; the line is then of no more use. */
    boolean add(int job) {
        int first = shop.firstOperation(job);
        long ready = shop.jobs().get(job).release();
        long lead = 0;
        for (int machine = 0; shop.kind() == ShopKind.NO_WAIT && machine < free.length; machine++) {
            ready = Math.max(ready, free[machine] - lead);
            lead += shop.usualDuration(first + machine);
        }
        for (int machine = 0; machine < free.length; machine++) {
            int operation = first + machine;
            if (shop.progress().has(operation)) {
                ready = Math.max(
                        ready,
                        shop.progress().end(operation) + shop.precedences().waitAfter(operation));
                continue;
            }
            long duration = shop.usualDuration(operation);
            long start = rules.start(
                    operation,
                    machine,
                    duration,
                    Math.max(ready, rules.setUpAt(machine, last[machine], free[machine], operation)));
            if (rules.breaksPin(operation, machine, start)) {
                return false;
            }
            free[machine] = rules.end(machine, start, duration);
            last[machine] = operation;
            ready = free[machine] + shop.precedences().waitAfter(operation);
        }

        return true;
    }

    long freeAt(int machine) {
        return free[machine];
    }
}
