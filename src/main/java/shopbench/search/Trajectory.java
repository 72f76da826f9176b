package shopbench.search;

/**
 * How often each solution has been visited, by a hash of its attributes. A move changes the hash in constant time. The
 * table has a fixed size, and a newcomer takes the slot of whatever was there, so a very long search forgets.
 */
final class Trajectory {
    private static final int SLOT_BITS = 19;

    private final AttributedNeighbourhood<?> neighbourhood;
    private final int[] removed = new int[AttributedNeighbourhood.MOST_ATTRIBUTES_IN_A_MOVE];
    private final int[] added = new int[removed.length];
    private final long[] hashes = new long[1 << SLOT_BITS];
    private final int[] visits = new int[hashes.length];
    // Relative to the first solution, which may as well have any hash.
    private long hash = 1;

    Trajectory(AttributedNeighbourhood<?> neighbourhood) {
        this.neighbourhood = neighbourhood;
        visit();
    }

    /** Tells the current solution from the others. */
    long hash() {
        return hash;
    }

    boolean wouldRevisit(int move) {
        long after = hashAfter(move);
        return hashes[slotOf(after)] == after;
    }

    /** Notes the move's solution, and returns how often it has now been visited. */
    int follow(int move) {
        hash = hashAfter(move);
        return visit();
    }

    private int visit() {
        int slot = slotOf(hash);
        visits[slot] = hashes[slot] == hash ? visits[slot] + 1 : 1;
        hashes[slot] = hash;
        return visits[slot];
    }

    private long hashAfter(int move) {
        long after = hash;
        for (int index = neighbourhood.attributesOf(move, removed, added) - 1; index >= 0; index--) {
            after ^= scramble(removed[index]) ^ scramble(added[index]);
        }
        return after;
    }

    private static int slotOf(long hash) {
        return (int) (hash >>> (Long.SIZE - SLOT_BITS));
    }

    private static long scramble(int attribute) {
        long bits = (attribute + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return bits ^ (bits >>> 29);
    }
}
