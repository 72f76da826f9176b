package shopbench.search;

import java.util.List;

/** What a tabu search remembers of its recent past. Both methods see the move before it is made. */
public interface TabuMemory {
    boolean forbids(int move);

    void record(int move);

    /** What is tabu now, in words, the newest first; for events. */
    default List<String> listed() {
        return List.of();
    }

    /** Whether the search is trapped, and should make its next move at random. */
    default boolean isEscaping() {
        return false;
    }
}
