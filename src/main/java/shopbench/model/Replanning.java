package shopbench.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes to a schedule that keep all else as it is: pins, the present time, and the repair after new work or a breakdown. */
public final class Replanning {
    /** A new job that would be late in free time is tried ahead of other work from so many points of its slack. */
    private static final int POINTS_TO_PUSH_IN = 6;

    private Replanning() {}

    /** The same times, with those operations pinned where they are. */
    public static Schedule pin(Schedule schedule, IntPredicate which) {
        List<Booking> bookings = Booking.allOf(schedule).stream()
                .map(booking -> which.test(booking.operation()) ? booking.with(Booking.Firmness.PINNED) : booking)
                .toList();
        return Fit.of(schedule.shop(), schedule.shop().now(), bookings).withAllPins();
    }

    /**
     * Frees those operations, and leaves them where they are. One that was taken to have started has not after all, so it
     * moves to the present, and the steps after it follow.
     */
    public static Fit unpin(Schedule schedule, IntPredicate which) {
        return Fit.of(
                schedule.shop(),
                schedule.shop().now(),
                Booking.allOf(schedule).stream()
                        .map(booking -> which.test(booking.operation()) ? booking.with(Booking.Firmness.HELD) : booking)
                        .toList());
    }

    /** Lets those operations start as early as they can. */
    public static Schedule closeGaps(Schedule schedule, IntPredicate which) {
        return Schedule.of(schedule.plan()
                .withHolds(IntStream.range(0, schedule.shop().operationCount())
                        .mapToLong(operation ->
                                which.test(operation) ? 0 : schedule.plan().holdOf(operation))
                        .toArray()));
    }

    /**
     * The least change that makes the bookings a schedule again. What starts before {@code now} stays, unless the shop has progress, which then says what has started. The rest keeps its
     * machine and its turn, never starts earlier, and moves later only as far as it must, unless a pin forces more. A job with no bookings goes into
     * free time if it meets its due date there, and else pushes in where that moves the fewest operations.
     *
     * @param before the present that the bookings were made under, so that going back in time frees work again
     */
    public static Fit repair(Shop shop, long before, long now, List<Booking> bookings) {
        List<Booking> kept = bookings.stream()
                .map(booking -> booking.with(
                        booking.start() < now
                                        || (booking.firmness() == Booking.Firmness.PINNED && booking.start() >= before)
                                ? Booking.Firmness.PINNED
                                : Booking.Firmness.HELD))
                .toList();
        Fit inFreeTime = Fit.of(shop, now, kept);
        Set<Integer> known = bookings.stream()
                .map(booking -> shop.jobOf(booking.operation()))
                .collect(Collectors.toSet());
        int[] late = IntStream.range(0, shop.jobCount())
                .filter(job -> !known.contains(job) && inFreeTime.schedule().lateness(job) > 0)
                .toArray();
        if (late.length == 0) {
            return inFreeTime;
        }
        Stream<Fit> pushed = IntStream.range(0, POINTS_TO_PUSH_IN).mapToObj(point -> {
            Map<Integer, Long> pushIn = new TreeMap<>();
            for (int job : late) {
                long from = Math.max(now, shop.jobs().get(job).release());
                long slack = shop.jobs().get(job).due().orElseThrow()
                        - from
                        - shop.jobs().get(job).totalTime();
                pushIn.put(job, from + Math.max(0, slack) * point / POINTS_TO_PUSH_IN);
            }
            return Fit.of(shop, now, kept, pushIn);
        });
        return Stream.concat(Stream.of(inFreeTime), pushed)
                .min(Comparator.<Fit>comparingInt(fit -> fit.brokenPins().size())
                        .thenComparingLong(fit -> Arrays.stream(late)
                                .mapToLong(fit.schedule()::lateness)
                                .sum())
                        .thenComparingLong(fit -> kept.stream()
                                .filter(booking -> fit.schedule().start(booking.operation()) != booking.start())
                                .count()))
                .orElseThrow();
    }
}
