package shopbench.solvers.flowshop.beam;

import java.util.Arrays;

/** Finds a key by its rank without sorting: count the keys into buckets, and go on with the one bucket that has it. */
final class Selection {
    private static final int FEW = 24;
    private static final int MOST_BUCKET_BITS = 11;

    private final int[] counts = new int[1 << MOST_BUCKET_BITS];
    private long[] inBucket = new long[FEW + 1];

    /** The key that would stand at {@code rank}, from 0, if the first {@code size} were sorted. All must differ. */
    long smallestAt(long[] keys, int size, int rank) {
        if (size <= FEW) {
            System.arraycopy(keys, 0, inBucket, 0, size);
            Arrays.sort(inBucket, 0, size);
            return inBucket[rank];
        }
        long low = Long.MAX_VALUE;
        long high = 0;
        for (int index = 0; index < size; index++) {
            low = Math.min(low, keys[index]);
            high = Math.max(high, keys[index]);
        }
        int bucketBits = Math.min(MOST_BUCKET_BITS, bitsOf(size) - 1);
        int shift = Math.max(0, bitsOf(high - low) - bucketBits);
        Arrays.fill(counts, 0, 1 << bucketBits, 0);
        for (int index = 0; index < size; index++) {
            counts[(int) ((keys[index] - low) >>> shift)]++;
        }
        int bucket = 0;
        int rankInBucket = rank;
        while (rankInBucket >= counts[bucket]) {
            rankInBucket -= counts[bucket++];
        }
        if (inBucket.length < counts[bucket]) {
            inBucket = new long[2 * counts[bucket]];
        }
        int found = 0;
        for (int index = 0; index < size; index++) {
            if ((keys[index] - low) >>> shift == bucket) {
                inBucket[found++] = keys[index];
            }
        }
        return smallestAt(inBucket, found, rankInBucket);
    }

    private static int bitsOf(long number) {
        return Long.SIZE - Long.numberOfLeadingZeros(number);
    }
}
