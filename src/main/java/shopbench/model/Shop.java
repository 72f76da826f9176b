package shopbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The jobs, the machines and the rules between them.
 *
 * <p>Jobs and machines are known by their index. Operations are numbered from 0 through the whole shop, job by job in
 * route order, so an operation's successor in its job has the next number.
 */
public final class Shop {
    private final String name;
    private final ShopKind kind;
    private final List<Job> jobs;
    private final List<Machine> machines;
    private final TimeScale scale;

    private final int[] firstOperation;
    private final int[] jobOf;
    private final Operation[] operations;
    // Each operation's first alternative, flat, because timing a large shop must fit in a frame.
    private final int[] usualMachine;
    private final long[] usualDuration;
    private final long totalTime;
    private final long now;
    private final List<Pin> pins;
    private final WorkRules rules;
    private final boolean plain;

    public Shop(String name, ShopKind kind, List<Job> jobs, List<Machine> machines, TimeScale scale) {
        this(name, kind, jobs, machines, scale, 0, List.of());
    }

    private Shop(
            String name,
            ShopKind kind,
            List<Job> jobs,
            List<Machine> machines,
            TimeScale scale,
            long now,
            List<Pin> pins) {
        this.name = name;
        this.kind = kind;
        this.jobs = List.copyOf(jobs);
        this.machines = List.copyOf(machines);
        this.scale = scale;
        this.now = now;
        this.pins =
                pins.stream().sorted(Comparator.comparingInt(Pin::operation)).toList();
        ShopRules.check(kind, this.jobs, this.machines, scale);

        operations = this.jobs.stream().flatMap(job -> job.route().stream()).toArray(Operation[]::new);
        firstOperation = new int[jobs.size() + 1];
        jobOf = new int[operations.length];
        for (int job = 0; job < jobs.size(); job++) {
            firstOperation[job + 1] =
                    firstOperation[job] + this.jobs.get(job).route().size();
            Arrays.fill(jobOf, firstOperation[job], firstOperation[job + 1], job);
        }
        usualMachine = new int[operations.length];
        usualDuration = new long[operations.length];
        for (int operation = 0; operation < operations.length; operation++) {
            Alternative first = operations[operation].alternatives().get(0);
            usualMachine[operation] = first.machine();
            usualDuration[operation] = first.duration();
        }
        totalTime = this.jobs.stream().mapToLong(Job::totalTime).sum();
        ShopRules.checkPins(this);
        rules = new WorkRules(this.jobs, this.machines, scale, now, this.pins);
        plain = Stream.of(Feature.CALENDARS, Feature.SETUPS, Feature.PINS).noneMatch(feature -> feature.isIn(this));
        ShopRules.checkWorkRules(this);
    }

    /**
     * A shop of jobs J1, J2, … on machines M1, M2, …. It is a permutation flow shop if the routes allow that, and a job
     * shop if not.
     */
    public static Shop ofRoutes(String name, List<List<Operation>> routes, int machineCount, TimeScale scale) {
        List<Job> jobs = IntStream.range(0, routes.size())
                .mapToObj(job -> Job.of("J" + (job + 1), routes.get(job)))
                .toList();
        boolean flows = ShopRules.firstJobOffTheLine(jobs, machineCount).isEmpty();
        return new Shop(name, flows ? ShopKind.PERMUTATION : ShopKind.JOB, jobs, Machine.numbered(machineCount), scale);
    }

    /** The same jobs and machines under other rules. */
    public Shop as(ShopKind other) {
        return other == kind ? this : new Shop(name, other, jobs, machines, scale, now, pins);
    }

    /**
     * The same shop with other pins. Pins that contradict each other or the shop are refused.
     *
     * @param present before which nothing starts that is not pinned; 0 for none
     */
    public Shop withPins(long present, List<Pin> fixed) {
        Shop pinned = withUncheckedPins(present, fixed);
        Map<Integer, String> conflicts = PinConflicts.in(pinned);
        if (!conflicts.isEmpty()) {
            throw PinConflicts.refusal(conflicts);
        }
        return pinned;
    }

    Shop withUncheckedPins(long present, List<Pin> fixed) {
        return present == now && fixed.equals(pins)
                ? this
                : new Shop(name, kind, jobs, machines, scale, present, fixed);
    }

    /** Whether {@link #as} would succeed. */
    public boolean canBe(ShopKind other) {
        return (other != ShopKind.NO_WAIT || plain)
                && (!other.isFlowShop()
                        || ShopRules.firstJobOffTheLine(jobs, machines.size()).isEmpty());
    }

    public String name() {
        return name;
    }

    public ShopKind kind() {
        return kind;
    }

    public List<Job> jobs() {
        return jobs;
    }

    public List<Machine> machines() {
        return machines;
    }

    public TimeScale scale() {
        return scale;
    }

    /** The present: only pinned work starts before it. */
    public long now() {
        return now;
    }

    public List<Pin> pins() {
        return pins;
    }

    public WorkRules rules() {
        return rules;
    }

    /** Whether it has no calendars, setups, pins or present. */
    boolean isPlain() {
        return plain;
    }

    public boolean hasDueDates() {
        return jobs.stream().anyMatch(job -> job.due().isPresent());
    }

    public int jobCount() {
        return jobs.size();
    }

    public int machineCount() {
        return machines.size();
    }

    public int operationCount() {
        return operations.length;
    }

    /** All the work, by each operation's shortest alternative. */
    public long totalTime() {
        return totalTime;
    }

    public Operation operation(int operation) {
        return operations[operation];
    }

    public int firstOperation(int job) {
        return firstOperation[job];
    }

    public int lastOperation(int job) {
        return firstOperation[job + 1] - 1;
    }

    public IntStream operationsOf(int job) {
        return IntStream.range(firstOperation[job], firstOperation[job + 1]);
    }

    public int jobOf(int operation) {
        return jobOf[operation];
    }

    /** The operation's place in its job's route, from 0. */
    public int stepOf(int operation) {
        return operation - firstOperation[jobOf[operation]];
    }

    /** The machine of the operation's first alternative, which in most shops is its only one. */
    public int usualMachine(int operation) {
        return usualMachine[operation];
    }

    /** The duration on {@link #usualMachine}. */
    public long usualDuration(int operation) {
        return usualDuration[operation];
    }

    /** The duration on a machine that can do the operation. */
    public long duration(int operation, int machine) {
        return machine == usualMachine[operation]
                ? usualDuration[operation]
                : operations[operation].durationOn(machine).orElseThrow();
    }

    /** Such as "J3 step 2". */
    public String describe(int operation) {
        return jobs.get(jobOf(operation)).name() + " step "
                + jobs.get(jobOf(operation)).stepNumber(stepOf(operation));
    }

    /** Such as "A, B and 3 more". */
    public String nameJobs(List<Integer> which, int most) {
        List<String> names = new ArrayList<>(
                which.stream().limit(most).map(job -> jobs.get(job).name()).toList());
        if (which.size() > most) {
            names.add(which.size() - most + " more");
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Shop shop
                        && name.equals(shop.name)
                        && kind == shop.kind
                        && scale.equals(shop.scale)
                        && now == shop.now
                        && pins.equals(shop.pins)
                        && machines.equals(shop.machines)
                        && jobs.equals(shop.jobs));
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, kind, totalTime);
    }

    @Override
    public String toString() {
        return name + " (" + kind.id() + ", " + jobCount() + " x " + machineCount() + ")";
    }
}
