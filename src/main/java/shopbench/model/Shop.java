package shopbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The jobs, the machines, the operators and the rules between them.
 *
 * <p>All are known by their index. Operations are numbered from 0 through the whole shop, job by job in route order. As
 * {@link Resource}s the machines keep their numbers, and the operators follow them.
 */
public final class Shop {
    private final String name;
    private final ShopKind kind;
    private final List<Job> jobs;
    private final List<Machine> machines;
    private final List<Operator> operators;
    private final TimeScale scale;

    private final int[] firstOperation;
    private final int[] jobOf;
    private final Operation[] operations;
    // Each operation's first alternative, flat, because timing a large shop must fit in a frame.
    private final int[] usualMachine;
    private final long[] usualDuration;
    private final long totalTime;
    private final Precedences routed;
    private final Precedences precedences;
    private final Calendars calendars;
    private final boolean[] unlimited;
    private final Set<Feature> features;
    private final boolean setupTimes;
    private final long now;
    private final List<Pin> pins;
    private final Progress progress;
    private final WorkRules rules;

    /** With no operators. */
    public Shop(String name, ShopKind kind, List<Job> jobs, List<Machine> machines, TimeScale scale) {
        this(name, kind, jobs, machines, List.of(), scale);
    }

    public Shop(
            String name,
            ShopKind kind,
            List<Job> jobs,
            List<Machine> machines,
            List<Operator> operators,
            TimeScale scale) {
        this.name = name;
        this.kind = kind;
        this.jobs = List.copyOf(jobs);
        this.machines = List.copyOf(machines);
        this.operators = List.copyOf(operators);
        this.scale = scale;
        now = 0;
        pins = List.of();
        ShopRules.checkData(this.jobs, this.machines, this.operators, scale);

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
        setupTimes = Stream.of(operations)
                .flatMap(operation -> operation.alternatives().stream())
                .anyMatch(option -> option.setupTime() > 0);
        unlimited = new boolean[resourceCount()];
        for (int machine = 0; machine < machines.size(); machine++) {
            unlimited[machine] = this.machines.get(machine).unlimited();
        }
        routed = new Precedences(this.jobs, firstOperation, this::describe);
        precedences = routed;
        calendars = new Calendars(this.machines, this.operators, scale);
        progress = new Progress(this, calendars, now, List.of());
        rules = new WorkRules(this.jobs, this.machines, calendars, now, pins, progress);
        features = Feature.foundIn(this);
        ShopRules.checkKind(this);
        ShopRules.checkCalendars(this, calendars);
    }

    /** The same data, which need not be worked out again, under other rules or with other pins or progress. */
    private Shop(Shop base, ShopKind kind, long now, List<Pin> pins, List<Actual> actuals) {
        name = base.name;
        jobs = base.jobs;
        machines = base.machines;
        operators = base.operators;
        scale = base.scale;
        firstOperation = base.firstOperation;
        jobOf = base.jobOf;
        operations = base.operations;
        usualMachine = base.usualMachine;
        usualDuration = base.usualDuration;
        totalTime = base.totalTime;
        setupTimes = base.setupTimes;
        unlimited = base.unlimited;
        routed = base.routed;
        calendars = base.calendars;
        this.kind = kind;
        this.now = now;
        boolean sameFacts = actuals.equals(base.progress.actuals());
        progress = sameFacts && now == base.now ? base.progress : new Progress(base, calendars, now, actuals);
        precedences =
                sameFacts ? base.precedences : progress.isEmpty() ? routed : new Precedences(routed, progress, jobOf);
        this.pins = pins.stream()
                .filter(pin -> !progress.has(pin.operation()))
                .sorted(Comparator.comparingInt(Pin::operation))
                .toList();
        rules = new WorkRules(jobs, machines, calendars, now, this.pins, progress);
        features = Feature.withStateOf(this, base.features);
        ShopRules.checkKind(this);
        ShopRules.checkCalendars(this, calendars);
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
        return other == kind ? this : new Shop(this, other, now, pins, progress.actuals());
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
        if (present == now && fixed.equals(pins)) {
            return this;
        }
        ShopRules.checkPins(this, present, fixed);
        return new Shop(this, kind, present, PinStaffing.of(this, present, fixed), progress.actuals());
    }

    /** The same shop with what has been reported by then, and no pins. Work that is not reported has not started. */
    public Shop withProgress(long present, List<Actual> actuals) {
        ShopRules.checkPins(
                this,
                present,
                actuals.stream()
                        .map(actual -> new Pin(actual.operation(), actual.machine(), actual.start(), actual.operator()))
                        .toList());
        return new Shop(this, kind, present, List.of(), actuals);
    }

    /** Whether {@link #as} would succeed. */
    public boolean canBe(ShopKind other) {
        return features.stream().allMatch(feature -> feature.suits(other))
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

    public List<Operator> operators() {
        return operators;
    }

    public int resourceCount() {
        return machines.size() + operators.size();
    }

    public Resource resource(int resource) {
        return resource < machines.size() ? machines.get(resource) : operators.get(resource - machines.size());
    }

    /** An operator's number among the resources. */
    public int resourceOf(int operator) {
        return machines.size() + operator;
    }

    /** Whether the resource takes any number of operations at once. */
    public boolean isUnlimited(int resource) {
        return unlimited[resource];
    }

    /** The resources at which work in that mode takes a turn: its machine unless that is unlimited, and any operator. */
    IntStream queuesOf(Mode mode) {
        return (mode.isAttended()
                        ? IntStream.of(mode.machine(), resourceOf(mode.operator()))
                        : IntStream.of(mode.machine()))
                .filter(resource -> !unlimited[resource]);
    }

    /** What a plan must keep. Reported work waits for nothing. */
    public Precedences precedences() {
        return precedences;
    }

    /** What the routes and assemblies say, whatever has been reported. */
    public Precedences precedencesAsRouted() {
        return routed;
    }

    public Progress progress() {
        return progress;
    }

    public TimeScale scale() {
        return scale;
    }

    /** The present: only pinned or reported work starts before it. */
    public long now() {
        return now;
    }

    public List<Pin> pins() {
        return pins;
    }

    public WorkRules rules() {
        return rules;
    }

    boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** Whether any step has a setup time. That is no {@link Feature}, since it is part of the duration. */
    public boolean hasSetupTimes() {
        return setupTimes;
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

    /** The mean work in an operation, and at least 1. Outside processes are left out, since they take days where the rest takes hours. */
    public double usualWork() {
        return Math.max(
                1,
                IntStream.range(0, operations.length)
                        .filter(operation -> !unlimited[usualMachine[operation]])
                        .mapToLong(operation -> operations[operation].shortestDuration())
                        .average()
                        .orElse((double) totalTime / operations.length));
    }

    public Operation operation(int operation) {
        return operations[operation];
    }

    public int firstOperation(int job) {
        return firstOperation[job];
    }

    /** The last in the route's order. With steps side by side, another may end later. */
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

    /** On a machine that can do the operation, with one who may attend it there or {@link WorkRules#NONE}. */
    public Mode mode(int operation, int machine, int operator) {
        return operator == WorkRules.NONE
                ? new Mode(machine, operator, duration(operation, machine), 0)
                : operations[operation].alternativeOn(machine).orElseThrow().with(operator);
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
                        && progress.actuals().equals(shop.progress.actuals())
                        && machines.equals(shop.machines)
                        && operators.equals(shop.operators)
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
