package shopbench.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The graph of what must end before what: each job's steps, and the parts of assemblies. The arcs that leave an operation
 * carry its wait. There is no circle.
 */
public final class Precedences {
    /** Each operation's neighbours on one side, in one array: those of operation o begin at {@code first[o]}. */
    public static final class Arcs {
        private final int[] first;
        private final int[] targets;

        private Arcs(int operations, int[] sources, int[] ends) {
            first = new int[operations + 1];
            targets = new int[ends.length];
            for (int source : sources) {
                first[source + 1]++;
            }
            for (int operation = 0; operation < operations; operation++) {
                first[operation + 1] += first[operation];
            }
            int[] next = first.clone();
            for (int arc = 0; arc < ends.length; arc++) {
                targets[next[sources[arc]]++] = ends[arc];
            }
        }

        public int count(int operation) {
            return first[operation + 1] - first[operation];
        }

        public int get(int operation, int index) {
            return targets[first[operation] + index];
        }

        public IntStream of(int operation) {
            return Arrays.stream(targets, first[operation], first[operation + 1]);
        }

        /** Those operations, and all that these arcs lead to from them. */
        public BitSet reachedFrom(IntStream operations) {
            BitSet reached = new BitSet();
            Deque<Integer> open = new ArrayDeque<>(operations.boxed().toList());
            while (!open.isEmpty()) {
                int operation = open.pop();
                if (!reached.get(operation)) {
                    reached.set(operation);
                    of(operation).forEach(open::push);
                }
            }
            return reached;
        }
    }

    private final Arcs predecessors;
    private final Arcs successors;
    private final long[] waits;
    private final long[] releases;

    /** By job, the steps that none of its others waits for. */
    private final Arcs lastSteps;

    private final int[] order;
    private final int[] ranks;
    private final boolean forks;

    /** @param firstOperation by job, and last the count of all operations */
    Precedences(List<Job> jobs, int[] firstOperation, IntFunction<String> describe) {
        int count = firstOperation[jobs.size()];
        waits = new long[count];
        releases = new long[count];
        ArcList arcs = new ArcList();
        ArcList endings = new ArcList();
        boolean forked = false;
        for (int job = 0; job < jobs.size(); job++) {
            forked |= addSteps(jobs.get(job), firstOperation[job], arcs);
            for (int operation = firstOperation[job]; operation < firstOperation[job + 1]; operation++) {
                if (!arcs.sources.get(operation)) {
                    endings.add(job, operation);
                }
            }
        }
        forks = forked;
        lastSteps = new Arcs(
                jobs.size(), endings.from.build().toArray(), endings.to.build().toArray());
        addAssemblies(jobs, firstOperation, arcs);
        int[] from = arcs.from.build().toArray();
        int[] to = arcs.to.build().toArray();
        predecessors = new Arcs(count, to, from);
        successors = new Arcs(count, from, to);
        order = inOrder(Permutations.identity(count));
        if (order.length < count) {
            throw Circle.refusal(order, predecessors, describe);
        }
        ranks = Permutations.inverse(order);
    }

    /**
     * The graph once some work is reported. That waits for nothing. What it has passed by, open or still running, holds up the open
     * steps behind it instead, and its job's end.
     */
    Precedences(Precedences routed, Progress progress, int[] jobOf) {
        waits = routed.waits;
        forks = routed.forks;
        releases = routed.releases.clone();
        Map<Integer, int[]> passed = new HashMap<>();
        Function<IntStream, IntStream> withPassed = steps -> steps.flatMap(step ->
                        IntStream.concat(IntStream.of(step), Arrays.stream(passed.getOrDefault(step, new int[0]))))
                .distinct();
        ArcList arcs = new ArcList();
        for (int operation : routed.order) {
            IntStream awaited = withPassed.apply(routed.predecessors.of(operation));
            if (progress.has(operation)) {
                passed.put(
                        operation,
                        awaited.filter(before -> !progress.isDone(before)).toArray());
                releases[operation] = progress.start(operation);
            } else {
                awaited.forEach(before -> arcs.add(before, operation));
            }
        }
        ArcList endings = new ArcList();
        int jobs = jobOf[jobOf.length - 1] + 1;
        IntStream.range(0, jobs)
                .forEach(job -> withPassed
                        .apply(routed.lastSteps(job))
                        .filter(last -> jobOf[last] == job)
                        .forEach(last -> endings.add(job, last)));
        lastSteps = new Arcs(
                jobs, endings.from.build().toArray(), endings.to.build().toArray());
        int[] from = arcs.from.build().toArray();
        int[] to = arcs.to.build().toArray();
        predecessors = new Arcs(waits.length, to, from);
        successors = new Arcs(waits.length, from, to);
        order = routed.order;
        ranks = routed.ranks;
    }

    private static final class ArcList {
        final IntStream.Builder from = IntStream.builder();
        final IntStream.Builder to = IntStream.builder();
        final BitSet sources = new BitSet();
        final BitSet ends = new BitSet();

        void add(int source, int end) {
            from.add(source);
            to.add(end);
            sources.set(source);
            ends.set(end);
        }
    }

    /** Returns whether the steps are anything but a chain in the route's order. */
    private boolean addSteps(Job job, int first, ArcList arcs) {
        boolean forked = false;
        for (int step = 0; step < job.route().size(); step++) {
            Operation operation = job.route().get(step);
            waits[first + step] = operation.waitAfter();
            releases[first + step] = job.release();
            List<Integer> usual = step == 0 ? List.of() : List.of(step - 1);
            List<Integer> after = operation.after().orElse(usual);
            forked |= !after.equals(usual);
            for (int before : after) {
                arcs.add(first + before, first + step);
            }
        }
        return forked;
    }

    private void addAssemblies(List<Job> jobs, int[] firstOperation, ArcList arcs) {
        BitSet followsAStep = (BitSet) arcs.ends.clone();
        for (int part = 0; part < jobs.size(); part++) {
            for (Assembly assembly : jobs.get(part).goesInto()) {
                int first = firstOperation[assembly.job()];
                IntStream waiting = assembly.step().isPresent()
                        ? IntStream.of(first + assembly.step().getAsInt())
                        : IntStream.range(first, firstOperation[assembly.job() + 1])
                                .filter(step -> !followsAStep.get(step));
                for (int step : waiting.toArray()) {
                    lastSteps.of(part).forEach(last -> arcs.add(last, step));
                }
            }
        }
    }

    public Arcs predecessors() {
        return predecessors;
    }

    public Arcs successors() {
        return successors;
    }

    /** The job's steps that none of its others waits for. */
    public IntStream lastSteps(int job) {
        return lastSteps.of(job);
    }

    public long waitAfter(int operation) {
        return waits[operation];
    }

    boolean hasForks() {
        return forks;
    }

    /** When its job is released and all that it waits for is done, given those operations' ends. */
    public long readyAt(int operation, long[] ends) {
        long ready = releases[operation];
        for (int arc = predecessors.first[operation]; arc < predecessors.first[operation + 1]; arc++) {
            int before = predecessors.targets[arc];
            ready = Math.max(ready, ends[before] + waits[before]);
        }
        return ready;
    }

    /** A job ends when its last wait does. */
    public long endOfJob(int job, long[] ends) {
        long end = Long.MIN_VALUE;
        for (int index = 0; index < lastSteps.count(job); index++) {
            int last = lastSteps.get(job, index);
            end = Math.max(end, ends[last] + waits[last]);
        }
        return end;
    }

    /** All operations, each after those that it waits for, and otherwise by their numbers. */
    public int[] order() {
        return order.clone();
    }

    /** Its place in {@link #order}. */
    int rankOf(int operation) {
        return ranks[operation];
    }

    /** Those operations in that order, except that each is put off until after any of them that it waits for. */
    public int[] inOrder(int[] wanted) {
        int[] places = new int[waits.length];
        int[] missing = new int[waits.length];
        Arrays.fill(places, Integer.MAX_VALUE);
        for (int place = 0; place < wanted.length; place++) {
            places[wanted[place]] = place;
            for (int index = 0; index < successors.count(wanted[place]); index++) {
                missing[successors.get(wanted[place], index)]++;
            }
        }
        IntStream.Builder sorted = IntStream.builder();
        Queue<Integer> due = new PriorityQueue<>();
        for (int place = 0; place < wanted.length; place++) {
            if (missing[wanted[place]] == 0) {
                due.add(place);
            }
            while (!due.isEmpty()) {
                int operation = wanted[due.remove()];
                sorted.add(operation);
                for (int index = 0; index < successors.count(operation); index++) {
                    int next = successors.get(operation, index);
                    if (--missing[next] == 0 && places[next] <= place) {
                        due.add(places[next]);
                    }
                }
            }
        }
        return sorted.build().toArray();
    }

    /** Visits the operation, and first all that it waits for, however far back. What is in {@code visited} is passed over, and the rest added. */
    public void visitUpTo(int last, BitSet visited, IntConsumer visit) {
        Deque<Integer> open = new ArrayDeque<>(List.of(last));
        while (!open.isEmpty()) {
            int operation = open.element();
            int before = open.size();
            predecessors.of(operation).filter(each -> !visited.get(each)).forEach(open::push);
            if (open.size() == before && !visited.get(open.pop())) {
                visited.set(operation);
                visit.accept(operation);
            }
        }
    }
}
