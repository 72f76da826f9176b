package shopbench.model;

import java.util.List;
import java.util.stream.IntStream;

/** A resource that works on one operation at a time. */
public record Machine(String name) {
    /** Machines M1, M2, and so on. */
    public static List<Machine> numbered(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Machine("M" + number))
                .toList();
    }
}
