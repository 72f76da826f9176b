package shopbench.solvers.flowshop.beam;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The children that one thread has seen on a level and that may yet be among the best. Whenever it fills up it is cut
 * to the beam's width, and the last child kept sets the threshold for those to come.
 *
 * <p>A child is one long, its guide above its id. No two are equal, so the best are the same whoever scored them.
 */
final class Shortlist {
    private int width;
    private final ChildIds ids;
    private final AtomicLong sharedThreshold;
    private final Selection selection = new Selection();
    private long[] keys = new long[64];
    private int size;
    private long threshold = Long.MAX_VALUE;
    private int parent;
    private int side;

    Shortlist(int width, ChildIds ids, AtomicLong sharedThreshold) {
        this.width = width;
        this.ids = ids;
        this.sharedThreshold = sharedThreshold;
    }

    /** Only while it is empty. */
    void setWidth(int nodes) {
        width = nodes;
    }

    /** Says whose children come next. */
    void begin(int parentIndex, int parentSide) {
        parent = parentIndex;
        side = parentSide;
        threshold = sharedThreshold.get();
    }

    /** No child with a higher guide is wanted. */
    float worstGuide() {
        return threshold == Long.MAX_VALUE
                ? Float.POSITIVE_INFINITY
                : Float.intBitsToFloat((int) (threshold >>> Integer.SIZE));
    }

    /** @param guide never negative, so that its bits order as it does */
    void offer(float guide, int job) {
        long key = (long) Float.floatToRawIntBits(guide) << Integer.SIZE | ids.of(parent, job, side);
        if (key <= threshold) {
            keys[size++] = key;
            if (size == keys.length) {
                makeRoom();
            }
        }
    }

    private void makeRoom() {
        if (size < 2 * width) {
            keys = Arrays.copyOf(keys, Math.min(2 * size, 2 * width));
        } else {
            cutToWidth();
        }
    }

    private void cutToWidth() {
        threshold = sharedThreshold.accumulateAndGet(selection.smallestAt(keys, size, width - 1), Math::min);
        size = copyWithinThreshold(keys, size, 0);
    }

    private int copyWithinThreshold(long[] source, int count, int from) {
        int next = from;
        for (int index = 0; index < count; index++) {
            long key = source[index];
            keys[next] = key;
            next += (int) ((key - threshold - 1) >>> (Long.SIZE - 1));
        }
        return next;
    }

    /** Takes over another thread's children, and leaves it empty. */
    void absorb(Shortlist other) {
        if (keys.length <= size + other.size) {
            keys = Arrays.copyOf(keys, size + other.size + 1);
        }
        threshold = sharedThreshold.get();
        size = copyWithinThreshold(other.keys, other.size, size);
        other.size = 0;
    }

    /** Empties the list, and returns the ids of its best children by rising parent and job. */
    int[] drain(int parents) {
        if (size > width) {
            cutToWidth();
        }
        // One thread scored all of a parent's children, in job order, so sorting by parent is enough.
        int[] nextOfParent = new int[parents + 1];
        for (int index = 0; index < size; index++) {
            nextOfParent[ids.parent((int) keys[index]) + 1]++;
        }
        for (int each = 0; each < parents; each++) {
            nextOfParent[each + 1] += nextOfParent[each];
        }
        int[] survivors = new int[size];
        for (int index = 0; index < size; index++) {
            int id = (int) keys[index];
            survivors[nextOfParent[ids.parent(id)]++] = id;
        }
        size = 0;
        return survivors;
    }
}
