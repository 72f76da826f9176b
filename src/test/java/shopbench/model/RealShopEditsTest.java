package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shopbench.Folders;
import shopbench.RealShops;

/** Moves, pins, repairs and answers in random shops that mix all the rules. */
class RealShopEditsTest {
    @Property(seed = "54", tries = 400)
    void aScheduleComesBackFromItsBookings(@ForAll long seed) {
        Schedule schedule = RealShops.mixed(6, 4, seed);
        assertThat(Fit.of(schedule.shop(), schedule.shop().now(), Booking.allOf(schedule))
                        .withAllPins())
                .isEqualTo(schedule);
    }

    @Property(seed = "55", tries = 400)
    void aFirstPlanIsFoundForPinsThatCanBeKept(@ForAll long seed) {
        Shop shop = RealShops.mixed(4, 3, seed).shop();
        assertThat(Schedule.of(Plan.initial(shop)).shop()).isEqualTo(shop);
    }

    @Property(seed = "56", tries = 400)
    void operatorsAreFoundForPinsThatNameNone(@ForAll long seed) {
        Schedule schedule = Replanning.pin(RealShops.mixed(5, 3, seed), operation -> true);
        Shop shop = schedule.shop();
        List<Pin> unstaffed = shop.pins().stream()
                .map(pin -> new Pin(pin.operation(), pin.machine(), pin.start()))
                .toList();
        // Another operator with other hours could end the work later, and miss the next pin.
        Assume.that(shop.operators().stream()
                .allMatch(
                        person -> person.shifts().isEmpty() && person.downtime().isEmpty()));
        assertThat(Folders.starts(Schedule.of(Plan.initial(shop.withPins(shop.now(), unstaffed)))))
                .isEqualTo(Folders.starts(schedule));
    }

    @Property(seed = "57", tries = 200)
    void everyPlaceThatIsOfferedClosesNoCircleAndIsTaken(@ForAll long seed) {
        Schedule pinned = RealShops.mixed(5, 4, seed);
        Schedule schedule = Fit.of(
                        pinned.shop(),
                        0,
                        Booking.allOf(pinned).stream()
                                .map(booking -> booking.with(Booking.Firmness.TURN))
                                .toList())
                .schedule();
        Shop shop = schedule.shop();
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            for (int resource : Placements.resourcesFor(shop, operation).toArray()) {
                Placements placements = new Placements(schedule, operation, resource);
                assertThat(placements.first()).isLessThanOrEqualTo(placements.last());
                for (int place = 0; place < placements.count(); place++) {
                    if (placements.obstacleAt(place).isEmpty()) {
                        Schedule moved = placements.scheduleAt(place);
                        assertThat(moved.mode(operation)).isEqualTo(placements.mode());
                        assertThat(shop.isUnlimited(resource) ? 0 : moved.plan().placeOf(resource, operation))
                                .isEqualTo(place);
                        assertThat(placements.valueAt(place, Objective.FLOWTIME))
                                .hasValue(moved.flowtime());
                        assertThat(moved.equals(schedule)).isEqualTo(place == placements.origin());
                    }
                }
            }
        }
    }

    @Property(seed = "58", tries = 300)
    void whenSomeoneFallsIllStartedWorkStaysAndNothingStartsEarlier(@ForAll long seed) {
        Schedule before = RealShops.mixed(6, 4, seed);
        Shop shop = before.shop();
        long now = Math.max(shop.now(), before.makespan() / 3);
        Assume.that(shop.pins().stream().allMatch(pin -> pin.start() < now));
        List<Operator> ill = shop.operators().stream()
                .map(person -> new Operator(
                        person.name(),
                        person.shifts(),
                        person.overtime(),
                        Stream.concat(person.downtime().stream(), Stream.of(new Downtime(now, now + 50, "ill")))
                                .toList()))
                .toList();
        Fit fit = Replanning.repair(
                new Shop("", shop.kind(), shop.jobs(), shop.machines(), ill, shop.scale()),
                shop.now(),
                now,
                Booking.allOf(before));
        Schedule after = fit.withAllPins();
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            long start = before.start(operation);
            assertThat(after.start(operation)).isBetween(start, start < now ? start : Long.MAX_VALUE);
            assertThat(after.mode(operation)).isEqualTo(before.mode(operation));
        }
    }

    @Property(seed = "59", tries = 400)
    void theCausesOfAWaitAddUpAndTheCriticalPathEndsThePlan(@ForAll long seed) {
        Schedule schedule = RealShops.mixed(8, 4, seed);
        Shop shop = schedule.shop();
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            Queueing wait = Queueing.of(schedule, operation);
            assertThat(List.of(
                            wait.busy(),
                            wait.setups(),
                            wait.closed(),
                            wait.operatorBusy(),
                            wait.operatorAway(),
                            wait.idle()))
                    .allMatch(part -> part >= 0);
            assertThat(wait.forMachine() + wait.forOperator() + wait.closed())
                    .isEqualTo(schedule.waitBefore(operation));
            assertThat(schedule.stretchesOf(operation)
                            .mapToLong(part -> part.to() - part.from())
                            .sum())
                    .isEqualTo(schedule.mode(operation).duration());
        }
        schedule.lateJobs()
                .forEach(job -> assertThat(new Waits(schedule).whyLate(job).get(0))
                        .startsWith("It")
                        .doesNotContain("for ."));
        List<Integer> path = CriticalPath.of(schedule).operations();
        int last = path.get(path.size() - 1);
        assertThat(schedule.end(last) + shop.operation(last).waitAfter()).isEqualTo(schedule.makespan());
        assertThat(path).map(schedule::start).isSorted();
    }

    @Property(seed = "60", tries = 200)
    void sharedHoursAreThoseThatBothHave(@ForAll long seed) {
        Shop shop = RealShops.mixed(4, 3, seed).shop();
        IntStream.range(0, shop.operationCount())
                .mapToObj(shop.rules()::modes)
                .flatMap(List::stream)
                .filter(Mode::isAttended)
                .limit(2)
                .forEach(mode -> {
                    PlainCalendar machine =
                            new PlainCalendar(shop.machines().get(mode.machine()), shop.scale(), 20_000);
                    PlainCalendar person =
                            new PlainCalendar(shop.operators().get(mode.operator()), shop.scale(), 20_000);
                    OpenHours hours = shop.rules().hours(mode);
                    for (long time = 0; time < 12_000; time += 1 + time / 20) {
                        assertThat(hours.between(0, time)).isEqualTo(machine.openBetween(0, time, person));
                        assertThat(hours.nextOpen(time) == time)
                                .isEqualTo(machine.openBetween(time, time + 1, person) == 1);
                        assertThat(hours.latestStart(hours.end(time, 45), 45)).isEqualTo(hours.nextOpen(time));
                    }
                });
    }
}
