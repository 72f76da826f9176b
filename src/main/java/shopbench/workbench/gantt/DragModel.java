package shopbench.workbench.gantt;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import shopbench.chart.DragScene;
import shopbench.model.Alternative;
import shopbench.model.OpenHours;
import shopbench.model.Placements;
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
    private OptionalInt pointedRow = OptionalInt.empty();

    public DragModel(DocumentModel document, Messages messages, Executor executor) {
        this.document = document;
        this.messages = messages;
        this.executor = executor;
    }

    public ReadOnlyObjectProperty<Optional<Move>> move() {
        return move.getReadOnlyProperty();
    }

    public boolean isActive() {
        return move.get().isPresent();
    }

    /** Takes the operation in hand, unless it is pinned. That ends a run, whose best schedule is then the one to be changed. */
    public void pickUp(int operation) {
        Shop shop = document.shop();
        if (shop.rules().isPinned(operation)) {
            messages.tell(
                    shop.describe(operation) + (shop.rules().hasStarted(operation) ? " has started." : " is pinned.")
                            + " To move it, unpin it first (P).");
            return;
        }
        document.beginActivity(this::cancel);
        move.set(Optional.of(Move.of(marked(new Placements(document.schedule(), operation)))));
    }

    private Placements marked(Placements placements) {
        verdicts.ifPresent(Verdicts::abandon);
        Verdicts fresh = new Verdicts(placements, document.draft().get().objective());
        verdicts = Optional.of(fresh);
        executor.execute(fresh::workOut);
        return placements;
    }

    /** The places on the nearest machine that can do the operation. */
    private Placements near(int row, Placements now) {
        int machine = Collections.min(
                machinesFor(now),
                Comparator.<Integer>comparingInt(other -> Math.abs(other - row))
                        .thenComparing(other -> other != now.machine()));
        return machine == now.machine() ? now : marked(new Placements(now.schedule(), now.operation(), machine));
    }

    private static List<Integer> machinesFor(Placements placements) {
        return placements.schedule().shop().operation(placements.operation()).alternatives().stream()
                .map(Alternative::machine)
                .sorted()
                .toList();
    }

    /** Holds the bar with its left edge at that time, over the row of a machine if rows are machines. */
    public void holdAt(double start, OptionalInt row) {
        pointedRow = row;
        move.set(move.get().map(now -> {
            Placements placements = row.isPresent() ? near(row.getAsInt(), now.placements()) : now.placements();
            Shop shop = placements.schedule().shop();
            int operation = placements.operation();
            double half = shop.duration(operation, placements.machine()) / 2.0;
            long from = Math.max(0, (long) start);
            int place = placements.placeAt(
                    start - from + shop.rules().end(placements.machine(), from, (long) half) + half % 1);
            long notch = notch(shop.scale());
            boolean unmoved = Math.abs(start - placements.schedule().start(operation)) < notch / 2.0
                    && place == placements.origin();
            long snapped = Math.round(start / notch) * notch;
            long hold = place == placements.nearestPossible(place) && placements.isFreeAt(place, snapped)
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

    /** Moves to the next machine down, or up if negative, that can do the operation. */
    void stepAcross(int direction) {
        move.set(move.get().map(now -> {
            List<Integer> machines = machinesFor(now.placements());
            Placements other = near(
                    machines.get(Math.max(
                            0,
                            Math.min(
                                    machines.size() - 1,
                                    machines.indexOf(now.placements().machine()) + direction))),
                    now.placements());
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
                    now.preview().shop().rules().hours(now.placements().machine());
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
        pointedRow = OptionalInt.empty();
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
                        verdicts.orElseThrow()::at,
                        now.place(),
                        now.heldStart(),
                        Stream.concat(now.readout(document.draft().get().objective()).stream(), unableMachine(now))
                                .toList()));
    }

    /** A bar that strays over another machine's row stays on its own, and the readout says why. */
    private Stream<String> unableMachine(Move now) {
        Shop shop = now.preview().shop();
        return pointedRow.stream()
                .filter(row -> !shop.kind().isFlowShop()
                        && row >= 0
                        && row < shop.machineCount()
                        && row != now.placements().machine())
                .mapToObj(row -> shop.machines().get(row).name() + " cannot do this step.");
    }
}
