package shopbench.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A resource that works on one operation at a time.
 *
 * @param shifts with none, it is always open
 */
public record Machine(String name, List<Shift> shifts, List<Downtime> downtime, List<Setup> setups) {
    public Machine {
        shifts = List.copyOf(shifts);
        downtime = List.copyOf(downtime);
        setups = List.copyOf(setups);
    }

    /** Always open, and with no setups. */
    public Machine(String name) {
        this(name, List.of(), List.of(), List.of());
    }

    /** Machines M1, M2, and so on. */
    public static List<Machine> numbered(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Machine("M" + number))
                .toList();
    }
}
