package shopbench.solvers.flowshop.beam;

/** How the nodes of one level are built and ranked: by one of the paper's guides, or by a {@link Forecast}. */
sealed interface Ranking permits Scoring, Outlook {
    /** Turns a node of the level above into one of this level. */
    void place(Node node, int job, int column, int side);
}
