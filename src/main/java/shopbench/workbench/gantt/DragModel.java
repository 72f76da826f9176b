package shopbench.workbench.gantt;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import shopbench.chart.DragScene;
import shopbench.chart.Grouping;
import shopbench.model.Mode;
import shopbench.model.OpenHours;
import shopbench.model.Placements;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.workbench.common.Messages;
import shopbench.workbench.document.DocumentModel;

/** Moving an operation, by pointer or by keyboard. The document changes only on a drop, and only to a feasible schedule. */
public final class DragModel {
    /** With a calendar, gaps end on the clock's five-minute marks. That does not depend on the zoom. */
    private static final int MINUTES_IN_A_NOTCH = 5;

    private final DocumentModel document;
    private final Messages messages;
    private final Executor executor;
    private final ReadOnlyObjectWrapper<Optional<Move>> move = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<Verdicts> verdicts = Optional.empty();
    private final ObjectProperty<OptionalInt> pointedAt = new SimpleObjectProperty<>(OptionalInt.empty());

    public DragModel(DocumentModel document, Messages messages, Executor executor) {
        this.document = document;
        this.messages = messages;
        this.executor = executor;
    }

    public ReadOnlyObjectProperty<Optional<Move>> move() {
        return move.getReadOnlyProperty();
    }

    /** The machine or operator under the pointer. The readout names it even where the move stays the same. */
    ObservableValue<OptionalInt> pointedAt() {
        return pointedAt;
    }

    public boolean isActive() {
        return move.get().isPresent();
    }

    /**
     * Takes the operation in hand, unless it is pinned. That ends a run, whose best schedule is then the one to be changed.
     * In rows of operators it moves among their turns, and else among those of the machines.
     */
    public void pickUp(int operation, Grouping rows) {
        Shop shop = document.shop();
        if (shop.rules().isPinned(operation)) {
            messages.tell(shop.describe(operation)
                    + (shop.progress().has(operation)
                            ? " is reported as "
                                    + shop.progress().statusOf(operation).id() + ". To correct that, right-click it."
                            : (shop.rules().hasStarted(operation) ? " has started." : " is pinned.")
                                    + " To move it, unpin it first (P)."));
            return;
        }
        document.beginActivity(this::cancel);
        Schedule schedule = document.schedule();
        int resource = rows == Grouping.BY_OPERATOR && rows.shows(schedule, operation)
                ? shop.resourceOf(schedule.operator(operation))
                : schedule.machine(operation);
        DragWay way = DragWay.in(shop, false, false);
        move.set(Optional.of(Move.of(marked(new Placements(schedule, operation, resource), way), way)));
    }

    /** Changes what the bar in hand does to the rest. */
    public void choose(boolean otherWay, boolean wholeOrder) {
        DragWay way = DragWay.in(document.shop(), otherWay, wholeOrder);
        move.set(move.get()
                .map(now -> way == now.way()
                        ? now
                        : Move.timed(marked(now.placements(), way), way, now.wanted(), now.hold(), now.heldStart())));
    }

    private Placements marked(Placements placements, DragWay way) {
        verdicts.ifPresent(Verdicts::abandon);
        Verdicts fresh = new Verdicts(placements, way, document.draft().get().objective());
        verdicts = Optional.of(fresh);
        executor.execute(fresh::workOut);
        return placements;
    }

    /** The places with the nearest machine or operator that can do the operation. A whole order keeps its own. */
    private Placements near(int wanted, Move held) {
        Placements now = held.placements();
        int resource = Collections.min(
                resourcesLike(now),
                Comparator.<Integer>comparingInt(other -> Math.abs(other - wanted))
                        .thenComparing(other -> other != now.resource()));
        return resource == now.resource() || held.way() == DragWay.WHOLE_ORDER
                ? now
                : marked(new Placements(now.schedule(), now.operation(), resource), held.way());
    }

    /** The machines that can do the operation, or if the places are an operator's, the operators who may attend it. */
    private static List<Integer> resourcesLike(Placements placements) {
        Shop shop = placements.schedule().shop();
        return Placements.resourcesFor(shop, placements.operation())
                .filter(resource -> (resource < shop.machineCount()) == (placements.resource() < shop.machineCount()))
                .boxed()
                .toList();
    }

    /** Holds the bar with its left edge at that time, over the row of a machine or an operator unless rows are jobs. */
    public void holdAt(double start, OptionalInt resource) {
        pointedAt.set(resource);
        move.set(move.get().map(now -> {
            Placements placements = resource.isPresent() ? near(resource.getAsInt(), now) : now.placements();
            Shop shop = placements.schedule().shop();
            int operation = placements.operation();
            Mode mode = placements.mode();
            double half = (placements.resource() == mode.machine() ? mode.duration() : mode.attended()) / 2.0;
            long from = Math.max(0, (long) start);
            int place = placements.placeAt(
                    start - from + shop.rules().hours(placements.resource()).end(from, (long) half) + half % 1);
            long notch = notch(shop.scale());
            boolean unmoved = Math.abs(start - placements.schedule().start(operation)) < notch / 2.0
                    && place == placements.origin();
            long snapped = Math.round(start / notch) * notch;
            long hold = now.way() == DragWay.WHOLE_ORDER
                    ? Math.max(1, snapped)
                    : place == now.way().nearestPossible(placements, place) && placements.isFreeAt(place, snapped)
                            ? Math.max(0, snapped)
                            : 0;
            return now.aimedAt(
                    placements, place, unmoved ? placements.schedule().plan().holdOf(operation) : hold, start);
        }));
    }

    private static long notch(TimeScale scale) {
        return scale.isDated() ? MINUTES_IN_A_NOTCH * scale.ticksPerMinute() : 1;
    }

    /** Moves so many places to the right, or to the left if negative. */
    void step(int places) {
        move.set(move.get()
                .map(now -> now.aimedAt(
                                now.placements(),
                                (int) Math.max(0, Math.min(now.placements().count() - 1, (long) now.place() + places)),
                                0,
                                0)
                        .landed()));
    }

    /** Moves to the next machine or operator down, or up if negative, that can do the operation. */
    void stepAcross(int direction) {
        move.set(move.get().map(now -> {
            List<Integer> resources = resourcesLike(now.placements());
            int next = resources.indexOf(now.placements().resource()) + direction;
            Placements other = near(resources.get(Math.max(0, Math.min(resources.size() - 1, next))), now);
            return other.equals(now.placements())
                    ? now
                    : now.aimedAt(other, other.placeAt(now.heldStart()), 0, 0).landed();
        }));
    }

    /** Widens the gap before the operation by a little open time, or narrows it if negative. */
    void nudge(int direction) {
        move.set(move.get().map(now -> {
            TimeScale scale = now.preview().shop().scale();
            OpenHours hours =
                    now.preview().shop().rules().hours(now.placements().mode());
            long start = now.preview().start(now.placements().operation());
            long step = scale.isDated() ? 3 * notch(scale) : scale.ticksPerUnit();
            return now.aimedAt(
                            now.placements(),
                            now.place(),
                            Math.max(0, direction > 0 ? hours.end(start, step) : hours.latestStart(start, step)),
                            0)
                    .landed();
        }));
    }

    public void drop() {
        Optional<Move> dropped = move.get();
        dropped.ifPresent(made -> document.commit("move of " + made.subject(), made.preview()));
        cancel();
        dropped.flatMap(Move::obstacle).ifPresent(messages.status()::set);
    }

    public void cancel() {
        verdicts.ifPresent(Verdicts::abandon);
        verdicts = Optional.empty();
        pointedAt.set(OptionalInt.empty());
        move.set(Optional.empty());
    }

    /** Whether more of the places' marks are yet to come. */
    boolean isMarking() {
        return verdicts.filter(marks -> !marks.isSettled()).isPresent();
    }

    public Optional<DragScene> scene() {
        return move.get()
                .map(now -> new DragScene(
                        now.placements(),
                        place -> place == now.place()
                                ? now.verdict(document.draft().get().objective())
                                : verdicts.orElseThrow().at(place),
                        now.place(),
                        now.heldStart(),
                        Stream.concat(now.readout(document.draft().get().objective()).stream(), unableResource(now))
                                .toList()));
    }

    /** A bar that strays over another row stays in its own, and the readout says why. */
    private Stream<String> unableResource(Move now) {
        Shop shop = now.preview().shop();
        return pointedAt.get().stream()
                .filter(resource -> !shop.kind().isFlowShop()
                        && now.way() != DragWay.WHOLE_ORDER
                        && resource >= 0
                        && resource < shop.resourceCount()
                        && resource != now.placements().resource())
                .mapToObj(resource -> shop.resource(resource).name() + " cannot do this step.");
    }
}
