package shopbench.solvers.flowshop.beam;

import shopbench.model.Keyword;

/** Where a node's children add their job (section 2). */
enum Branching implements Keyword {
    /** After the jobs at the front. */
    FORWARD,
    /** At the front or at the back, whichever leaves fewer children. */
    BOTH
}
