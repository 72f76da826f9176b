package shopbench.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Where operations are done, one at a time unless it is unlimited.
 *
 * @param shifts with none, it is always open
 * @param workCentre what it is shown under, beside the machines that are like it; empty for none
 * @param unlimited whether it is an outside process, which takes any number of operations at once
 */
public record Machine(
        String name,
        List<Shift> shifts,
        List<Downtime> downtime,
        List<Setup> setups,
        List<Overtime> overtime,
        String workCentre,
        boolean unlimited)
        implements Resource {
    public Machine {
        shifts = List.copyOf(shifts);
        downtime = List.copyOf(downtime);
        setups = List.copyOf(setups);
        overtime = List.copyOf(overtime);
        if (unlimited && !setups.isEmpty()) {
            throw new Refusal(name + " is unlimited, so no job follows another there. Remove its changeovers.");
        }
    }

    /** A single machine with no overtime. */
    public Machine(String name, List<Shift> shifts, List<Downtime> downtime, List<Setup> setups) {
        this(name, shifts, downtime, setups, List.of(), "", false);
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
