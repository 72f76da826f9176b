package shopbench.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A schedule that keeps as close to some bookings as the shop's rules allow. Files, edits of the data and replanning
 * all come to a schedule this way.
 *
 * @param brokenPins by operation, why each pin that had to be given up could not be kept
 */
public record Fit(Schedule schedule, Map<Integer, String> brokenPins) {
    /** Work that is not booked goes into free time. Equal starts keep the order of the list. */
    public static Fit of(Shop shop, long now, List<Booking> bookings) {
        return of(shop, now, bookings, Map.of());
    }

    /** The jobs in {@code pushIn} go ahead of booked work, each from its time on. */
    static Fit of(Shop shop, long now, List<Booking> given, Map<Integer, Long> pushIn) {
        List<Booking> bookings = shop.progress().isEmpty() ? given : yieldingTo(shop.progress(), now, given);
        List<Pin> pins = new ArrayList<>(bookings.stream()
                .filter(booking -> booking.firmness() == Booking.Firmness.PINNED)
                .map(booking -> pinOf(shop, booking))
                .toList());
        Map<Integer, String> broken = new TreeMap<>();
        while (true) {
            Shop pinned = shop.withUncheckedPins(now, pins);
            Map<Integer, String> conflicts = PinConflicts.in(pinned);
            if (conflicts.isEmpty()) {
                Plan plan = new Fitter(pinned, bookings, pushIn).plan();
                int blocked = new Timing(plan).brokenPin();
                if (blocked == WorkRules.NONE) {
                    return new Fit(Schedule.of(plan).withoutIdleHolds(), Collections.unmodifiableMap(broken));
                }
                conflicts.put(
                        blocked,
                        PinConflicts.describe(
                                pinned,
                                blocked,
                                "no way was found to finish the work and the setup that must come before it"));
            }
            broken.putAll(conflicts);
            pins.removeIf(pin -> conflicts.containsKey(pin.operation()));
        }
    }

    /** Where progress is reported, a booking in the past is no proof that work has started. */
    private static List<Booking> yieldingTo(Progress progress, long now, List<Booking> bookings) {
        return Stream.concat(
                        progress.actuals().stream()
                                .map(actual -> new Booking(
                                        actual.operation(), actual.machine(), actual.start(), Booking.Firmness.TURN)),
                        bookings.stream()
                                .filter(booking -> !progress.has(booking.operation()))
                                .map(booking -> booking.start() < now ? booking.with(Booking.Firmness.TURN) : booking))
                .toList();
    }

    /** If the booked operator may not attend the work any more, someone else is found. */
    private static Pin pinOf(Shop shop, Booking booking) {
        boolean stays = booking.operator() != WorkRules.NONE
                && shop.operation(booking.operation())
                        .alternativeOn(booking.machine())
                        .filter(option -> option.allows(booking.operator()))
                        .isPresent();
        return new Pin(
                booking.operation(), booking.machine(), booking.start(), stays ? booking.operator() : WorkRules.NONE);
    }

    /** The schedule, or a refusal if a pin had to be given up. */
    public Schedule withAllPins() {
        if (!brokenPins.isEmpty()) {
            throw PinConflicts.refusal(brokenPins);
        }
        return schedule;
    }
}
