package shopbench.solvers.nowait;

import shopbench.model.Keyword;

/** The two neighbourhoods of section 4.1. */
enum MoveKind implements Keyword {
    /** Take a job out and put it back elsewhere. */
    SHIFT,
    /** Let two jobs trade places. */
    SWAP
}
