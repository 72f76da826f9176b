package shopbench.solvers.flowshop.beam;

import shopbench.search.Crew;
import shopbench.search.Run;
import shopbench.solvers.flowshop.FlowTimes;

/** The memory and the threads that all the passes of one run share. */
final class Beam implements AutoCloseable {
    /** Past this, choosing a level's nodes would take too long for a prompt stop. */
    static final int WIDEST = 1 << 20;

    final Run run;
    final FlowTimes times;
    final Crew crew;

    /** The widest pass that fits in memory. */
    final int widest;

    // They take turns as parents and children.
    private final Level even;
    private final Level odd;

    /** @param memory the bytes that the beam may fill */
    Beam(Run run, long memory) {
        this.run = run;
        times = new FlowTimes(run.shop());
        even = new Level(Node.size(times));
        odd = new Level(Node.size(times));
        // A node on two levels, its id on every level, and its keys in each thread's shortlist and in their union.
        long bytesForNode =
                Integer.BYTES * (2L * Node.size(times) + times.jobs()) + Long.BYTES * (4L * run.threads() + 4);
        int byIds = ChildIds.forJobs(times.jobs()).widest();
        widest = (int) Math.max(1, Math.min(memory / bytesForNode, Math.min(WIDEST, byIds)));
        crew = new Crew(run.threads());
    }

    Level levelAt(int depth) {
        return depth % 2 == 0 ? even : odd;
    }

    @Override
    public void close() {
        crew.close();
    }
}
