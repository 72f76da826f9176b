package shopbench.model;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The {@link Checker}'s part that holds each job to its release, its route and its assemblies. It reads the jobs as they were given, and not the shop's graph of them. */
record RouteChecker(Shop shop, Timetable times, Map<Integer, Actual> reported, BiConsumer<Integer, String> fault) {
    void checkJob(int index) {
        Job job = shop.jobs().get(index);
        int first = shop.firstOperation(index);
        long end = 0;
        boolean underWay = isUnderWay(index);
        for (int operation = first; operation <= shop.lastOperation(index); operation++) {
            long wait = shop.operation(operation).waitAfter();

            end = underWay && isDone(operation) && isFollowed(operation)
                    ? end
                    : Math.max(end, times.end(operation) + wait);
            if (underWay && reported.containsKey(operation)) {
                continue;
            }
            if (underWay || shop.operation(operation).after().isPresent()) {
                checkFollowsAll(operation, operation, underWay);
            } else if (operation > first) {
                checkFollows(operation, operation - 1, false);
            }
            if (times.start(operation) < job.release()) {
                fault.accept(operation, "starts before its job is released");
            }
        }
        for (Assembly assembly : job.goesInto()) {
            for (int operation : shop.operationsOf(assembly.job()).toArray()) {
                boolean waits = assembly.step().isPresent()
                        ? assembly.step().getAsInt() == shop.stepOf(operation)
                        : stepsBefore(operation).isEmpty();
                if (waits && !reported.containsKey(operation) && times.start(operation) < end) {
                    fault.accept(operation, "starts before its part " + job.name() + " has ended");
                }
            }
        }
    }

    private boolean isUnderWay(int job) {
        return !reported.isEmpty() && shop.operationsOf(job).anyMatch(reported::containsKey);
    }

    private boolean isDone(int operation) {
        return reported.containsKey(operation) && reported.get(operation).end().isPresent();
    }

    private boolean isFollowed(int operation) {
        return shop.operationsOf(shop.jobOf(operation))
                .anyMatch(later -> stepsBefore(later).contains(operation));
    }

    private List<Integer> stepsBefore(int operation) {
        int first = operation - shop.stepOf(operation);
        return shop.operation(operation)
                .after()
                .map(steps -> steps.stream().map(step -> first + step).toList())
                .orElse(operation == first ? List.of() : List.of(operation - 1));
    }

    /** The steps before that one, and behind those that are reported, all that are not done. */
    private void checkFollowsAll(int operation, int step, boolean underWay) {
        for (int before : stepsBefore(step)) {
            if (step == operation || !isDone(before)) {
                checkFollows(operation, before, underWay);
            }
            if (reported.containsKey(before)) {
                checkFollowsAll(operation, before, underWay);
            }
        }
    }

    private void checkFollows(int operation, int before, boolean underWay) {
        if (times.start(operation) < times.end(before)) {
            fault.accept(
                    operation,
                    "starts before " + (before == operation - 1 ? "the step before it" : shop.describe(before))
                            + " ends");
        } else if (times.start(operation)
                < times.end(before) + shop.operation(before).waitAfter()) {
            fault.accept(operation, "starts during the wait after " + shop.describe(before));
        } else if (shop.kind() == ShopKind.NO_WAIT && !underWay && times.start(operation) > times.end(before)) {
            fault.accept(operation, "waits, in a no-wait shop");
        }
    }
}
