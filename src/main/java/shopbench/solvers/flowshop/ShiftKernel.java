package shopbench.solvers.flowshop;

/** Prices shifts from heads and tails. Kernels hold no state. */
interface ShiftKernel {
    /** Finds the best place for the job at {@code from}, and perhaps for others near it. */
    void findBest(Shifts shifts, int from);
}
