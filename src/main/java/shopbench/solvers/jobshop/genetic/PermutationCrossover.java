package shopbench.solvers.jobshop.genetic;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import shopbench.model.Keyword;

/** The crossovers for permutations with repetition (section 7.4.2). A gene is an operation: a job and its k-th mention. */
enum PermutationCrossover implements Keyword {
    /** A stretch of the donor goes in where its first operation stands in the receiver. */
    GOX,
    /** A stretch of the donor goes in at the place that it has in the donor. */
    GPMX,
    /** Each gene is the first that is left in a parent drawn by lot. */
    PPX;

    int[] cross(int[] receiver, int[] donor, RandomGenerator random) {
        if (this == PPX) {
            return preservePrecedence(receiver, donor, random::nextBoolean);
        }
        // Bierwirth's stretch: a third to a half of the genes.
        int length = random.nextInt(donor.length / 3, donor.length / 2 + 1);
        int from = random.nextInt(donor.length - length + (length == 0 ? 0 : 1));
        return implant(receiver, donor, from, from + length);
    }

    int[] implant(int[] receiver, int[] donor, int from, int to) {
        boolean[] donated = new boolean[donor.length];
        for (int place = from; place < to; place++) {
            donated[donor[place]] = true;
        }
        int[] child = new int[donor.length];
        int kept = 0;
        int at = from;
        for (int operation : receiver) {
            at = this == GOX && operation == donor[from] ? kept : at;
            if (!donated[operation]) {
                child[kept++] = operation;
            }
        }
        System.arraycopy(child, at, child, at + to - from, kept - at);
        System.arraycopy(donor, from, child, at, to - from);
        return child;
    }

    static int[] preservePrecedence(int[] p0, int[] p1, BooleanSupplier fromSecond) {
        int[][] parents = {p0, p1};
        int[] next = new int[2];
        boolean[] drawn = new boolean[p0.length];
        int[] child = new int[p0.length];
        for (int place = 0; place < child.length; place++) {
            int parent = fromSecond.getAsBoolean() ? 1 : 0;
            while (drawn[parents[parent][next[parent]]]) {
                next[parent]++;
            }
            child[place] = parents[parent][next[parent]];
            drawn[child[place]] = true;
        }
        return child;
    }
}
