package shopbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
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
                .map(operation -> shop.has(Feature.FORKS)
                        ? operation
                        : shop.firstOperation(shop.jobOf(operation)) + stepsDone[shop.jobOf(operation)]++)
                .toArray();
        List<Mode> modes =
                IntStream.range(0, holds.length).mapToObj(this::anyMode).toList();
        return Plan.ofModes(shop, shop.precedences().inOrder(order), modes::get);
    }

    private Mode anyMode(int operation) {
        List<Mode> modes = rules.modes(operation);
        return modes.get(random.nextInt(modes.size()));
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

    /** Those on the booked machine and with the booked operator, as far as these can still do the work. */
    private List<Mode> modesOf(int operation) {
        List<Mode> modes = rules.modes(operation);
        if (isBooked(operation)) {
            Booking booking = bookings.get(bookingOf[operation]);
            keepIfAny(modes, mode -> mode.machine() == booking.machine());
            keepIfAny(modes, mode -> mode.isAttended() && mode.operator() == booking.operator());
        }
        return modes;
    }

    private static void keepIfAny(List<Mode> modes, Predicate<Mode> wanted) {
        if (modes.size() > 1 && modes.stream().anyMatch(wanted)) {
            modes.removeIf(wanted.negate());
        }
    }

    private Optional<Plan> asBooked() {
        Mode[] modes = new Mode[holds.length];
        for (Booking booking : bookings) {
            List<Mode> choices = modesOf(booking.operation());
            if (choices.size() > 1 || choices.get(0).machine() != booking.machine()) {
                return Optional.empty();
            }
            modes[booking.operation()] = choices.get(0);
        }
        return IntStream.range(0, holds.length).allMatch(this::isBooked)
                ? Optional.of(Plan.ofModes(
                                shop,
                                bookings.stream().mapToInt(Booking::operation).toArray(),
                                operation -> modes[operation])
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
                    .filter(pinned -> pinned == blocked || lines.readyAt(pinned) > rules.notBefore(pinned))
                    .sorted(Comparator.comparingLong(rules::notBefore))
                    .toList();
            urgent.removeAll(new HashSet<>(missed));
            urgent.addAll(0, missed);
        }
    }

    /** Books the steps before the urgent pins. Once the plain way has failed often, they take turns and modes by lot. */
    private Set<Integer> bookUrgent(Timelines lines, List<Integer> urgent, boolean byLot) {
        IntStream.Builder awaited = IntStream.builder();
        BitSet visited = new BitSet();
        urgent.forEach(pinned -> shop.precedences().visitUpTo(pinned, visited, awaited));
        int[] steps = awaited.build().toArray();
        int[] turns = byLot
                ? shop.precedences()
                        .inOrder(Arrays.stream(Permutations.random(steps.length, random))
                                .map(place -> steps[place])
                                .toArray())
                : steps;
        Set<Integer> booked = new HashSet<>();
        for (int operation : turns) {
            if (!lines.isBooked(operation)) {
                lines.bookEarliest(
                        operation,
                        byLot ? List.of(anyMode(operation)) : rules.modes(operation),
                        lines.readyAt(operation));
                booked.add(operation);
            }
        }
        return booked;
    }

    private Plan bookTheRest(Timelines lines) {
        BitSet done = new BitSet();
        pushIn.forEach((job, from) -> shop.operationsOf(job)
                .forEach(last -> shop.precedences()
                        .visitUpTo(
                                last,
                                done,
                                operation -> book(lines, operation, shop.jobOf(operation) == job ? from : 0))));
        long[] turnFrom = new long[shop.resourceCount()];
        for (Booking booking : bookings) {
            shop.precedences().visitUpTo(booking.operation(), done, operation -> {
                if (operation == booking.operation() && !lines.isBooked(operation)) {
                    bookInTurn(lines, booking, turnFrom);
                } else {
                    book(lines, operation, 0);
                }
            });
        }
        for (int job : Permutations.sortedBy(
                shop.jobCount(), index -> shop.jobs().get(index).due().orElse(Long.MAX_VALUE))) {
            shop.operationsOf(job)
                    .forEach(last -> shop.precedences().visitUpTo(last, done, operation -> book(lines, operation, 0)));
        }
        return lines.toPlan();
    }

    /** After what was booked before it on its machine and with its operator, if it keeps them. */
    private void bookInTurn(Timelines lines, Booking booking, long[] turnFrom) {
        int operation = booking.operation();
        int[] kept = shop.queuesOf(modesOf(operation).get(0))
                .filter(resource -> resource == booking.machine()
                        || (booking.operator() != WorkRules.NONE && resource == shop.resourceOf(booking.operator())))
                .toArray();
        book(
                lines,
                operation,
                Arrays.stream(kept)
                        .mapToLong(resource -> turnFrom[resource])
                        .max()
                        .orElse(0));
        for (int resource : kept) {
            turnFrom[resource] = resource == booking.machine() ? lines.end(operation) : lines.attendedEnd(operation);
        }
    }

    private void book(Timelines lines, int operation, long from) {
        if (!lines.isBooked(operation)) {
            lines.bookEarliest(
                    operation,
                    modesOf(operation),
                    Math.max(Math.max(from, holds[operation]), lines.readyAt(operation)));
        }
    }
}
