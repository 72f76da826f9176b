package shopbench.workbench.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import shopbench.io.BestKnown;
import shopbench.io.export.OrderColumns;
import shopbench.io.project.Project;
import shopbench.io.tables.Tables;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.workbench.common.Dialogs;

/**
 * The open project, with one named undo step for each thing the user does.
 *
 * <p>A run or a drag is an <i>activity</i>: work in progress that will become a step. There is one at a time, and
 * whatever else changes the document ends it first.
 */
public final class DocumentModel {
    /**
     * What happened last, in words. The number makes listeners hear of the same thing twice.
     *
     * @param warnings what had to give way
     */
    public record Change(long number, String text, List<String> warnings) {}

    private final ReadOnlyObjectWrapper<Draft> draft = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Problem> problem = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyLongWrapper lowerBound = new ReadOnlyLongWrapper();
    private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
    private final BooleanBinding opened = openings.greaterThan(0);
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Change> lastChange = new ReadOnlyObjectWrapper<>(new Change(0, "", List.of()));
    private final Map<Problem, Long> provedBounds = new HashMap<>();
    private final History history = new History();
    private final Dialogs dialogs;
    private Optional<BestKnown> bestKnown = Optional.empty();
    private OrderColumns orderColumns = new OrderColumns(Tables.EMPTY);
    private Draft settled;
    private Runnable endActivity = () -> {};

    /** The views show the sample behind the welcome page, until something is opened. */
    public DocumentModel(Project sample, Dialogs dialogs) {
        this.dialogs = dialogs;
        settled = new Draft(sample);
        display(settled);
    }

    /** What is on screen, which during a run is its best schedule so far. */
    public ReadOnlyObjectProperty<Draft> draft() {
        return draft.getReadOnlyProperty();
    }

    /** Changes only with the shop, its pins or the objective. */
    public ReadOnlyObjectProperty<Problem> problem() {
        return problem.getReadOnlyProperty();
    }

    public Project project() {
        return draft.get().project();
    }

    public Schedule schedule() {
        return project().schedule();
    }

    public Shop shop() {
        return project().shop();
    }

    /** What the tables say of the shop's jobs. */
    public OrderColumns orderColumns() {
        return orderColumns;
    }

    /** Whether the shop has a calendar, and so is a planner's. */
    public ObservableValue<Boolean> dated() {
        return problem.map(shown -> shown.shop().scale().isDated());
    }

    public ReadOnlyLongProperty lowerBound() {
        return lowerBound.getReadOnlyProperty();
    }

    public Optional<BestKnown> bestKnown() {
        return bestKnown;
    }

    public BooleanExpression opened() {
        return opened;
    }

    /** Rises once another project is on screen. */
    public ReadOnlyIntegerProperty openings() {
        return openings.getReadOnlyProperty();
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

    /** The schedule to compare the one on screen with: that before the run, or before the last step if it has the same scale. */
    public Optional<Schedule> reference() {
        return (draft.get().equals(settled) ? history.nextUndo().map(History.Step::other) : Optional.of(settled))
                .map(Draft::schedule)
                .filter(other -> other.shop().scale().equals(shop().scale()));
    }

    /** Shows another project, with a history of its own. */
    public void open(Project other) {
        endActivity();
        history.clear();
        provedBounds.clear();
        settle(
                new Draft(other),
                "Opened " + other.shop().name() + ". Press Run to solve it, or drag a bar.",
                List.of());
        openings.set(openings.get() + 1);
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
        display(settled.with(settled.project().with(schedule)));
        undoName.set(name);
    }

    /** Makes an activity's schedule one undo step, unless it is the one from before. */
    public void commit(String name, Schedule schedule) {
        commit(name, settled.with(settled.project().with(schedule)), List.of());
    }

    /** Ends any activity, and makes one undo step. If the change is refused, nothing else happens. */
    public void change(String name, UnaryOperator<Project> change) {
        endActivity();
        commit(name, settled.with(change.apply(settled.project())), List.of());
    }

    /** As {@link #change}, for what times the schedules again: it may take a while, and something may have to give way. */
    public void edit(String name, Function<Project, Project.Changed> edit) {
        Project.Changed changed = workOut(edit);
        commit(name, settled.with(changed.project()), changed.notes());
    }

    /** As {@link #edit}, and from then on moves are counted against the schedule as it stood. */
    public void replan(String name, Function<Project, Project.Changed> edit) {
        Project.Changed changed = workOut(edit);
        commit(name, new Draft(changed.project(), Optional.of(settled.project().scenario())), changed.notes());
    }

    private Project.Changed workOut(Function<Project, Project.Changed> edit) {
        endActivity();
        Project before = settled.project();
        return dialogs.waitFor("Updating the plan", progress -> edit.apply(before));
    }

    /** Looking at another scenario is no step. */
    public void switchTo(int scenario) {
        endActivity();
        if (scenario != settled.project().current()) {
            settle(new Draft(settled.project().switchedTo(scenario)), "", List.of());
        }
    }

    /** Stops counting moves. */
    public void clearBaseline() {
        endActivity();
        settle(new Draft(settled.project()), "", List.of());
    }

    public void changeObjective(Objective objective) {
        change("objective change", project -> project.with(objective));
    }

    /** Keeps the order in which the jobs run. */
    public void changeKind(ShopKind kind) {
        edit("shop kind change", project -> project.as(kind));
    }

    public void raiseBound(long bound) {
        if (bound > lowerBound.get()) {
            provedBounds.put(problem.get(), bound);
            lowerBound.set(bound);
        }
    }

    public void undo() {
        endActivity();
        history.undo(settled).ifPresent(step -> settle(step.other(), "Undone: " + step.name(), List.of()));
    }

    public void redo() {
        endActivity();
        history.redo(settled).ifPresent(step -> settle(step.other(), "Redone: " + step.name(), List.of()));
    }

    private void commit(String name, Draft next, List<String> warnings) {
        boolean changed = !next.equals(settled);
        if (changed) {
            history.add(name, settled);
        }
        settle(next, changed ? "Done: " + name : "", warnings);
    }

    private void settle(Draft next, String what, List<String> warnings) {
        Project project = next.project();
        if (!project.source().equals(settled.project().source())
                || project.shop().jobCount() != settled.project().shop().jobCount()
                || project.current() != settled.project().current()) {
            orderColumns = new OrderColumns(project.source().isPresent() ? project.scenarioTables() : Tables.EMPTY);
        }
        settled = next;
        display(next);
        undoName.set(history.nextUndo().map(History.Step::name).orElse(""));
        redoName.set(history.nextRedo().map(History.Step::name).orElse(""));
        lastChange.set(new Change(lastChange.get().number() + 1, what, warnings));
    }

    private void display(Draft next) {
        if (next.problem().equals(problem.get())) {
            draft.set(next);
            return;
        }
        bestKnown = BestKnown.of(next.problem());
        draft.set(next);
        lowerBound.set(
                Math.max(LowerBound.of(next.problem()), provedBounds.getOrDefault(next.problem(), Long.MIN_VALUE)));
        problem.set(next.problem());
    }
}
