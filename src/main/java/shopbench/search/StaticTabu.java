package shopbench.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Static tabu search (Fink and Voß 2003, section 4.3): the list holds the attributes that the last moves added, and a
 * move is tabu if it would remove enough of them.
 */
public final class StaticTabu implements TabuMemory {
    private final AttributedNeighbourhood<?> neighbourhood;
    private final int threshold;
    private final int[] removed = new int[AttributedNeighbourhood.MOST_ATTRIBUTES_IN_A_MOVE];
    private final int[] added = new int[removed.length];
    // For each attribute, when it last entered the list, counted in entries from 1.
    private final int[] addedAt;
    private int entries;
    private int length;

    /** The list holds {@code length} attributes, and {@code threshold} of them make a move tabu. */
    public StaticTabu(AttributedNeighbourhood<?> neighbourhood, int threshold, int length) {
        this.neighbourhood = neighbourhood;
        this.threshold = threshold;
        this.length = length;
        addedAt = new int[neighbourhood.attributeCount()];
    }

    void setLength(int attributes) {
        length = attributes;
    }

    @Override
    public boolean forbids(int move) {
        int listed = 0;
        for (int index = neighbourhood.attributesOf(move, removed, added) - 1; index >= 0; index--) {
            int when = addedAt[removed[index]];
            listed += when != 0 && entries - when < length ? 1 : 0;
        }
        return listed >= threshold;
    }

    @Override
    public List<String> listed() {
        return IntStream.range(0, addedAt.length)
                .filter(attribute -> addedAt[attribute] != 0 && entries - addedAt[attribute] < length)
                .boxed()
                .sorted(Comparator.comparingInt(attribute -> -addedAt[attribute]))
                .map(neighbourhood::describeAttribute)
                .toList();
    }

    @Override
    public void record(int move) {
        for (int index = neighbourhood.attributesOf(move, removed, added) - 1; index >= 0; index--) {
            addedAt[added[index]] = ++entries;
        }
    }
}
