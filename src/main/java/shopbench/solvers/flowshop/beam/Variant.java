package shopbench.solvers.flowshop.beam;

import shopbench.model.Objective;
import shopbench.model.Refusal;

/** Which of the paper's algorithms runs, such as FB g4 for makespan. */
record Variant(Objective objective, Branching branching, Guide guide) {
    Variant {
        if (objective == Objective.FLOWTIME && branching == Branching.BOTH) {
            throw new Refusal("branching=both cannot minimise flowtime: a job at the back has no end time until all"
                    + " the others are placed. Use branching=forward.");
        }
        if (objective == Objective.FLOWTIME && guide == Guide.GAP) {
            throw new Refusal("guide=gap is for makespan only. For flowtime use g1, g2, g3 or g4.");
        }
    }

    /** Whether the guide counts idle time as a share of each machine's end, rather than in ticks. */
    boolean usesShares() {
        return guide == Guide.GAP || (guide == Guide.G4 && branching == Branching.BOTH);
    }
}
