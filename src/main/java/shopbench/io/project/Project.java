package shopbench.io.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import shopbench.io.tables.EventRows;
import shopbench.io.tables.Extra;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.ShopTables;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.Tables;
import shopbench.model.Booking;
import shopbench.model.Fit;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/**
 * One shop's data and its scenarios. It is immutable, so undo just keeps one.
 *
 * @param source the tables that the shop was built from, if it was
 * @param current the index of the scenario that is being worked on
 * @param issued the oldest first
 */
public record Project(
        Optional<Tables> source,
        Objective objective,
        List<Scenario> scenarios,
        int current,
        SolverChoice solver,
        List<IssuedPlan> issued) {
    public static final String FIRST_SCENARIO = "Plan";

    /** A project after a change, and what had to give way. */
    public record Changed(Project project, List<String> notes) {}

    public Project {
        scenarios = List.copyOf(scenarios);
        issued = List.copyOf(issued);
        Objects.checkIndex(current, scenarios.size());
    }

    /** With no issued plans. */
    public Project(
            Optional<Tables> source, Objective objective, List<Scenario> scenarios, int current, SolverChoice solver) {
        this(source, objective, scenarios, current, solver, List.of());
    }

    /** With a first plan. */
    public static Project of(Problem problem) {
        return of(Schedule.of(Plan.initial(problem.shop())), problem.objective());
    }

    public static Project of(Schedule schedule, Objective objective) {
        return new Project(
                Optional.empty(), objective, List.of(new Scenario(FIRST_SCENARIO, schedule)), 0, SolverChoice.USUAL);
    }

    /** With the tables' own schedule as far as there is one. Pins that cannot be kept are refused, unless there is progress to give way to. */
    public static Project of(ShopBuilder built) {
        Schedule schedule = built.bookings().isEmpty()
                ? Schedule.of(Plan.initial(built.shop().withPins(built.now(), List.of())))
                : built.origins().placing(() -> {
                    Fit fit = Fit.of(built.shop(), built.now(), built.bookings());
                    return built.shop().progress().isEmpty() ? fit.withAllPins() : fit.schedule();
                });
        return new Project(
                Optional.of(built.tables()),
                built.objective(),
                List.of(new Scenario(FIRST_SCENARIO, schedule)),
                0,
                SolverChoice.USUAL);
    }

    public Scenario scenario() {
        return scenarios.get(current);
    }

    public Schedule schedule() {
        return scenario().schedule();
    }

    public Shop shop() {
        return schedule().shop();
    }

    public Problem problem() {
        return new Problem(shop(), objective);
    }

    /** The source, or else the shop written down. */
    public Tables tables() {
        return source.orElseGet(() -> ShopTables.of(shop()));
    }

    /** The tables of the current scenario's shop. */
    public Tables scenarioTables() {
        return scenario().own(tables());
    }

    /** What the current scenario has besides the shop's own. */
    public List<Extra> extras() {
        return source.map(tables -> Extra.allOf(tables, scenario().name())).orElse(List.of());
    }

    public Project with(Schedule schedule) {
        return replacing(scenario().with(schedule));
    }

    public Project with(Objective other) {
        return new Project(source, other, scenarios, current, solver, issued);
    }

    public Project with(SolverChoice choice) {
        return new Project(source, objective, scenarios, current, choice, issued);
    }

    public Project switchedTo(int scenario) {
        return new Project(source, objective, scenarios, scenario, solver, issued);
    }

    /** Goes on with a copy of the current scenario. A name that a scenario or an event has gets a number. */
    public Project copiedAs(String name) {
        Set<String> events = source.map(EventRows::namesIn).orElse(Set.of());
        String free = numbered(name, each -> !hasScenario(each) && !events.contains(each));
        return new Project(
                source.map(tables -> Extra.given(tables, free, extras())),
                objective,
                Stream.concat(scenarios.stream(), Stream.of(scenario().named(free)))
                        .toList(),
                scenarios.size(),
                solver,
                issued);
    }

    public Project renamed(String name) {
        if (name.isBlank() || (hasScenario(name) && !name.equals(scenario().name()))) {
            throw new Refusal("A scenario cannot be named '" + name + "'. Give it a name that no other has.");
        }
        Project named = replacing(scenario().named(name));
        return new Project(
                withoutExtras().map(tables -> Extra.given(tables, name, extras())),
                objective,
                named.scenarios,
                current,
                solver,
                issued);
    }

    /** There must be another. */
    public Project withoutCurrent() {
        List<Scenario> rest = new ArrayList<>(scenarios);
        rest.remove(current);
        return new Project(withoutExtras(), objective, rest, Math.max(0, current - 1), solver, issued);
    }

    private Optional<Tables> withoutExtras() {
        return source.map(tables -> Extra.given(tables, scenario().name(), List.of()));
    }

    /** Keeps the current scenario as it stands, to see against it what really happens. */
    public Project withCurrentIssued() {
        String name = scenario().name()
                + (shop().scale().isDated() ? " (" + shop().scale().formatTime(shop().now()) + ")" : "");
        String free = numbered(
                name, each -> issued.stream().noneMatch(plan -> plan.name().equals(each)));
        return withIssued(Stream.concat(issued.stream(), Stream.of(new IssuedPlan(free, scenarioTables(), schedule())))
                .toList());
    }

    public Project withIssued(List<IssuedPlan> plans) {
        return new Project(source, objective, scenarios, current, solver, plans);
    }

    /** The one that actuals are seen against. */
    public Optional<IssuedPlan> lastIssued() {
        return issued.isEmpty() ? Optional.empty() : Optional.of(issued.get(issued.size() - 1));
    }

    private static String numbered(String name, Predicate<String> isFree) {
        return Stream.concat(
                        Stream.of(name), Stream.iterate(2, number -> number + 1).map(number -> name + " " + number))
                .filter(isFree)
                .findFirst()
                .orElseThrow();
    }

    private boolean hasScenario(String name) {
        return scenarios.stream().anyMatch(scenario -> scenario.name().equals(name));
    }

    private Project replacing(Scenario scenario) {
        List<Scenario> changed = new ArrayList<>(scenarios);
        changed.set(current, scenario);
        return new Project(source, objective, changed, current, solver, issued);
    }

    /** The same jobs under other rules. */
    public Changed as(ShopKind kind) {
        if (kind == shop().kind()) {
            return new Changed(this, List.of());
        }
        if (source.isPresent() || !shop().pins().isEmpty()) {
            return edited(new TableEdit(tables().with(ShopSetting.SHOP, kind.id())));
        }
        return new Revision(this)
                .carried(
                        source,
                        scenario -> Fit.of(
                                scenario.schedule().shop().as(kind),
                                scenario.schedule().shop().now(),
                                Booking.allOf(scenario.schedule())));
    }

    /** With other data. Every scenario keeps its machines, turns, gaps and pins as far as it can, and is timed again. */
    public Changed edited(TableEdit edit) {
        return new Revision(this).edited(edit);
    }

    /**
     * With other data, and the current scenario repaired from a new present. The others do not hear of new events.
     *
     * @param now a moment in the tables' notation
     */
    public Changed replanned(TableEdit edit, String now) {
        return new Revision(this).replanned(edit, now);
    }

    /**
     * With other data and a new present for all scenarios, by which only what is reported has happened. The rest flows round it.
     *
     * @param now a moment in the tables' notation
     */
    public Changed progressed(TableEdit edit, String now) {
        return new Revision(this).progressed(edit, now);
    }

    /** With just those extras in the current scenario, which alone is timed again. */
    public Changed withExtras(List<Extra> extras) {
        return new Revision(this).withExtras(extras);
    }

    /** The current scenario's extras become the shop's own. */
    public Changed withExtrasKept() {
        return edited(new TableEdit(Extra.addedTo(withoutExtras().orElseGet(this::tables), extras())));
    }
}
