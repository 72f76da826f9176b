package shopbench.io.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import shopbench.io.tables.EventRows;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.ShopTables;
import shopbench.io.tables.StartedSteps;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Booking;
import shopbench.model.Fit;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Pin;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;

/**
 * One shop's data and its scenarios. It is immutable, so undo just keeps one.
 *
 * @param source the tables that the shop was built from, if it was
 * @param current the index of the scenario that is being worked on
 */
public record Project(
        Optional<Tables> source, Objective objective, List<Scenario> scenarios, int current, SolverChoice solver) {
    public static final String FIRST_SCENARIO = "Plan";

    /** A project after a change, and what had to give way. */
    public record Changed(Project project, List<String> notes) {}

    public Project {
        scenarios = List.copyOf(scenarios);
        Objects.checkIndex(current, scenarios.size());
    }

    /** With a first plan. */
    public static Project of(Problem problem) {
        return of(Schedule.of(Plan.initial(problem.shop())), problem.objective());
    }

    public static Project of(Schedule schedule, Objective objective) {
        return new Project(
                Optional.empty(), objective, List.of(new Scenario(FIRST_SCENARIO, schedule)), 0, SolverChoice.USUAL);
    }

    /** With the tables' own schedule as far as there is one. Pins that cannot be kept are refused. */
    public static Project of(ShopBuilder built) {
        Schedule schedule = built.bookings().isEmpty()
                ? Schedule.of(Plan.initial(built.shop().withPins(built.now(), List.of())))
                : built.origins()
                        .placing(() -> Fit.of(built.shop(), built.now(), built.bookings())
                                .withAllPins());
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

    /** The tables of the current scenario's shop: without the events that came after it. */
    public Tables scenarioTables() {
        return EventRows.without(tables(), scenario().predates());
    }

    public Project with(Schedule schedule) {
        return replacing(scenario().with(schedule));
    }

    public Project with(Objective other) {
        return new Project(source, other, scenarios, current, solver);
    }

    public Project with(SolverChoice choice) {
        return new Project(source, objective, scenarios, current, choice);
    }

    public Project switchedTo(int scenario) {
        return new Project(source, objective, scenarios, scenario, solver);
    }

    /** Goes on with a copy of the current scenario. A name that a scenario or an event has gets a number. */
    public Project copiedAs(String name) {
        Set<String> events = source.map(EventRows::namesIn).orElse(Set.of());
        String free = Stream.concat(
                        Stream.of(name), Stream.iterate(2, number -> number + 1).map(number -> name + " " + number))
                .filter(each -> !hasScenario(each) && !events.contains(each))
                .findFirst()
                .orElseThrow();
        return new Project(
                source,
                objective,
                Stream.concat(scenarios.stream(), Stream.of(scenario().named(free)))
                        .toList(),
                scenarios.size(),
                solver);
    }

    public Project renamed(String name) {
        if (name.isBlank() || (hasScenario(name) && !name.equals(scenario().name()))) {
            throw new Refusal("A scenario cannot be named '" + name + "'. Give it a name that no other has.");
        }
        return replacing(scenario().named(name));
    }

    /** There must be another. */
    public Project withoutCurrent() {
        List<Scenario> rest = new ArrayList<>(scenarios);
        rest.remove(current);
        return new Project(source, objective, rest, Math.max(0, current - 1), solver);
    }

    private boolean hasScenario(String name) {
        return scenarios.stream().anyMatch(scenario -> scenario.name().equals(name));
    }

    private Project replacing(Scenario scenario) {
        List<Scenario> changed = new ArrayList<>(scenarios);
        changed.set(current, scenario);
        return new Project(source, objective, changed, current, solver);
    }

    /** The same jobs under other rules. */
    public Changed as(ShopKind kind) {
        if (kind == shop().kind()) {
            return new Changed(this, List.of());
        }
        if (source.isPresent() || !shop().pins().isEmpty()) {
            return edited(new TableEdit(tables().with(ShopSetting.SHOP, kind.id())));
        }
        return carried(
                source,
                scenario -> Fit.of(
                        scenario.schedule().shop().as(kind),
                        scenario.schedule().shop().now(),
                        Booking.allOf(scenario.schedule())));
    }

    /** With other data. Every scenario keeps its machines, turns, gaps and pins as far as it can, and is timed again. */
    public Changed edited(TableEdit edit) {
        return carried(edit, (carrier, scenario) -> carrier.retimed(scenario.schedule()));
    }

    /**
     * With other data, and the current scenario repaired from a new present. The others do not hear of new events.
     *
     * @param now a moment in the tables' notation
     */
    public Changed replanned(TableEdit edit, String now) {
        Set<String> news = new HashSet<>(EventRows.namesIn(edit.tables()));
        news.removeAll(EventRows.namesIn(tables()));
        List<Scenario> unaware = scenarios.stream()
                .map(each -> each.equals(scenario()) ? each : each.before(news))
                .toList();
        return new Project(source, objective, unaware, current, solver)
                .carried(
                        edit.with(edit.tables().with(ShopSetting.NOW, now)),
                        (carrier, scenario) -> scenario.equals(scenario())
                                ? carrier.repaired(scenario.schedule())
                                : carrier.retimed(scenario.schedule()));
    }

    private Changed carried(TableEdit asked, BiFunction<Carrier, Scenario, Fit> carry) {
        TableEdit edit = asked.renames().nothingElse()
                ? asked
                : asked.with(StartedSteps.keptIn(asked.tables(), tables(), startedSteps()));
        Carrier whole = new Carrier(tables(), scales(), edit);
        Map<Set<String>, Carrier> carriers = new HashMap<>(Map.of(Set.of(), whole));
        Tables withAllResources = edit.tables()
                .with(whole.built().tables().get(TableKind.MACHINES))
                .with(whole.built().tables().get(TableKind.OPERATORS));
        Function<Set<String>, Carrier> before = events -> new Carrier(
                EventRows.without(tables(), events), scales(), edit.with(EventRows.without(withAllResources, events)));
        Changed changed = carried(
                Optional.of(whole.built().tables()),
                scenario -> carry.apply(carriers.computeIfAbsent(scenario.predates(), before), scenario));
        return new Changed(
                changed.project(),
                Stream.concat(edit.notes().stream(), changed.notes().stream()).toList());
    }

    /** By job, the numbers of the steps that have started in any scenario. */
    private Map<String, Set<String>> startedSteps() {
        Map<String, Set<String>> started = new HashMap<>();
        for (Scenario scenario : scenarios) {
            Shop shop = scenario.schedule().shop();
            shop.pins().stream()
                    .filter(pin -> pin.start() < shop.now())
                    .map(Pin::operation)
                    .forEach(operation -> {
                        Job job = shop.jobs().get(shop.jobOf(operation));
                        started.computeIfAbsent(job.name(), name -> new HashSet<>())
                                .add(job.stepNumber(shop.stepOf(operation)));
                    });
        }
        return started;
    }

    private List<TimeScale> scales() {
        return scenarios.stream()
                .map(scenario -> scenario.schedule().shop().scale())
                .toList();
    }

    private Changed carried(Optional<Tables> tables, Function<Scenario, Fit> carry) {
        List<String> notes = new ArrayList<>();
        List<Scenario> carried = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Fit fit = carry.apply(scenario);
            fit.brokenPins().values().forEach(why -> notes.add("In " + scenario.name() + " a pin was removed: " + why));
            carried.add(scenario.with(fit.schedule()));
        }
        return new Changed(new Project(tables, objective, carried, current, solver), notes);
    }
}
