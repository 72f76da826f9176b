package shopbench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import shopbench.model.Alternative;
import shopbench.model.Downtime;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Operation;
import shopbench.model.Operator;
import shopbench.model.Permutations;
import shopbench.model.Schedule;
import shopbench.model.Setup;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/** Textbook shops with one rule of real shops added. */
public final class Variations {
    private static final int DOWNTIMES_ON_A_MACHINE = 3;

    private Variations() {}

    public static Shop withJobs(Shop shop, UnaryOperator<Job> change) {
        return new Shop(
                shop.name(),
                shop.kind(),
                shop.jobs().stream().map(change).toList(),
                shop.machines(),
                shop.operators(),
                shop.scale());
    }

    public static Shop withMachines(Shop shop, UnaryOperator<Machine> change) {
        return new Shop(
                shop.name(),
                shop.kind(),
                shop.jobs(),
                shop.machines().stream().map(change).toList(),
                shop.operators(),
                shop.scale());
    }

    /** Every operation holds one of so many equal operators throughout. */
    public static Shop staffed(Shop shop, int count) {
        List<Integer> anyone = IntStream.range(0, count).boxed().toList();
        List<Job> jobs = shop.jobs().stream()
                .map(job -> Job.of(
                        job.name(),
                        job.route().stream()
                                .map(step -> new Operation(step.alternatives().stream()
                                        .map(option ->
                                                new Alternative(option.machine(), option.duration(), 0, anyone, false))
                                        .toList()))
                                .toList()))
                .toList();
        List<Operator> operators = anyone.stream()
                .map(index -> new Operator("P" + (index + 1), List.of(), List.of(), List.of()))
                .toList();
        return new Shop(shop.name(), ShopKind.JOB, jobs, shop.machines(), operators, shop.scale());
    }

    /** Each job is a family. The times are asked for machine by machine, from row to column. */
    public static Shop withSetups(Shop shop, LongSupplier times) {
        return withMachines(
                withJobs(
                        shop,
                        job -> new Job(job.name(), job.route(), job.release(), job.due(), job.weight(), job.name())),
                machine -> new Machine(
                        machine.name(),
                        List.of(),
                        List.of(),
                        shop.jobs().stream()
                                .flatMap(from -> shop.jobs().stream()
                                        .map(to -> new Setup(from.name(), to.name(), times.getAsLong())))
                                .toList()));
    }

    /** The schedule's shop with downtime in some of its idle gaps and a release before each job's start, so that the schedule stays possible. */
    public static Shop fencedAround(Schedule schedule, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shop shop = schedule.shop();
        return withMachines(
                withJobs(
                        shop,
                        job -> new Job(
                                job.name(),
                                job.route(),
                                random.nextLong(schedule.start(
                                                shop.firstOperation(shop.jobs().indexOf(job)))
                                        + 1),
                                job.due(),
                                job.weight())),
                machine -> {
                    int[] line = schedule.plan()
                            .operationsOn(shop.machines().indexOf(machine))
                            .toArray();
                    return new Machine(
                            machine.name(),
                            List.of(),
                            Arrays.stream(Permutations.random(line.length - 1, random))
                                    .filter(place -> schedule.end(line[place]) < schedule.start(line[place + 1]))
                                    .limit(DOWNTIMES_ON_A_MACHINE)
                                    .mapToObj(place -> new Downtime(
                                            schedule.end(line[place]), schedule.start(line[place + 1]), "service"))
                                    .toList(),
                            List.of());
                });
    }
}
