package shopbench.solvers.jobshop.tabu;

/**
 * The choices of {@link TabuSolver} that are not a user's to set.
 *
 * @param tenureRange an arc stays tabu for the tenure, and up to so many times that again
 * @param soonerIfPoor a search that is worse than every member of the pool, as most are, has so many times less patience
 * @param mates the second parent is the best of so many
 * @param followsFlow whether searches begin from {@link FlowStarts} in a shop that has them
 * @param inWindows whether a large shop is searched in one {@link Window} after another
 */
record Tuning(int tenureRange, int soonerIfPoor, int mates, boolean followsFlow, boolean inWindows) {
    static final Tuning BEST = new Tuning(5, 4, 2, true, true);

    /** Saved lessons show schedules that were found with these, so they must stay. */
    static final Tuning OF_LESSONS = new Tuning(3, 1, 1, false, false);

    private static final double OPERATIONS_FOR_PLAIN_PATIENCE = 1000;

    /** A larger shop has more windows to go round, and a new start there takes far longer to catch up. */
    int patienceFor(int operations, int asked) {
        double times = inWindows ? Math.max(1, operations / OPERATIONS_FOR_PLAIN_PATIENCE) : 1;
        return (int) Math.min(Integer.MAX_VALUE / 2.0, asked * times * times);
    }
}
