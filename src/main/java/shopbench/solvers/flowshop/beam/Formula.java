package shopbench.solvers.flowshop.beam;

/** A guide with everything about the node filled in, so that only the child's bound and idle term are left. */
final class Formula {
    float perBound;
    float perIdle;
    float perProduct;
    float constant;
    /** The best makespan so far if this is the gap guide, and else 0. */
    float best;

    void set(double boundFactor, double idleFactor, double productFactor, double rest) {
        perBound = (float) boundFactor;
        perIdle = (float) idleFactor;
        perProduct = (float) productFactor;
        constant = (float) rest;
        best = 0;
    }

    void setGap(long bestMakespan, float otherSidesShares) {
        best = (float) bestMakespan;
        constant = otherSidesShares;
    }

    float of(float bound, float idle) {
        if (best > 0) {
            float gap = (best - bound) / best;
            return bound / gap + (idle + constant) * gap;
        }
        return bound * (idle * perProduct + perBound) + (idle * perIdle + constant);
    }
}
