package shopbench.solvers.flowshop.beam;

import shopbench.model.Keyword;

/** How children are ranked (section 3). {@link Scoring} has the formulas. */
enum Guide implements Keyword {
    /** The bound. */
    G1,
    /** The idle time. */
    G2,
    /** Idle time near the root, the bound near the leaves. */
    G3,
    /** As g3, with idle time weighted by where it falls. */
    G4,
    /** The authors' later guide: weighted idle time while the bound is far from the best makespan, then the bound. */
    GAP
}
