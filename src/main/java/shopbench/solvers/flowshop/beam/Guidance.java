package shopbench.solvers.flowshop.beam;

import java.util.function.Supplier;

/** What steers a pass. */
record Guidance(Supplier<Kernel> kernel, Rankings rankings) {
    interface Rankings {
        /** For nodes that have placed so many jobs. */
        Ranking at(int depth, Columns columns);
    }

    /** One of the paper's guides, pruned by the run's best value. */
    static Guidance of(Beam beam, Variant variant, Supplier<Kernel> kernel) {
        return of(beam, variant, kernel, beam.run.bestValue());
    }

    static Guidance of(Beam beam, Variant variant, Supplier<Kernel> kernel, long toBeat) {
        return new Guidance(kernel, (depth, columns) -> new Scoring(variant, beam.times, depth, toBeat));
    }
}
