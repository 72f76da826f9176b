package shopbench.solvers.flowshop.beam;

/** A guide with everything about the node filled in, so that only the child's bound and idle term are left. */
final class Formula {
    /** Comes off the bound before that becomes a float, whose 24 bits could not hold both it and a small idle term. */
    int base;

    float perBound;
    float perIdle;
    float perProduct;
    float constant;

    void set(double boundFactor, double idleFactor, double productFactor, double rest) {
        base = 0;
        perBound = (float) boundFactor;
        perIdle = (float) idleFactor;
        perProduct = (float) productFactor;
        constant = (float) rest;
    }

    void setAbove(int leastBound, double idleFactor, double rest) {
        set(1, idleFactor, 0, rest);
        base = leastBound;
    }

    float of(int bound, float idle) {
        return (float) (bound - base) * (idle * perProduct + perBound) + (idle * perIdle + constant);
    }
}
