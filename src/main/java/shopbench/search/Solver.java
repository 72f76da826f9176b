package shopbench.search;

/** A method that finds schedules. It holds no state: everything about one search is in its {@link Run}. */
public interface Solver {
    SolverSpec spec();

    /**
     * Searches until the method ends or the run is over, and offers the run each better plan. Call {@link #solve}
     * instead, which checks the request and the result.
     */
    void search(Run run);

    /**
     * Solves on the calling thread.
     *
     * @throws Refusal if this solver does not take the problem or a parameter
     */
    default Result solve(Request request) {
        Run run = new Run(spec(), request);
        try {
            run.searchWhatIsOpen(this::search);
        } catch (Run.Interrupted stopped) {
            // The run has kept the best plan that it was offered.
        }
        return run.finish();
    }
}
