package shopbench.solvers.flowshop.beam;

import shopbench.search.Run;

/** Narrows a pass that would not end before the time limit, since an unfinished pass has nothing to show. */
final class Pace {
    /** Building a node takes about as long as pricing so many children. */
    private static final int NODE_IN_CHILDREN = 100;

    private static final double USABLE_SHARE = 0.95;

    /** How much of a level's time is remembered on the next, which evens out pauses. */
    private static final double MEMORY = 0.85;

    private final Run run;
    private double lastAsked;
    private double seconds;
    private double work;

    Pace(Run run) {
        this.run = run;
        lastAsked = run.seconds();
    }

    /** The work from a node that lacks so many jobs down to a leaf, in children priced. */
    static double workBelow(int jobsLeft) {
        return jobsLeft * (jobsLeft / 2.0 + NODE_IN_CHILDREN);
    }

    /** The widest that the remaining levels can be, once so many nodes have been expanded on this one. */
    double widestAfter(int nodes, int jobsLeft) {
        double now = run.seconds();
        seconds = MEMORY * seconds + now - lastAsked;
        work = MEMORY * work + (double) nodes * (jobsLeft + NODE_IN_CHILDREN);
        lastAsked = now;
        return USABLE_SHARE * run.secondsLeft() / (workBelow(jobsLeft) * seconds / work);
    }
}
