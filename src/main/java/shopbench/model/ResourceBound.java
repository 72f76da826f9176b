package shopbench.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Bounds from the work that only one pool of resources can do: a machine, a work centre, an operator or a set of them.
 * Heads and tails are the least time that must pass before and after an operation, whatever the calendars.
 */
final class ResourceBound {
    private record Visit(int operation, long duration) {}

    private final Shop shop;
    private final long[] heads;
    private final long[] earliestEnds;
    private final long[] tails;

    /** Up to the end of the operation's own job. */
    private final long[] tailsInJob;

    private final Map<Set<Integer>, List<Visit>> pools = new HashMap<>();

    ResourceBound(Shop shop) {
        this.shop = shop;
        heads = new long[shop.operationCount()];
        earliestEnds = new long[heads.length];
        tails = new long[heads.length];
        tailsInJob = new long[heads.length];
        Precedences graph = shop.precedences();
        int[] order = graph.order();
        for (int operation : order) {
            heads[operation] = graph.readyAt(operation, earliestEnds);
            earliestEnds[operation] =
                    heads[operation] + shop.operation(operation).shortestDuration();
            addToPools(operation);
        }
        for (int place = order.length - 1; place >= 0; place--) {
            int operation = order[place];
            for (int index = 0; index < graph.successors().count(operation); index++) {
                int next = graph.successors().get(operation, index);
                long work = earliestEnds[next] - heads[next];
                tails[operation] = Math.max(tails[operation], work + tails[next]);
                if (shop.jobOf(next) == shop.jobOf(operation)) {
                    tailsInJob[operation] = Math.max(tailsInJob[operation], work + tailsInJob[next]);
                }
            }
            tails[operation] += graph.waitAfter(operation);
            tailsInJob[operation] += graph.waitAfter(operation);
        }
    }

    private void addToPools(int operation) {
        List<Alternative> options = shop.operation(operation).alternatives();
        Set<Integer> machines = options.size() == 1
                ? Set.of(options.get(0).machine())
                : options.stream().map(Alternative::machine).collect(Collectors.toSet());
        if (!shop.has(Feature.OUTSIDE_PROCESSES) || machines.stream().noneMatch(shop::isUnlimited)) {
            add(machines, new Visit(operation, earliestEnds[operation] - heads[operation]));
        }
        if (shop.has(Feature.OPERATORS)
                && options.stream().noneMatch(option -> option.operators().isEmpty())) {
            List<Mode> modes = shop.rules().modes(operation);
            add(
                    modes.stream().map(mode -> shop.resourceOf(mode.operator())).collect(Collectors.toSet()),
                    new Visit(
                            operation,
                            modes.stream().mapToLong(Mode::attended).min().orElseThrow()));
        }
    }

    private void add(Set<Integer> pool, Visit visit) {
        pools.computeIfAbsent(pool, key -> new ArrayList<>()).add(visit);
    }

    long makespan() {
        return Stream.concat(pools.entrySet().stream(), Stream.of(together(true), together(false)))
                .mapToLong(pool -> lastEnd(pool.getKey(), pool.getValue(), operation -> tails[operation]))
                .reduce(0, Math::max);
    }

    long flowtime() {
        return LowerBound.valueAt(new Problem(shop, Objective.FLOWTIME), this::earliestEndOf)
                + pools.entrySet().stream()
                        .filter(pool -> pool.getKey().size() == 1)
                        .mapToLong(pool -> queueing(pool.getValue()))
                        .reduce(0, Math::max);
    }

    long maxLateness() {
        return pools.entrySet().stream()
                .mapToLong(pool -> lastEnd(
                        pool.getKey(),
                        pool.getValue().stream()
                                .filter(visit -> dueOf(visit.operation()).isPresent())
                                .toList(),
                        operation -> tailsInJob[operation] - dueOf(operation).orElseThrow()))
                .reduce(LowerBound.valueAt(new Problem(shop, Objective.MAX_LATENESS), this::earliestEndOf), Math::max);
    }

    private long earliestEndOf(int job) {
        return shop.precedences().endOfJob(job, earliestEnds);
    }

    private OptionalLong dueOf(int operation) {
        return shop.jobs().get(shop.jobOf(operation)).due();
    }

    /** All the machines, or all the operators, as one pool. */
    private Map.Entry<Set<Integer>, List<Visit>> together(boolean machines) {
        Set<Integer> resources = new HashSet<>();
        List<Visit> visits = new ArrayList<>();
        pools.forEach((pool, own) -> {
            if (pool.stream().allMatch(resource -> (resource < shop.machineCount()) == machines)) {
                resources.addAll(pool);
                visits.addAll(own);
            }
        });
        return Map.entry(resources, visits);
    }

    /** The pool waits for its first operation, does all its work in its open hours, and the least tail has still to follow. */
    private long lastEnd(Set<Integer> pool, List<Visit> visits, IntToLongFunction tail) {
        if (visits.isEmpty()) {
            return Long.MIN_VALUE;
        }
        long from = visits.stream()
                .mapToLong(visit -> heads[visit.operation()])
                .min()
                .orElseThrow();
        long work = visits.stream().mapToLong(Visit::duration).sum();
        List<OpenHours> hours = pool.stream().map(shop.rules()::hours).toList();
        long low = hours.size() == 1 ? hours.get(0).end(from, work) : from;
        for (long high = hours.get(0).end(from, work); low < high; ) {
            long middle = (low + high) >>> 1;
            if (hours.stream()
                            .mapToLong(open -> open.between(from, middle))
                            .reduce(0, (sum, more) -> Math.min(work, sum + more))
                    < work) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low
                + visits.stream()
                        .mapToInt(Visit::operation)
                        .mapToLong(tail)
                        .min()
                        .orElseThrow();
    }

    /** The least that jobs queue at one resource: even shortest first, it ends them later than they could end alone. */
    private long queueing(List<Visit> visits) {
        Map<Integer, Visit> oneForEachJob = new HashMap<>();
        visits.forEach(visit -> oneForEachJob.putIfAbsent(shop.jobOf(visit.operation()), visit));
        List<Visit> shortestFirst = new ArrayList<>(oneForEachJob.values());
        shortestFirst.sort(Comparator.comparingLong(Visit::duration));
        long time = visits.stream()
                .mapToLong(visit -> heads[visit.operation()])
                .min()
                .orElse(0);
        long delays = 0;
        for (Visit visit : shortestFirst) {
            time += visit.duration();
            delays += time + tailsInJob[visit.operation()] - earliestEndOf(shop.jobOf(visit.operation()));
        }
        return delays;
    }
}
