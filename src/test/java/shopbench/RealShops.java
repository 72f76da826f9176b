package shopbench;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Alternative;
import shopbench.model.Assembly;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Mode;
import shopbench.model.Operation;
import shopbench.model.Operator;
import shopbench.model.Overtime;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shift;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;

/** Generated job shops with people, outside work, waits, forks and assemblies, besides all the rules of {@link PlanningShops}. */
public final class RealShops {
    private RealShops() {}

    /** A small shop in which each rule is there or not by lot. Its pins come from a schedule, so they can be kept. */
    public static Schedule mixed(int mostJobs, int mostSteps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TimeScale scale = TimeScale.minutesFrom(PlanningShops.START.plusMinutes(random.nextInt(8 * 60, 11 * 60)));
        List<Machine> machines = IntStream.range(0, random.nextInt(1, 4))
                .mapToObj(index -> machine("M" + (index + 1), random))
                .toList();
        List<Operator> operators = IntStream.range(0, random.nextInt(3))
                .mapToObj(index -> new Operator(
                        "P" + (index + 1), shifts(random), overtime(random), PlanningShops.downtime(random)))
                .toList();
        int[] lengths =
                random.ints(random.nextInt(1, mostJobs + 1), 1, mostSteps + 1).toArray();
        int[] ranks = Permutations.random(lengths.length, random);
        long least = random.nextInt(4) == 0 ? 0 : 1;
        List<Job> jobs = IntStream.range(0, lengths.length)
                .mapToObj(job -> new Job(
                        "J" + (job + 1),
                        route(lengths[job], machines.size(), operators.size(), least, random),
                        (long) random.nextInt(2) * random.nextInt(60),
                        random.nextInt(5) == 0 ? OptionalLong.empty() : OptionalLong.of(random.nextInt(400)),
                        random.nextInt(1, 4),
                        List.of("", "A", "B", "C").get(random.nextInt(4)),
                        List.of(),
                        IntStream.range(0, lengths.length)
                                .filter(other -> ranks[other] > ranks[job] && random.nextInt(lengths.length + 1) == 0)
                                .mapToObj(other -> new Assembly(
                                        other,
                                        random.nextBoolean()
                                                ? OptionalInt.empty()
                                                : OptionalInt.of(random.nextInt(lengths[other]))))
                                .toList()))
                .toList();
        Shop shop = new Shop("real", ShopKind.JOB, jobs, machines, operators, scale);
        List<Mode> modes = IntStream.range(0, shop.operationCount())
                .mapToObj(shop.rules()::modes)
                .map(choices -> choices.get(random.nextInt(choices.size())))
                .toList();
        int[] order = shop.precedences().inOrder(Permutations.random(shop.operationCount(), random));
        return PlanningShops.partlyPinned(Schedule.of(Plan.ofModes(shop, order, modes::get)), random);
    }

    private static Machine machine(String name, SplittableRandom random) {
        boolean unlimited = random.nextInt(4) == 0;
        return new Machine(
                name,
                shifts(random),
                PlanningShops.downtime(random),
                unlimited || random.nextBoolean() ? List.of() : PlanningShops.setups(random),
                overtime(random),
                "",
                unlimited);
    }

    /** All are there from 10:00 to 11:00, which holds any operation. */
    private static List<Shift> shifts(SplittableRandom random) {
        LocalTime from = LocalTime.of(10, 0).minusMinutes(random.nextInt(90));
        LocalTime pause = LocalTime.of(11, 0).plusMinutes(random.nextInt(30));
        LocalTime back = pause.plusMinutes(random.nextInt(1, 30));
        LocalTime to = back.plusMinutes(random.nextInt(1, 1000));
        return random.nextInt(3) == 0
                ? List.of()
                : Stream.of(DayOfWeek.values())
                        .limit(5)
                        .flatMap(day -> Stream.of(new Shift(day, from, pause), new Shift(day, back, to)))
                        .toList();
    }

    private static List<Overtime> overtime(SplittableRandom random) {
        return random.longs(random.nextInt(3), 0, 300)
                .mapToObj(from -> new Overtime(from, from + random.nextInt(1, 90)))
                .toList();
    }

    private static List<Operation> route(int steps, int machines, int operators, long least, SplittableRandom random) {
        boolean forks = random.nextBoolean();
        int[] ranks = Permutations.random(steps, random);
        return IntStream.range(0, steps)
                .mapToObj(step -> new Operation(
                        Arrays.stream(Permutations.random(machines, random))
                                .limit(random.nextInt(3) == 0 ? 2 : 1)
                                .mapToObj(machine -> alternative(machine, operators, least, random))
                                .toList(),
                        random.nextInt(5) == 0,
                        random.nextInt(3) == 0 ? random.nextInt(50) : 0,
                        Optional.of(IntStream.range(0, steps)
                                        .filter(other -> ranks[other] < ranks[step] && random.nextBoolean())
                                        .boxed()
                                        .toList())
                                .filter(after -> forks)))
                .toList();
    }

    private static Alternative alternative(int machine, int operators, long least, SplittableRandom random) {
        long duration = Math.max(least, random.nextInt(-10, 61));
        return new Alternative(
                machine,
                duration,
                random.nextLong(duration + 1),
                IntStream.range(0, operators)
                        .filter(operator -> random.nextInt(3) > 0)
                        .boxed()
                        .toList(),
                random.nextBoolean());
    }

    /**
     * {@link PlanningShops#factory} with operators and assemblies. The operators work in teams of three, each for a few work
     * centres: two on the early shift and one on the late, with a lunch break. They set every machine up, and stay for one
     * step in eight. One order in ten is an assembly of the two before it, one in five goes to a plater for a day or two, one
     * step in ten is followed by a wait, and one order in ten has two steps side by side.
     */
    public static Shop factory(int orders, int operations, int machineCount, int operatorCount, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shop base = PlanningShops.factory(orders, operations, machineCount, seed);
        List<Operator> operators = IntStream.range(0, operatorCount)
                .mapToObj(index -> index % 3 == 2 ? List.of(14, 18, 19, 22) : List.of(6, 11, 12, 15))
                .map(hours -> Stream.concat(
                                PlanningShops.weekdays(hours.get(0), hours.get(1)).stream(),
                                PlanningShops.weekdays(hours.get(2), hours.get(3)).stream())
                        .toList())
                .collect(
                        ArrayList::new,
                        (all, shifts) -> all.add(new Operator("P" + (all.size() + 1), shifts, List.of(), List.of())),
                        List::addAll);
        List<Job> jobs = new ArrayList<>();
        for (Job job : base.jobs()) {
            int index = jobs.size();
            List<Operation> route = new ArrayList<>();
            for (Operation step : job.route()) {
                int team = 3 * (step.alternatives().get(0).machine() * (operatorCount / 3) / machineCount);
                boolean stays = !step.whole() && random.nextInt(8) == 0;
                boolean plated = index % 5 == 0 && route.size() == 2;
                route.add(new Operation(
                        plated
                                ? List.of(new Alternative(machineCount, 1440L * random.nextInt(1, 3)))
                                : step.alternatives().stream()
                                        .map(option -> new Alternative(
                                                option.machine(),
                                                option.duration(),
                                                option.duration() / 8,
                                                step.whole()
                                                        ? List.of(team, team + 1)
                                                        : List.of(team, team + 1, team + 2),
                                                !stays))
                                        .toList(),
                        step.whole() && !plated,
                        random.nextInt(10) == 0 ? random.nextInt(30, 480) : 0,
                        index % 10 != 3 || route.size() < 2 || route.size() > 3
                                ? Optional.empty()
                                : Optional.of(route.size() == 2 ? List.of(0) : List.of(1, 2))));
            }
            boolean part = index % 10 == 7 || index % 10 == 8;
            int assembly = index - index % 10 + 9;
            long partsDue = index % 10 == 9
                    ? Math.max(
                            base.jobs().get(index - 1).due().orElseThrow(),
                            base.jobs().get(index - 2).due().orElseThrow())
                    : 0;
            jobs.add(new Job(
                    job.name(),
                    route,
                    job.release(),
                    OptionalLong.of(job.due().orElseThrow() + Math.max(0, partsDue - job.release())),
                    job.weight(),
                    job.family(),
                    List.of(),
                    part && assembly < orders ? List.of(new Assembly(assembly, OptionalInt.empty())) : List.of()));
        }
        Machine plater = new Machine("Plater", List.of(), List.of(), List.of(), List.of(), "", true);
        return new Shop(
                "real factory " + seed,
                ShopKind.JOB,
                jobs,
                Stream.concat(base.machines().stream(), Stream.of(plater)).toList(),
                operators,
                base.scale());
    }
}
