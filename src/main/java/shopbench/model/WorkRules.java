package shopbench.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When a shop's operations can start and when they then end: its open hours, setups, pins and present time. */
public final class WorkRules {
    /** Stands for the operation before a machine's first, and for the machine of an operation that is not pinned. */
    public static final int NONE = -1;

    private final OpenHours[] hours;
    private final OpenHours anyMachineOpen;
    private final boolean[] closes;
    private final @Nullable SetupTable[] setups;
    private final int[] family;
    private final boolean[] whole;
    private final long now;
    private final int[] pinnedMachine;
    /** A pinned operation's start, and for any other its job's release or now. */
    private final long[] floor;

    WorkRules(List<Job> jobs, List<Machine> machines, TimeScale scale, long now, List<Pin> pins) {
        this.now = now;
        Map<List<Object>, OpenHours> calendars = new HashMap<>();
        hours = machines.stream()
                .map(machine -> calendars.computeIfAbsent(
                        List.of(machine.shifts(), machine.downtime()),
                        key -> new OpenHours(machine.shifts(), machine.downtime(), scale)))
                .toArray(OpenHours[]::new);
        anyMachineOpen = new OpenHours(
                machines.stream().anyMatch(machine -> machine.shifts().isEmpty())
                        ? List.of()
                        : machines.stream()
                                .flatMap(machine -> machine.shifts().stream())
                                .distinct()
                                .toList(),
                List.of(),
                scale);
        Map<String, Integer> families = new HashMap<>();
        jobs.forEach(job -> families.putIfAbsent(job.family(), families.size()));
        Map<List<Setup>, SetupTable> tables = new HashMap<>();
        closes = new boolean[hours.length];
        setups = new SetupTable[hours.length];
        for (int machine = 0; machine < hours.length; machine++) {
            closes[machine] = !hours[machine].isAlwaysOpen();
            List<Setup> own = machines.get(machine).setups();
            setups[machine] = own.isEmpty() ? null : tables.computeIfAbsent(own, key -> new SetupTable(own, families));
        }
        int operations = jobs.stream().mapToInt(job -> job.route().size()).sum();
        family = new int[operations];
        whole = new boolean[operations];
        pinnedMachine = new int[operations];
        floor = new long[operations];
        int operation = 0;
        for (Job job : jobs) {
            int own = families.getOrDefault(job.family(), 0);
            for (Operation step : job.route()) {
                family[operation] = own;
                whole[operation] = step.whole();
                pinnedMachine[operation] = NONE;
                floor[operation++] = Math.max(now, job.release());
            }
        }
        for (Pin pin : pins) {
            pinnedMachine[pin.operation()] = pin.machine();
            floor[pin.operation()] = pin.start();
        }
    }

    public OpenHours hours(int machine) {
        return hours[machine];
    }

    /** When at least one machine has a shift, downtime aside. */
    public OpenHours anyMachineOpen() {
        return anyMachineOpen;
    }

    public boolean isPinned(int operation) {
        return pinnedMachine[operation] != NONE;
    }

    /** Whether it is pinned before the present. */
    public boolean hasStarted(int operation) {
        return floor[operation] < now;
    }

    /** The machine that it is pinned to, or {@link #NONE}. */
    public int pinnedMachine(int operation) {
        return pinnedMachine[operation];
    }

    /** A pinned operation's start. For any other, its job's release or the present, whichever is later. */
    public long notBefore(int operation) {
        return floor[operation];
    }

    /** The open time that the machine needs between two operations. The first may be {@link #NONE}. */
    public long setup(int machine, int before, int operation) {
        SetupTable table = setups[machine];
        return table == null || before == NONE ? 0 : table.between(family[before], family[operation]);
    }

    /** When the machine is set up for the operation, if the one before it ends at {@code free}. */
    public long setUpAt(int machine, int before, long free, int operation) {
        return end(machine, free, setup(machine, before, operation));
    }

    /**
     * The first start at or after {@code time}. For a pinned operation that is its pin, unless the pin cannot be kept.
     * Whole work that has started may pause, since a breakdown can have caught it. Work that takes no time needs no open machine.
     */
    public long start(int operation, int machine, long duration, long time) {
        long from = Math.max(time, floor[operation]);
        if (!closes[machine] || duration == 0) {
            return from;
        }
        return whole[operation] && from >= now
                ? hours[machine].startWithoutPause(from, duration)
                : hours[machine].nextOpen(from);
    }

    public long end(int machine, long start, long duration) {
        return closes[machine] ? hours[machine].end(start, duration) : start + duration;
    }

    /** Whether that start breaks the operation's pin. */
    public boolean breaksPin(int operation, int machine, long start) {
        return pinnedMachine[operation] != NONE && (start != floor[operation] || machine != pinnedMachine[operation]);
    }
}
