package shopbench.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import shopbench.model.Alternative;
import shopbench.model.Assembly;
import shopbench.model.Downtime;
import shopbench.model.Feature;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Operation;
import shopbench.model.Operator;
import shopbench.model.Pin;
import shopbench.model.Precedences;
import shopbench.model.Progress;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.WorkRules;

/**
 * The shop of the work that is still open. What is reported becomes releases and downtime. A pinned job of no length stands for a
 * machine's last work, since the next changeover is from its family.
 */
final class OpenShop {
    private final Shop shop;
    private final Progress progress;
    private final Schedule known;
    private final List<Integer> openJobs;

    /** By the original's operation its number here, and the reverse; or NONE. */
    private final int[] restated;

    private final List<Integer> origins = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<Pin> pins = new ArrayList<>();
    private final long[] freeFrom;
    private final Shop open;

    /** Those jobs come first, in their order, and then the stand-ins. */
    OpenShop(Schedule known, List<Integer> openJobs) {
        this.known = known;
        this.openJobs = openJobs;
        shop = known.shop();
        progress = shop.progress();
        restated = new int[shop.operationCount()];
        Arrays.fill(restated, WorkRules.NONE);
        freeFrom = IntStream.range(0, shop.resourceCount())
                .mapToLong(this::freeFrom)
                .toArray();
        openJobs.forEach(this::addJob);
        shop.pins().stream()
                .filter(pin -> restated[pin.operation()] != WorkRules.NONE)
                .forEach(pin ->
                        pins.add(new Pin(restated[pin.operation()], pin.machine(), pin.start(), pin.operator())));
        List<Job> linked = new ArrayList<>(IntStream.range(0, jobs.size())
                .mapToObj(this::withItsAssemblies)
                .toList());
        linked.addAll(lastWork());
        Shop data = new Shop(shop.name(), shop.kind(), linked, machines(), operators(), shop.scale());
        open = shop.kind() == ShopKind.NO_WAIT ? data : data.withPins(shop.now(), pins);
    }

    Shop shop() {
        return open;
    }

    /** The number here of the original's operation, or {@link WorkRules#NONE}. */
    int numberOf(int original) {
        return restated[original];
    }

    /** The reverse of {@link #numberOf}. */
    int originOf(int operation) {
        return origins.get(operation);
    }

    /** No stand-in ends after this. */
    long lastBusy() {
        return Arrays.stream(freeFrom).max().orElse(0);
    }

    private long freeFrom(int resource) {
        return shop.kind().isFlowShop() && resource < shop.machineCount()
                ? progress.jobsUnderWay().stream()
                        .mapToLong(job -> known.end(shop.firstOperation(job) + resource))
                        .reduce(0, Math::max)
                : progress.freeFrom(resource);
    }

    /** A step that reported work holds up beyond its job's release gets a delay of its own before it, on an unlimited machine. */
    private void addJob(int index) {
        Job job = shop.jobs().get(index);
        List<Integer> steps = shop.operationsOf(index)
                .filter(step -> !progress.has(step))
                .boxed()
                .toList();
        long release = Math.max(
                shop.kind() == ShopKind.NO_WAIT ? startThatNeverWaits(index) : shop.now(),
                Math.max(
                        job.release(),
                        steps.stream()
                                .filter(step -> ownPredecessors(step).findAny().isEmpty())
                                .mapToLong(this::freedAt)
                                .min()
                                .orElseThrow()));
        List<Operation> route = new ArrayList<>();
        List<Operation> delays = new ArrayList<>();
        for (int step : steps) {
            List<Integer> after = new ArrayList<>(
                    ownPredecessors(step).mapToObj(steps::indexOf).toList());
            if (freedAt(step) > release) {
                after.add(steps.size() + delays.size());
                delays.add(new Operation(
                        List.of(new Alternative(shop.machineCount(), freedAt(step) - release)),
                        false,
                        0,
                        Optional.of(List.of())));
            }
            Operation work = shop.operation(step);
            route.add(new Operation(work.alternatives(), work.whole(), work.waitAfter(), Optional.of(after)));
            restated[step] = origins.size();
            origins.add(step);
        }
        route.addAll(delays);
        delays.forEach(delay -> origins.add(WorkRules.NONE));
        jobs.add(new Job(job.name(), route, release, job.due(), job.weight(), job.family()));
    }

    private IntStream ownPredecessors(int step) {
        return shop.precedences()
                .predecessors()
                .of(step)
                .filter(before -> !progress.has(before) && shop.jobOf(before) == shop.jobOf(step));
    }

    /** When the reported work that it waits for lets it go. */
    private long freedAt(int step) {
        Precedences graph = shop.precedences();
        return graph.predecessors()
                .of(step)
                .filter(progress::has)
                .mapToLong(before -> progress.end(before) + graph.waitAfter(before))
                .reduce(0, Math::max);
    }

    private long startThatNeverWaits(int job) {
        long start = shop.now();
        long lead = 0;
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            start = Math.max(start, freeFrom[machine] - lead);
            lead += shop.usualDuration(shop.firstOperation(job) + machine);
        }
        return start;
    }

    private Job withItsAssemblies(int index) {
        int part = openJobs.get(index);
        List<Assembly> assemblies = shop.operationsOf(part)
                .filter(step -> !progress.has(step))
                .flatMap(shop.precedences().successors()::of)
                .filter(next -> shop.jobOf(next) != part)
                .distinct()
                .mapToObj(next ->
                        new Assembly(Collections.binarySearch(openJobs, shop.jobOf(next)), OptionalInt.of((int)
                                shop.operationsOf(shop.jobOf(next))
                                        .filter(step -> step < next && !progress.has(step))
                                        .count())))
                .toList();
        Job job = jobs.get(index);
        return new Job(
                job.name(), job.route(), job.release(), job.due(), job.weight(), job.family(), List.of(), assemblies);
    }

    /** One for each machine that has changeovers, or in a flow shop one for the line. */
    private List<Job> lastWork() {
        List<Job> standIns = new ArrayList<>();
        if (shop.kind().isFlowShop() && Feature.SETUPS.isIn(shop)) {
            standIns.add(standIn(
                    progress.jobsUnderWay().get(progress.jobsUnderWay().size() - 1),
                    IntStream.range(0, shop.machineCount())));
        } else if (!shop.kind().isFlowShop()) {
            IntStream.range(0, shop.machineCount())
                    .filter(machine -> progress.lastOn(machine) != WorkRules.NONE
                            && !shop.machines().get(machine).setups().isEmpty())
                    .forEach(machine ->
                            standIns.add(standIn(shop.jobOf(progress.lastOn(machine)), IntStream.of(machine))));
        }
        return standIns;
    }

    private Job standIn(int job, IntStream machines) {
        List<Operation> route = new ArrayList<>();
        long time = 0;
        for (int machine : machines.toArray()) {
            time = Math.max(time, freeFrom[machine]);
            pins.add(new Pin(origins.size(), machine, time));
            origins.add(WorkRules.NONE);
            route.add(Operation.on(machine, 0));
        }
        return new Job(
                "\0" + origins.size(),
                route,
                route.size() == 1 ? time : 0,
                OptionalLong.empty(),
                0,
                shop.jobs().get(job).family());
    }

    private List<Machine> machines() {
        List<Machine> machines = new ArrayList<>();
        for (Machine machine : shop.machines()) {
            machines.add(new Machine(
                    machine.name(),
                    machine.shifts(),
                    downtimeOf(machines.size()),
                    machine.setups(),
                    machine.overtime(),
                    machine.workCentre(),
                    machine.unlimited()));
        }
        if (jobs.stream().mapToInt(job -> job.route().size()).sum()
                > Arrays.stream(restated).filter(step -> step != WorkRules.NONE).count()) {
            machines.add(new Machine("\0delays", List.of(), List.of(), List.of(), List.of(), "", true));
        }
        return machines;
    }

    private List<Operator> operators() {
        return IntStream.range(0, shop.operators().size())
                .mapToObj(index -> {
                    Operator operator = shop.operators().get(index);
                    return new Operator(
                            operator.name(),
                            operator.shifts(),
                            operator.overtime(),
                            downtimeOf(shop.resourceOf(index)));
                })
                .toList();
    }

    private List<Downtime> downtimeOf(int resource) {
        List<Downtime> downtime = new ArrayList<>(shop.resource(resource).downtime());
        if (freeFrom[resource] > shop.now() && shop.kind() != ShopKind.NO_WAIT) {
            downtime.add(new Downtime(shop.now(), freeFrom[resource], ""));
        }
        return downtime;
    }
}
