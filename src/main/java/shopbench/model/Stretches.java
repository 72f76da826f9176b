package shopbench.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import shopbench.model.OpenHours.Stretch;

/** Sets of ticks, as stretches that are in order and do not touch. */
public final class Stretches {
    private Stretches() {}

    public static List<Stretch> merged(Stream<Stretch> stretches) {
        Deque<Stretch> merged = new ArrayDeque<>();
        for (Stretch next :
                stretches.sorted(Comparator.comparingLong(Stretch::from)).toList()) {
            Stretch joined =
                    !merged.isEmpty() && next.from() <= merged.getLast().to() ? merged.removeLast() : next;
            merged.add(new Stretch(joined.from(), Math.max(joined.to(), next.to())));
        }
        return List.copyOf(merged);
    }

    /** What is left of some stretches outside the gaps. Both are merged. */
    public static List<Stretch> less(List<Stretch> stretches, List<Stretch> gaps) {
        List<Stretch> left = new ArrayList<>();
        int gap = 0;
        for (Stretch stretch : stretches) {
            for (long from = stretch.from(); from < stretch.to(); ) {
                Stretch next = gap < gaps.size() ? gaps.get(gap) : new Stretch(Long.MAX_VALUE, Long.MAX_VALUE);
                if (next.from() > from) {
                    left.add(new Stretch(from, Math.min(next.from(), stretch.to())));
                }
                from = Math.max(from, next.to());
                gap += next.to() <= stretch.to() ? 1 : 0;
            }
        }
        return left;
    }
}
