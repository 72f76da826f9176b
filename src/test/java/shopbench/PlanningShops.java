package shopbench;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Alternative;
import shopbench.model.Booking;
import shopbench.model.Downtime;
import shopbench.model.Fit;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Operation;
import shopbench.model.Schedule;
import shopbench.model.Setup;
import shopbench.model.Shift;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;

/** Generated shops with a planner's constraints. */
public final class PlanningShops {
    /** A Monday. */
    public static final LocalDateTime START = LocalDateTime.of(2027, 3, 1, 0, 0);

    private PlanningShops() {}

    public static List<Shift> weekdays(int fromHour, int toHour) {
        return Stream.of(DayOfWeek.values())
                .limit(5)
                .map(day -> new Shift(day, LocalTime.of(fromHour, 0), LocalTime.of(toHour, 0)))
                .toList();
    }

    /**
     * Orders of 4 to 9 steps through work centres of one to three machines, on one or two shifts. Two centres in five have
     * setups between six families. Orders arrive over the first half of the time that the work needs, and are due 2 to 6 times
     * their own length later.
     */
    public static Shop factory(int orders, int operations, int machineCount, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Machine> machines = new ArrayList<>();
        List<List<Integer>> centreOfMachine = new ArrayList<>();
        for (int centre = 0; machines.size() < machineCount; centre++) {
            List<Integer> members = IntStream.range(
                            machines.size(), Math.min(machineCount, machines.size() + random.nextInt(1, 4)))
                    .boxed()
                    .toList();
            List<Setup> setups = centre % 5 >= 2
                    ? List.of()
                    : IntStream.range(0, 36)
                            .filter(pair -> pair / 6 != pair % 6)
                            .mapToObj(pair -> new Setup("F" + pair / 6, "F" + pair % 6, random.nextInt(15, 61)))
                            .toList();
            for (int member : members) {
                boolean single = members.size() == 3 && member == members.get(2);
                machines.add(
                        new Machine("M" + (member + 1), single ? weekdays(8, 16) : weekdays(6, 22), List.of(), setups));
                centreOfMachine.add(members);
            }
        }
        int[] steps = new int[orders];
        Arrays.fill(steps, 4);
        for (int left = operations - 4 * orders; left > 0; ) {
            int order = random.nextInt(orders);
            left -= steps[order] < 9 ? 1 : 0;
            steps[order] = Math.min(9, steps[order] + 1);
        }
        double elapsedForAMinute = 168.0 / 80;
        long span = (long) (elapsedForAMinute * 100 * operations / machineCount);
        List<Job> jobs = new ArrayList<>();
        for (int order = 0; order < orders; order++) {
            List<Operation> route = Stream.generate(() -> {
                        int minutes = random.nextInt(20, 181);
                        return new Operation(
                                centreOfMachine.get(random.nextInt(machineCount)).stream()
                                        .map(machine -> new Alternative(
                                                machine, Math.round(minutes * random.nextDouble(0.9, 1.2))))
                                        .toList(),
                                random.nextInt(10) == 0);
                    })
                    .limit(steps[order])
                    .toList();
            long release = random.nextLong(span / 2);
            long allowed = (long) (elapsedForAMinute
                    * random.nextDouble(2, 6)
                    * Job.of("", route).totalTime());
            jobs.add(new Job(
                    "O" + (order + 1),
                    route,
                    release,
                    OptionalLong.of(release + allowed),
                    List.of(1, 1, 2, 2, 4).get(random.nextInt(5)),
                    "F" + random.nextInt(6)));
        }
        return new Shop("factory " + seed, ShopKind.JOB, jobs, machines, TimeScale.minutesFrom(START));
    }

    /** A small shop that mixes all the constraints that its kind takes. Its pins come from a schedule, so they can be kept. */
    public static Shop mixed(ShopKind kind, int mostJobs, int mostMachines, long seed) {
        return mixedSchedule(kind, mostJobs, mostMachines, seed).shop();
    }

    public static Schedule mixedSchedule(ShopKind kind, int mostJobs, int mostMachines, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shop base = Shops.enriched(Shops.random(kind, mostJobs, mostMachines, seed), seed);
        if (kind == ShopKind.NO_WAIT) {
            return Shops.randomSchedule(base, seed);
        }
        List<Machine> machines = base.machines().stream()
                .map(machine -> new Machine(machine.name(), shifts(random), downtime(random), setups(random)))
                .toList();
        long least = random.nextInt(3) == 0 ? 0 : 1;
        List<Job> jobs = base.jobs().stream()
                .map(job -> new Job(
                        job.name(),
                        job.route().stream()
                                .map(step -> new Operation(
                                        step.alternatives().stream()
                                                .map(option -> new Alternative(
                                                        option.machine(), Math.max(least, option.duration())))
                                                .toList(),
                                        random.nextInt(4) == 0))
                                .toList(),
                        job.release(),
                        random.nextInt(5) == 0 ? OptionalLong.empty() : job.due(),
                        job.weight(),
                        List.of("", "A", "B", "C").get(random.nextInt(4))))
                .toList();
        Schedule free = Shops.randomSchedule(
                new Shop(
                        "mixed",
                        kind,
                        jobs,
                        machines,
                        TimeScale.minutesFrom(START.plusMinutes(random.nextInt(7 * 1440)))),
                seed);
        return partlyPinned(free, random);
    }

    /** With a present or without, and with some pins or none. */
    static Schedule partlyPinned(Schedule free, SplittableRandom random) {
        long now = random.nextBoolean() ? 0 : random.nextLong(free.makespan() / 2 + 1);
        boolean pins = random.nextBoolean();
        List<Booking> bookings = Booking.allOf(free).stream()
                .map(booking -> booking.start() < now || (pins && random.nextInt(4) == 0)
                        ? booking.with(Booking.Firmness.PINNED)
                        : booking)
                .toList();
        return Fit.of(free.shop(), now, bookings).withAllPins();
    }

    /** Every day has a stretch of at least 100 minutes, which holds any operation. */
    private static List<Shift> shifts(SplittableRandom random) {
        return random.nextInt(3) == 0
                ? List.of()
                : Stream.generate(() -> {
                            LocalTime from = LocalTime.MIDNIGHT.plusMinutes(random.nextInt(1440));
                            return new Shift(
                                    DayOfWeek.of(random.nextInt(1, 8)),
                                    from,
                                    from.plusMinutes(random.nextInt(100, random.nextBoolean() ? 150 : 1441)));
                        })
                        .limit(random.nextInt(1, 20))
                        .toList();
    }

    static List<Downtime> downtime(SplittableRandom random) {
        return random.longs(random.nextInt(4), 0, 200)
                .mapToObj(from -> new Downtime(from, from + random.nextInt(1, 40), "service"))
                .toList();
    }

    static List<Setup> setups(SplittableRandom random) {
        List<String> families = List.of("A", "B", "C", Setup.ANY_OTHER);
        return random.nextInt(3) == 0
                ? List.of()
                : IntStream.range(0, 16)
                        .filter(pair -> random.nextInt(3) == 0)
                        .mapToObj(pair -> new Setup(families.get(pair / 4), families.get(pair % 4), random.nextInt(30)))
                        .toList();
    }
}
