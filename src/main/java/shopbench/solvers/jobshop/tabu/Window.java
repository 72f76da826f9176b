package shopbench.solvers.jobshop.tabu;

import java.util.random.RandomGenerator;
import shopbench.search.Draws;
import shopbench.solvers.jobshop.CriticalBlocks;
import shopbench.solvers.jobshop.DisjunctiveGraph;
import shopbench.solvers.jobshop.JobTimes;

/**
 * The stretch of a schedule in which moves are made: all of it, or some places of the graph's order. The heads before
 * those and the tails after them cannot change, so a move there is timed at the cost of the stretch alone.
 */
final class Window {
    private final DisjunctiveGraph graph;
    private final JobTimes times;
    private final RandomGenerator random;
    // Paths leave by the last operation of a job in the window, or into the first one of a machine after it.
    private final int[] lastOfJobs;
    private final int[] nextOnMachines;
    private int jobExits;
    private int machineExits;
    private boolean whole = true;
    private int from;
    private int bypass;
    private int longest;
    private int exit;
    private boolean leavesByItsJob;

    Window(DisjunctiveGraph graph, RandomGenerator random) {
        this.graph = graph;
        this.random = random;
        times = graph.times;
        lastOfJobs = new int[times.lastOperations.length];
        nextOnMachines = new int[times.machines];
    }

    /** Puts the graph in that order, with all of it in the window. */
    void openOn(int[] order) {
        graph.set(order);
        whole = true;
        bypass = 0;
        measure();
    }

    /** The window must be whole. {@code to} is the place after its last. */
    void narrowTo(int firstPlace, int to) {
        whole = false;
        from = firstPlace;
        jobExits = 0;
        machineExits = 0;
        for (int place = 0; place < times.none; place++) {
            int operation = graph.operationAt(place);
            int inJob = times.jobNext[operation];
            int onMachine = graph.machineNext[operation];
            if (place >= to) {
                bypass = Math.max(bypass, graph.tail[operation]);
            } else if (place < from) {
                bypass = Math.max(bypass, Math.max(leap(operation, inJob, to), leap(operation, onMachine, to)));
            } else {
                noteExits(operation, inJob, onMachine, to);
            }
        }
        graph.confineTo(from, to);
        measure();
    }

    /** The longest path by an arc that passes over the window, or else 0. */
    private int leap(int operation, int successor, int to) {
        return graph.placeOf(successor) >= to ? graph.end[operation] + graph.tail[successor] : 0;
    }

    private void noteExits(int operation, int inJob, int onMachine, int to) {
        if (graph.placeOf(inJob) >= to) {
            lastOfJobs[jobExits++] = operation;
        }
        if (onMachine != times.none && graph.placeOf(onMachine) >= to) {
            nextOnMachines[machineExits++] = onMachine;
        }
    }

    boolean isWhole() {
        return whole;
    }

    /** The longest path that passes through the window. */
    int longestPath() {
        return longest;
    }

    int makespan() {
        return Math.max(longest, bypass);
    }

    /** Call it after each move. Ties between exits are drawn by lot. */
    void measure() {
        if (whole) {
            longest = graph.makespan();
            return;
        }
        longest = -1;
        int ties = 0;
        for (int index = 0; index < jobExits + machineExits; index++) {
            boolean byJob = index < jobExits;
            int last = byJob ? lastOfJobs[index] : graph.machinePrevious[nextOnMachines[index - jobExits]];
            int next = byJob ? times.jobNext[last] : graph.machineNext[last];
            int length = graph.end[last] + graph.tail[next];
            if (length >= longest) {
                ties = length > longest ? 1 : ties + 1;
                longest = length;
                if (Draws.oneIn(random, ties)) {
                    exit = last;
                    leavesByItsJob = byJob && next != times.none;
                }
            }
        }
    }

    /** Visits the blocks of the longest path, as far as they lie in the window. */
    void trace(CriticalBlocks path, CriticalBlocks.Visitor visitor) {
        if (whole) {
            path.trace(times, graph.end, graph.machinePrevious, longest, visitor);
        } else {
            path.tracePart(
                    exit,
                    !leavesByItsJob,
                    operation -> graph.placeOf(operation) < from,
                    times,
                    graph.end,
                    graph.machinePrevious,
                    visitor);
        }
    }
}
