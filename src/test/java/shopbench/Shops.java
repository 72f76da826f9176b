package shopbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.Library;
import shopbench.model.Alternative;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Operation;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;
import shopbench.search.Budget;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.solvers.Catalogue;

/** Small shops for tests, and their optima by brute force. */
public final class Shops {
    private Shops() {}

    public static Shop named(String name) {
        return Library.find(name).orElseThrow();
    }

    /** Each route is machine, time, machine, time, …, with machines from 1. */
    public static Shop jobShop(int[]... routes) {
        int machines = 0;
        List<List<Operation>> operations = new ArrayList<>();
        for (int[] route : routes) {
            List<Operation> steps = new ArrayList<>();
            for (int index = 0; index < route.length; index += 2) {
                steps.add(Operation.on(route[index] - 1, route[index + 1]));
                machines = Math.max(machines, route[index]);
            }
            operations.add(steps);
        }
        return Shop.ofRoutes("test", operations, machines, TimeScale.WHOLE_UNITS)
                .as(ShopKind.JOB);
    }

    /** Times from 1 to 99, as in Taillard's and the VRF sets. */
    public static Shop uniformFlowShop(int jobs, int machines, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return flowShop(jobs, machines, () -> random.nextInt(1, 100));
    }

    private static Shop flowShop(int jobs, int machines, IntSupplier time) {
        List<List<Operation>> routes = Stream.generate(() -> IntStream.range(0, machines)
                        .mapToObj(machine -> Operation.on(machine, time.getAsInt()))
                        .toList())
                .limit(jobs)
                .toList();
        return Shop.ofRoutes("random " + jobs + "x" + machines, routes, machines, TimeScale.WHOLE_UNITS);
    }

    /** Awkward on purpose: ties, zero times, one job or one machine, and routes that are uneven and come back. */
    public static Shop random(ShopKind kind, int mostJobs, int mostMachines, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int jobs = random.nextInt(1, mostJobs + 1);
        int machines = random.nextInt(1, mostMachines + 1);
        int longest = List.of(2, 9, 99).get(random.nextInt(3));
        IntSupplier time = () -> random.nextInt(longest + 1);
        if (kind.isFlowShop()) {
            return flowShop(jobs, machines, time).as(kind);
        }
        List<List<Operation>> routes = Stream.generate(
                        () -> Stream.generate(() -> Operation.on(random.nextInt(machines), time.getAsInt()))
                                .limit(random.nextInt(1, mostMachines + 1))
                                .toList())
                .limit(jobs)
                .toList();
        return Shop.ofRoutes("random", routes, machines, TimeScale.WHOLE_UNITS).as(kind);
    }

    /** The shop with releases, due dates and weights, and in a job shop some alternative machines. */
    public static Shop enriched(Shop shop, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        UnaryOperator<Operation> widen = operation -> {
            Alternative usual = operation.alternatives().get(0);
            int other = random.nextInt(shop.machineCount());
            return shop.kind().isFlowShop() || other == usual.machine()
                    ? operation
                    : new Operation(List.of(usual, new Alternative(other, random.nextInt(20))));
        };
        List<Job> jobs = shop.jobs().stream()
                .map(job -> new Job(
                        job.name(),
                        job.route().stream().map(widen).toList(),
                        random.nextInt(30),
                        OptionalLong.of(random.nextInt(100)),
                        random.nextInt(1, 4)))
                .toList();
        return new Shop(shop.name(), shop.kind(), jobs, shop.machines(), shop.scale());
    }

    public static Schedule randomSchedule(Shop shop, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        if (shop.kind().isFlowShop()) {
            return Schedule.of(Plan.ofJobOrder(shop, Permutations.random(shop.jobCount(), random)));
        }
        int[] sequence = Arrays.stream(Permutations.random(shop.operationCount(), random))
                .map(shop::jobOf)
                .toArray();
        return Schedule.of(Plan.ofJobSequence(shop, sequence));
    }

    /** By brute force, over every order and every choice of machines. */
    public static long optimum(Problem problem) {
        return problem.objective().of(BruteForce.best(problem));
    }

    /** One thread and an iteration budget, so that the result repeats. */
    public static Request request(Shop shop, Objective objective, long iterations) {
        return Request.of(new Problem(shop, objective)).withThreads(1).withBudget(Budget.ofIterations(iterations));
    }

    public static Result solve(String solver, Request request) {
        return Catalogue.find(solver, request.problem()).solve(request);
    }

    /** Times from 1 to 99, and each job visits every machine once, as in Taillard's job shops. */
    public static Shop uniformJobShop(int jobs, int machines, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Operation>> routes = Stream.generate(() -> Arrays.stream(Permutations.random(machines, random))
                        .mapToObj(machine -> Operation.on(machine, random.nextInt(1, 100)))
                        .toList())
                .limit(jobs)
                .toList();
        return Shop.ofRoutes("uniform", routes, machines, new TimeScale(1)).as(ShopKind.JOB);
    }

    /** As {@link #uniformJobShop}, but each job visits the first half of the machines before the second, as in dmu41 to dmu80. */
    public static Shop twoSetJobShop(int jobs, int machines, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Operation>> routes = Stream.generate(() -> Arrays.stream(Permutations.random(machines, random))
                        .boxed()
                        .sorted(Comparator.comparing(machine -> machine >= machines / 2))
                        .map(machine -> Operation.on(machine, random.nextInt(1, 100)))
                        .toList())
                .limit(jobs)
                .toList();
        return Shop.ofRoutes("two sets", routes, machines, new TimeScale(1)).as(ShopKind.JOB);
    }
}
