package shopbench.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When a shop's operations can start and when they then end: its open hours, setups, pins and present time. */
public final class WorkRules {
    /** Stands for the operation before a resource's first, for no operator, and for the machine of what is not pinned. */
    public static final int NONE = -1;

    private final Calendars calendars;

    /** By resource. Searches ask millions of times, and this spares them a step. */
    private final OpenHours[] hours;

    private final Operation[] operations;
    private final @Nullable SetupTable[] setups;
    private final int[] family;
    private final boolean[] whole;
    private final long now;
    private final Progress progress;
    private final int[] pinnedMachine;
    private final int[] pinnedOperator;

    /** A pinned operation's start, and for any other its job's release or now. */
    private final long[] floor;

    WorkRules(
            List<Job> jobs, List<Machine> machines, Calendars calendars, long now, List<Pin> pins, Progress progress) {
        this.progress = progress;
        this.calendars = calendars;
        this.now = now;
        hours = calendars.byResource();
        Map<String, Integer> families = new HashMap<>();
        jobs.forEach(job -> families.putIfAbsent(job.family(), families.size()));
        Map<List<Setup>, SetupTable> tables = new HashMap<>();
        setups = new SetupTable[machines.size()];
        for (int machine = 0; machine < setups.length; machine++) {
            List<Setup> own = machines.get(machine).setups();
            setups[machine] = own.isEmpty() ? null : tables.computeIfAbsent(own, key -> new SetupTable(own, families));
        }
        operations = jobs.stream().flatMap(job -> job.route().stream()).toArray(Operation[]::new);
        family = new int[operations.length];
        whole = new boolean[operations.length];
        pinnedMachine = new int[operations.length];
        pinnedOperator = new int[operations.length];
        floor = new long[operations.length];
        int operation = 0;
        for (Job job : jobs) {
            int own = families.getOrDefault(job.family(), 0);
            for (Operation step : job.route()) {
                family[operation] = own;
                whole[operation] = step.whole();
                pinnedMachine[operation] = NONE;
                pinnedOperator[operation] = NONE;
                floor[operation++] = Math.max(now, job.release());
            }
        }
        for (Pin pin : pins) {
            pinnedMachine[pin.operation()] = pin.machine();
            pinnedOperator[pin.operation()] = pin.operator();
            floor[pin.operation()] = pin.start();
        }
        for (Actual actual : progress.actuals()) {
            pinnedMachine[actual.operation()] = actual.machine();
            floor[actual.operation()] = actual.start();
        }
    }

    /** Of a machine, or of any other of the shop's resources. */
    public OpenHours hours(int resource) {
        return hours[resource];
    }

    /** When the machine is open and the operator, if there is one, is in. */
    public OpenHours hours(Mode mode) {
        return calendars.of(mode);
    }

    /** When at least one machine has a shift or overtime, downtime and outside processes aside. */
    public OpenHours anyMachineOpen() {
        return calendars.anyMachineOpen();
    }

    /** Whether it cannot move: it is pinned, or reported. */
    public boolean isPinned(int operation) {
        return pinnedMachine[operation] != NONE;
    }

    /** Whether it is reported, or pinned before the present. */
    public boolean hasStarted(int operation) {
        return floor[operation] < now || progress.has(operation);
    }

    /** The machine that it is pinned to, or {@link #NONE}. */
    public int pinnedMachine(int operation) {
        return pinnedMachine[operation];
    }

    /** The ways in which it may be done: all that it has, or the one that it is pinned to. */
    public List<Mode> modes(int operation) {
        if (progress.has(operation)) {
            return new ArrayList<>(List.of(progress.mode(operation)));
        }
        List<Mode> modes = new ArrayList<>();
        for (Alternative option : operations[operation].alternatives()) {
            modes.addAll(option.modes());
        }
        modes.removeIf(mode -> breaksPin(operation, mode, floor[operation]));
        return modes;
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
        return end(machine, Math.max(0, free), setup(machine, before, operation));
    }

    /**
     * The first start at or after {@code time}, with no operator. For a pinned operation that is its pin, unless the pin
     * cannot be kept. Whole work that has started may pause, since a breakdown can have caught it. Work that takes no time
     * needs no open machine.
     */
    public long start(int operation, int machine, long duration, long time) {
        long from = Math.max(time, floor[operation]);
        OpenHours open = hours[machine];
        if (open.isAlwaysOpen() || duration == 0) {
            return from;
        }
        return whole[operation] && from >= now ? open.startWithoutPause(from, duration) : open.nextOpen(from);
    }

    /** As {@link #start(int, int, long, long)}, and with any operator in. */
    public long start(int operation, Mode mode, long time) {
        long start = start(operation, mode.machine(), mode.duration(), time);
        return mode.isAttended() ? attendedStart(operation, mode, start) : start;
    }

    /** The operator's hours and the machine's put the start off in turn, until both agree. */
    private long attendedStart(int operation, Mode mode, long onMachine) {
        long start = onMachine;
        while (true) {
            long attended = whole[operation] && start >= now
                    ? hours(mode).startWithoutPause(start, mode.attended())
                    : hours(mode).nextOpen(start);
            if (attended == start) {
                return start;
            }
            start = start(operation, mode.machine(), mode.duration(), attended);
        }
    }

    public long end(int machine, long start, long duration) {
        return hours[machine].end(start, duration);
    }

    /** When the operator is free again; the start, if there is none. */
    public long attendedEnd(Mode mode, long start) {
        return mode.isAttended() ? hours(mode).end(start, mode.attended()) : start;
    }

    /** Once the operator has left, the machine goes on in its own hours. */
    public long end(Mode mode, long start) {
        return end(mode.machine(), attendedEnd(mode, start), mode.duration() - mode.attended());
    }

    /** Whether that start breaks the operation's pin. */
    public boolean breaksPin(int operation, int machine, long start) {
        return pinnedMachine[operation] != NONE && (start != floor[operation] || machine != pinnedMachine[operation]);
    }

    public boolean breaksPin(int operation, Mode mode, long start) {
        return isPinned(operation)
                && (breaksPin(operation, mode.machine(), start) || mode.operator() != pinnedOperator[operation]);
    }
}
