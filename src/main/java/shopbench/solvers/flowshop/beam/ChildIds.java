package shopbench.solvers.flowshop.beam;

/** Packs a child into one int: its parent's index on the level above, its job and its side. */
record ChildIds(int jobBits) {
    static ChildIds forJobs(int jobs) {
        return new ChildIds(Integer.SIZE - Integer.numberOfLeadingZeros(jobs));
    }

    /** The most parents that an id can tell apart. */
    int widest() {
        return Integer.MAX_VALUE >> (jobBits + 1);
    }

    int of(int parent, int job, int side) {
        return (parent << jobBits | job) << 1 | side;
    }

    int parent(int id) {
        return id >> (jobBits + 1);
    }

    int job(int id) {
        return id >> 1 & ((1 << jobBits) - 1);
    }

    int side(int id) {
        return id & 1;
    }
}
