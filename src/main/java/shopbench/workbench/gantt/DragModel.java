package shopbench.workbench.gantt;

import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import shopbench.chart.DragScene;
import shopbench.model.Placements;
import shopbench.model.Schedule;
import shopbench.workbench.document.DocumentModel;

/** Moving an operation, by pointer or by keyboard. The document changes only on a drop, and only to a possible place. */
public final class DragModel {
    private final DocumentModel document;
    private final Executor executor;
    private final ReadOnlyObjectWrapper<Optional<Move>> move = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<Verdicts> verdicts = Optional.empty();

    public DragModel(DocumentModel document, Executor executor) {
        this.document = document;
        this.executor = executor;
    }

    public ReadOnlyObjectProperty<Optional<Move>> move() {
        return move.getReadOnlyProperty();
    }

    public boolean isActive() {
        return move.get().isPresent();
    }

    /** Takes the operation in hand. That ends a run, whose best schedule is then the one to be changed. */
    public void pickUp(int operation) {
        document.beginActivity(this::cancel);
        Schedule schedule = document.schedule();
        Placements placements = new Placements(schedule, operation);
        Verdicts fresh = new Verdicts(placements, document.draft().get().objective());
        verdicts = Optional.of(fresh);
        executor.execute(fresh::workOut);
        move.set(Optional.of(new Move(placements, placements.origin(), schedule, (double) schedule.start(operation))));
    }

    /** Holds the bar with its left edge at that time. */
    public void holdAt(double start) {
        move.set(move.get().map(now -> {
            Placements placements = now.placements();
            Schedule before = placements.schedule();
            double half = (before.end(placements.operation()) - before.start(placements.operation())) / 2.0;
            return now.aimedAt(placements.placeAt(start + half), start);
        }));
    }

    /** Moves so many places to the right, or to the left if negative. */
    public void step(int places) {
        move.set(move.get().map(now -> {
            int wanted = (int) Math.max(0, Math.min(now.placements().count() - 1, (long) now.place() + places));
            Move aimed = now.aimedAt(wanted, 0);
            return aimed.aimedAt(
                    wanted, (double) aimed.preview().start(now.placements().operation()));
        }));
    }

    public void drop() {
        move.get().ifPresent(dropped -> document.commit("move of " + dropped.subject(), dropped.preview()));
        cancel();
    }

    public void cancel() {
        verdicts.ifPresent(Verdicts::abandon);
        verdicts = Optional.empty();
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
                        now.readout(document.draft().get().objective())));
    }
}
