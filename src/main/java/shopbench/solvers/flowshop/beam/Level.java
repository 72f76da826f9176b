package shopbench.solvers.flowshop.beam;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The nodes of one level, packed into pages of ints. Pages come one by one, so no allocation delays a stop. */
final class Level {
    private static final int MOST_INTS_IN_A_PAGE = 1 << 16;

    private final int nodeSize;
    private final int pageBits;
    private int[][] pages = new int[0][];

    Level(int nodeSize) {
        this.nodeSize = nodeSize;
        pageBits = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, MOST_INTS_IN_A_PAGE / nodeSize)));
    }

    /** Makes room for so many nodes, and says whether it got that far. */
    boolean reserve(int nodes, BooleanSupplier interrupted) {
        int had = pages.length;
        int needed = (nodes >> pageBits) + 1;
        if (needed > had) {
            int[][] more = Arrays.copyOf(pages, needed);
            for (int page = had; page < needed; page++) {
                if (interrupted.getAsBoolean()) {
                    return false;
                }
                more[page] = new int[nodeSize << pageBits];
            }
            pages = more;
        }
        return true;
    }

    void store(int index, Node node) {
        node.write(pages[index >> pageBits], offsetOf(index));
    }

    void load(int index, Node node) {
        node.read(pages[index >> pageBits], offsetOf(index));
    }

    private int offsetOf(int index) {
        return (index & ((1 << pageBits) - 1)) * nodeSize;
    }
}
