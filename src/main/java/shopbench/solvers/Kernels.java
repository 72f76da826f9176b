package shopbench.solvers;

import shopbench.solvers.flowshop.FlowMsxfGaSolver;
import shopbench.solvers.flowshop.beam.Rehearsal;

/** Has the vector kernels compiled in the background before a search wants them, which it would otherwise start itself. */
public final class Kernels {
    private Kernels() {}

    /** While a command still reads its shop. Only {@code beam} is sure to need a kernel whatever that shop is. */
    public static void prepareFor(String solverId) {
        if (solverId.equals("beam")) {
            Rehearsal.beginForBeam();
        }
    }

    public static void prepareAll() {
        Rehearsal.beginAll();
        FlowMsxfGaSolver.beginWarmUp();
    }
}
