package shopbench.workbench.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import shopbench.io.BestKnown;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/**
 * The open shop and its schedule, with one named undo step for each thing the user does.
 *
 * <p>A run or a drag is an <i>activity</i>: work in progress that will become a step. There is one at a time, and
 * whatever else changes the document ends it first.
 */
public final class DocumentModel {
    /** At 48,000 operations a schedule takes a megabyte. */
    private static final int MOST_STEPS = 100;

    /** What happened last, in words. The number makes listeners hear of the same thing twice. */
    public record Change(long number, String text) {}

    private record Step(String name, Draft other) {}

    private final ReadOnlyObjectWrapper<Draft> draft = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Problem> problem = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyLongWrapper lowerBound = new ReadOnlyLongWrapper();
    private final ReadOnlyBooleanWrapper opened = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Change> lastChange = new ReadOnlyObjectWrapper<>();
    private final Map<Problem, Long> bounds = new HashMap<>();
    private final Deque<Step> undoable = new ArrayDeque<>();
    private final Deque<Step> redoable = new ArrayDeque<>();
    private Optional<BestKnown> bestKnown = Optional.empty();
    private Draft settled;
    private Optional<Draft> previous = Optional.empty();
    private Runnable endActivity = () -> {};

    /** The views show the sample behind the welcome page, until something is opened. */
    public DocumentModel(Problem sample) {
        settled = initial(sample);
        lastChange.set(new Change(0, ""));
        display(settled);
    }

    private static Draft initial(Problem problem) {
        return new Draft(Schedule.of(Plan.initial(problem.shop())), problem.objective());
    }

    /** What is on screen, which during a run is its best schedule so far. */
    public ReadOnlyObjectProperty<Draft> draft() {
        return draft.getReadOnlyProperty();
    }

    /** Changes only with the shop, its kind or the objective. */
    public ReadOnlyObjectProperty<Problem> problem() {
        return problem.getReadOnlyProperty();
    }

    public Schedule schedule() {
        return draft.get().schedule();
    }

    public Shop shop() {
        return schedule().shop();
    }

    public ReadOnlyLongProperty lowerBound() {
        return lowerBound.getReadOnlyProperty();
    }

    public Optional<BestKnown> bestKnown() {
        return bestKnown;
    }

    public ReadOnlyBooleanProperty opened() {
        return opened.getReadOnlyProperty();
    }

    /** Empty when there is nothing to undo. */
    public ReadOnlyStringProperty undoName() {
        return undoName.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoName() {
        return redoName.getReadOnlyProperty();
    }

    /** Openings, commits, undos and redos: every change but a running solver's. */
    public ReadOnlyObjectProperty<Change> lastChange() {
        return lastChange.getReadOnlyProperty();
    }

    /** The schedule to compare the one on screen with: that before the run, or before the last step. */
    public Optional<Schedule> reference() {
        return (draft.get().equals(settled) ? previous : Optional.of(settled)).map(Draft::schedule);
    }

    /** Shows another shop, with a first plan and a history of its own. */
    public void open(Problem other) {
        endActivity();
        undoable.clear();
        redoable.clear();
        bounds.clear();
        settle(initial(other), "Opened " + other.shop().name() + ", not yet optimised. Press Run, or drag a bar.");
        opened.set(true);
    }

    /** Ends any other activity. {@code end} must settle or drop the new one at once. */
    public void beginActivity(Runnable end) {
        endActivity();
        endActivity = end;
    }

    public void endActivity() {
        Runnable end = endActivity;
        endActivity = () -> {};
        end.run();
    }

    /** Shows an activity's schedule for now, without an undo step. */
    public void preview(Schedule schedule, String name) {
        display(new Draft(schedule, settled.objective()));
        undoName.set(name);
    }

    /** Makes the schedule one undo step, unless it is the one from before. */
    public void commit(String name, Schedule schedule) {
        commit(name, new Draft(schedule, settled.objective()));
    }

    public void changeObjective(Objective objective) {
        endActivity();
        commit("objective change", new Draft(schedule(), objective));
    }

    /** Keeps the order in which the jobs start. */
    public void changeKind(ShopKind kind) {
        endActivity();
        if (kind != shop().kind()) {
            commit("shop kind change", Schedule.of(schedule().plan().carriedTo(shop().as(kind))));
        }
    }

    public void raiseBound(long bound) {
        if (bound > lowerBound.get()) {
            bounds.put(problem.get(), bound);
            lowerBound.set(bound);
        }
    }

    public void undo() {
        travel(undoable, redoable, "Undone: ");
    }

    public void redo() {
        travel(redoable, undoable, "Redone: ");
    }

    private void commit(String name, Draft next) {
        if (!next.equals(settled)) {
            undoable.push(new Step(name, settled));
            redoable.clear();
            if (undoable.size() > MOST_STEPS) {
                undoable.removeLast();
            }
        }
        settle(next, next.equals(settled) ? "" : "Done: " + name);
    }

    private void travel(Deque<Step> from, Deque<Step> to, String verb) {
        endActivity();
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.name(), settled));
            settle(step.other(), verb + step.name());
        }
    }

    private void settle(Draft next, String what) {
        settled = next;
        previous = Optional.ofNullable(undoable.peek())
                .map(Step::other)
                .filter(other -> other.problem().equals(next.problem()));
        display(next);
        undoName.set(nameOfNext(undoable));
        redoName.set(nameOfNext(redoable));
        lastChange.set(new Change(lastChange.get().number() + 1, what));
    }

    private static String nameOfNext(Deque<Step> steps) {
        return steps.isEmpty() ? "" : steps.getFirst().name();
    }

    private void display(Draft next) {
        if (next.problem().equals(problem.get())) {
            draft.set(next);
            return;
        }
        bestKnown = BestKnown.of(next.problem());
        draft.set(next);
        lowerBound.set(bounds.computeIfAbsent(next.problem(), LowerBound::of));
        problem.set(next.problem());
    }
}
