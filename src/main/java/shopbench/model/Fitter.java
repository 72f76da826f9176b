package shopbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the plan for a {@link Fit}. Whether the steps before a pin can be done in time is as hard as scheduling itself,
 * so it is searched for: a job that misses its pin goes first in the next try.
 */
final class Fitter {
    private static final int MOST_TRIES = 400;
    private static final int OPERATIONS_IN_ALL_TRIES = 200_000;

    private final Shop shop;
    private final WorkRules rules;
    private final Map<Integer, Long> pushIn;
    private final List<Booking> bookings;
    /** Each operation's place among the bookings, or NONE. */
    private final int[] bookingOf;

    private final long[] holds;
    private final RandomGenerator random = new SplittableRandom(1);

    Fitter(Shop shop, List<Booking> given, Map<Integer, Long> pushIn) {
        this.shop = shop;
        this.pushIn = pushIn;
        rules = shop.rules();
        // An operation that takes no time goes before one that starts with it.
        bookings = given.stream()
                .sorted(Comparator.comparingLong(Booking::start).thenComparing(booking -> durationOf(booking) > 0))
                .toList();
        bookingOf = new int[shop.operationCount()];
        holds = new long[shop.operationCount()];
        Arrays.fill(bookingOf, WorkRules.NONE);
        for (int index = 0; index < bookings.size(); index++) {
            Booking booking = bookings.get(index);
            bookingOf[booking.operation()] = index;
            holds[booking.operation()] = booking.firmness() == Booking.Firmness.TURN ? 0 : Math.max(0, booking.start());
        }
    }

    private long durationOf(Booking booking) {
        return shop.operation(booking.operation())
                .durationOn(booking.machine())
                .orElse(shop.usualDuration(booking.operation()));
    }

    /** The last plan tried, which may still break a pin. */
    Plan plan() {
        Plan nearest = shop.kind().isFlowShop()
                ? flowPlan()
                : asBooked().filter(Fitter::isFeasible).orElseGet(this::searchedPlan);
        if (!bookings.stream().allMatch(booking -> booking.firmness() == Booking.Firmness.PINNED)) {
            return nearest;
        }
        // Two pins may leave room for their setup only with a job of a third family between them. In a small shop,
        // chance finds that.
        return Stream.concat(
                        Stream.of(nearest),
                        Stream.generate(this::randomPlan).limit(OPERATIONS_IN_ALL_TRIES / shop.operationCount()))
                .filter(Fitter::isFeasible)
                .findFirst()
                .orElse(nearest);
    }

    private static boolean isFeasible(Plan plan) {
        return Timing.of(plan).isPresent();
    }

    private Plan randomPlan() {
        if (shop.kind().isFlowShop()) {
            return Plan.ofJobOrder(shop, Permutations.random(shop.jobCount(), random));
        }
        int[] stepsDone = new int[shop.jobCount()];
        int[] order = Arrays.stream(Permutations.random(holds.length, random))
                .map(shop::jobOf)
                .map(job -> shop.firstOperation(job) + stepsDone[job]++)
                .toArray();
        int[] machines = IntStream.range(0, holds.length)
                .map(operation -> rules.isPinned(operation) ? rules.pinnedMachine(operation) : anyMachine(operation))
                .toArray();
        return Plan.ofOperationOrder(shop, order, operation -> machines[operation]);
    }

    private int anyMachine(int operation) {
        List<Alternative> options = shop.operation(operation).alternatives();
        return options.get(random.nextInt(options.size())).machine();
    }

    private Plan flowPlan() {
        double[] middles =
                IntStream.range(0, shop.jobCount()).mapToDouble(this::middleOf).toArray();
        int[] wanted = IntStream.range(0, shop.jobCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(job -> middles[job])
                        .thenComparingInt(job -> bookingOf[shop.firstOperation(job)]))
                .mapToInt(Integer::intValue)
                .toArray();
        Plan asWanted = Plan.ofJobOrder(shop, wanted).withHolds(holds);
        if (isFeasible(asWanted)) {
            return asWanted;
        }
        Plan bent = PinnedOrder.nearest(shop, wanted);
        return isFeasible(bent.withHolds(holds)) ? bent.withHolds(holds) : bent;
    }

    private double middleOf(int job) {
        Long from = pushIn.get(job);
        if (from != null) {
            return from + shop.jobs().get(job).totalTime() / 2.0;
        }
        return shop.operationsOf(job)
                .filter(this::isBooked)
                .mapToObj(operation -> bookings.get(bookingOf[operation]))
                .mapToDouble(booking -> booking.start() + durationOf(booking) / 2.0)
                .average()
                .orElse(Double.MAX_VALUE);
    }

    private boolean isBooked(int operation) {
        return bookingOf[operation] != WorkRules.NONE;
    }

    /** The booked machine, if there is one and it can still do the work. */
    private int machineOf(int operation) {
        int machine = isBooked(operation) ? bookings.get(bookingOf[operation]).machine() : WorkRules.NONE;
        return shop.operation(operation).durationOn(machine).isPresent() ? machine : WorkRules.NONE;
    }

    private Optional<Plan> asBooked() {
        boolean complete =
                IntStream.range(0, bookingOf.length).allMatch(operation -> machineOf(operation) != WorkRules.NONE);
        return complete
                ? Optional.of(Plan.ofOperationOrder(
                                shop,
                                bookings.stream().mapToInt(Booking::operation).toArray(),
                                this::machineOf)
                        .withHolds(holds))
                : Optional.empty();
    }

    private Plan searchedPlan() {
        int tries = Math.max(8, Math.min(MOST_TRIES, OPERATIONS_IN_ALL_TRIES / shop.operationCount()));
        List<Integer> urgent = new ArrayList<>();
        for (int tried = 0; ; tried++) {
            Timelines lines = new Timelines(shop);
            Set<Integer> freed = bookUrgent(lines, urgent, tried > tries / 4);
            Plan plan = bookTheRest(lines);
            long[] kept = holds.clone();
            freed.forEach(operation -> kept[operation] = 0);
            plan = plan.withHolds(kept);
            int blocked = new Timing(plan).brokenPin();
            if (blocked == WorkRules.NONE || tried == tries) {
                return plan;
            }
            List<Integer> missed = shop.pins().stream()
                    .map(Pin::operation)
                    .filter(pinned -> pinned == blocked
                            || (shop.stepOf(pinned) > 0 && lines.end(pinned - 1) > rules.notBefore(pinned)))
                    .sorted(Comparator.comparingLong(rules::notBefore))
                    .toList();
            urgent.removeAll(new HashSet<>(missed));
            urgent.addAll(0, missed);
        }
    }

    /** Books the steps before the urgent pins. Once the plain way has failed often, they take turns and machines by lot. */
    private Set<Integer> bookUrgent(Timelines lines, List<Integer> urgent, boolean byLot) {
        Set<Integer> booked = new HashSet<>();
        List<Integer> turns = new ArrayList<>();
        urgent.forEach(pinned -> turns.addAll(Collections.nCopies(shop.stepOf(pinned), shop.jobOf(pinned))));
        for (int turn : byLot ? Permutations.random(turns.size(), random) : Permutations.identity(turns.size())) {
            int job = turns.get(turn);
            int lastPin = shop.operationsOf(job).filter(rules::isPinned).max().orElseThrow();
            IntStream.range(shop.firstOperation(job), lastPin)
                    .filter(operation -> !lines.isBooked(operation))
                    .findFirst()
                    .ifPresent(operation -> {
                        book(lines, operation, byLot ? anyMachine(operation) : WorkRules.NONE, 0);
                        booked.add(operation);
                    });
        }
        return booked;
    }

    private Plan bookTheRest(Timelines lines) {
        pushIn.forEach((job, from) -> bookUpTo(lines, shop.lastOperation(job), from));
        long[] turnFrom = new long[shop.machineCount()];
        for (Booking booking : bookings) {
            int operation = booking.operation();
            if (!lines.isBooked(operation)) {
                bookUpTo(lines, shop.stepOf(operation) == 0 ? WorkRules.NONE : operation - 1, 0);
                int machine = machineOf(operation);
                boolean keepsTurn = machine != WorkRules.NONE;
                book(lines, operation, machine, Math.max(holds[operation], keepsTurn ? turnFrom[machine] : 0));
                if (keepsTurn) {
                    turnFrom[machine] = lines.end(operation);
                }
            } else if (rules.isPinned(operation)) {
                bookUpTo(lines, operation, 0);
            }
        }
        for (int job : Permutations.sortedBy(
                shop.jobCount(), index -> shop.jobs().get(index).due().orElse(Long.MAX_VALUE))) {
            bookUpTo(lines, shop.lastOperation(job), 0);
        }
        return lines.toPlan();
    }

    /** Books what is still open of a job, up to and with that operation. */
    private void bookUpTo(Timelines lines, int last, long from) {
        for (int operation = last == WorkRules.NONE ? 0 : last - shop.stepOf(last); operation <= last; operation++) {
            if (!lines.isBooked(operation)) {
                book(lines, operation, machineOf(operation), Math.max(from, holds[operation]));
            }
        }
    }

    private void book(Timelines lines, int operation, int wantedMachine, long from) {
        long ready = Math.max(from, shop.stepOf(operation) == 0 ? 0 : lines.end(operation - 1));
        int machine = wantedMachine == WorkRules.NONE ? lines.quickestMachine(operation, ready) : wantedMachine;
        lines.book(operation, machine, lines.earliestStart(operation, machine, ready));
    }
}
