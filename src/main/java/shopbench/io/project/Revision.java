package shopbench.io.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import shopbench.io.sheets.ReadingNotes;
import shopbench.io.tables.EventRows;
import shopbench.io.tables.Extra;
import shopbench.io.tables.Field;
import shopbench.io.tables.ProgressRows;
import shopbench.io.tables.ProgressWarnings;
import shopbench.io.tables.PutAway;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.StartedSteps;
import shopbench.io.tables.StepIndex;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Fit;
import shopbench.model.Job;
import shopbench.model.Pin;
import shopbench.model.Shop;
import shopbench.model.Status;
import shopbench.model.TimeScale;
import shopbench.model.WorkRules;

/** Takes a project's scenarios over to other data. */
record Revision(Project project) {
    Project.Changed edited(TableEdit edit) {
        TableEdit whole = edit.with(AsPlanned.withAssumed(edit.tables(), project.schedule()));
        return carried(whole, (carrier, scenario) -> carrier.retimed(scenario.schedule()));
    }

    Project.Changed replanned(TableEdit edit, String now) {
        Set<String> news = new HashSet<>(EventRows.namesIn(edit.tables()));
        news.removeAll(EventRows.namesIn(project.tables()));
        List<Scenario> unaware = project.scenarios().stream()
                .map(each -> isCurrent(each) ? each : each.before(news))
                .toList();
        return new Revision(with(project.source(), unaware, project.current()))
                .carried(
                        edit.with(edit.tables().with(ShopSetting.NOW, now)),
                        (carrier, scenario) -> isCurrent(scenario)
                                ? carrier.repaired(scenario.schedule())
                                : carrier.retimed(scenario.schedule()));
    }

    /** Work is reported on the current scenario, so its extras have become real. */
    Project.Changed progressed(TableEdit edit, String now) {
        Project issued =
                new Revision(project.issued().isEmpty() ? project.withCurrentIssued() : project).withSupersededIssued();
        Tables real =
                Extra.addedTo(Extra.given(edit.tables(), project.scenario().name(), List.of()), project.extras());
        for (Scenario scenario : project.scenarios()) {
            real = issued.scenarios().contains(scenario) ? real : Extra.given(real, scenario.name(), List.of());
        }
        Project.Changed changed = new Revision(issued)
                .carried(
                        edit.with(real.with(ShopSetting.NOW, now)),
                        (carrier, scenario) -> carrier.progressed(scenario.schedule(), project.objective()));
        Stream<String> gone = project.scenarios().stream()
                .filter(scenario -> !issued.scenarios().contains(scenario))
                .map(
                        scenario -> "The scenario " + scenario.name()
                                + " lacks a later breakdown or rush order, and is now among the issued plans in the Scenarios tab.");
        Stream<String> kept = project.extras().stream()
                .map(extra -> "This is now part of the shop, in every scenario: " + extra.describe() + ".");
        return new Project.Changed(
                changed.project(),
                Stream.of(changed.notes().stream(), onOldReports(changed.project()).stream(), gone, kept)
                        .flatMap(notes -> notes)
                        .toList());
    }

    /** What a step had left at an earlier present is taken to be left still. */
    private Optional<String> onOldReports(Project later) {
        Set<Row> old = Set.copyOf(project.tables().rows(TableKind.PROGRESS));
        List<String> stale = later.scenarioTables().rows(TableKind.PROGRESS).stream()
                .filter(row -> old.contains(row)
                        && ProgressRows.statusOf(row) == Status.STARTED
                        && (row.has(Field.REMAINING) || row.has(Field.PIECES_DONE)))
                .map(row -> row.get(Field.JOB) + " step " + row.get(Field.STEP))
                .toList();
        return stale.isEmpty()
                        || later.shop().now()
                                == project.shop()
                                        .scale()
                                        .carry(
                                                project.shop().now(),
                                                later.shop().scale())
                ? Optional.empty()
                : Optional.of("There is no news of " + ReadingNotes.some(stale)
                        + ", so as much is left to do as was last reported.");
    }

    /** The scenarios that lack one of the current one's events can no longer come true. They stay as they were, behind the plan that was last issued. */
    private Project withSupersededIssued() {
        Project kept = project;
        for (Scenario scenario : project.scenarios()) {
            if (!project.scenario().predates().containsAll(scenario.predates())) {
                kept = kept.switchedTo(kept.scenarios().indexOf(scenario))
                        .withCurrentIssued()
                        .withoutCurrent();
                List<IssuedPlan> plans = new ArrayList<>(kept.issued());
                Collections.swap(plans, plans.size() - 1, plans.size() - 2);
                kept = kept.withIssued(plans);
            }
        }
        return kept.switchedTo(kept.scenarios().indexOf(project.scenario()));
    }

    Project.Changed withExtras(List<Extra> extras) {
        Scenario scenario = project.scenario();
        Tables tables = Extra.given(project.tables(), scenario.name(), extras);
        Fit fit = new Carrier(project.scenarioTables(), scales(), new TableEdit(scenario.own(tables)))
                .retimed(project.schedule());
        return new Project.Changed(
                with(Optional.of(tables), project.scenarios(), project.current())
                        .with(fit.schedule()),
                notesOn(scenario, fit).toList());
    }

    private boolean isCurrent(Scenario scenario) {
        return scenario.equals(project.scenario());
    }

    private Project.Changed carried(TableEdit asked, BiFunction<Carrier, Scenario, Fit> carry) {
        Tables before = project.tables();
        TableEdit edit = asked.renames().nothingElse()
                ? asked
                : asked.with(StartedSteps.keptIn(asked.tables(), before, startedSteps()));
        boolean reports = !edit.tables().rows(TableKind.PROGRESS).isEmpty()
                && !edit.tables().get(TableKind.PROGRESS).equals(before.get(TableKind.PROGRESS));
        Carrier whole = new Carrier(
                before, scales(), reports ? edit.with(AsPlanned.toFillIn(edit.tables(), project.schedule())) : edit);
        Tables accepted = whole.built().tables();
        Tables completed = Stream.of(TableKind.MACHINES, TableKind.OPERATORS, TableKind.PROGRESS)
                .map(accepted::get)
                .reduce(edit.tables(), Tables::with, (first, second) -> first);
        Map<Object, Carrier> carriers = new HashMap<>();
        if (PutAway.namesIn(before).isEmpty() && PutAway.namesIn(accepted).isEmpty()) {
            carriers.put(List.of(Set.of(), List.of()), whole);
        }
        Project.Changed changed = carried(
                Optional.of(accepted),
                scenario -> carry.apply(
                        carriers.computeIfAbsent(
                                List.of(scenario.predates(), Extra.allOf(completed, scenario.name())),
                                alike -> new Carrier(
                                        PutAway.without(EventRows.without(before, scenario.predates())),
                                        scales(),
                                        edit.with(scenario.own(completed)))),
                        scenario));
        return new Project.Changed(
                changed.project(),
                Stream.of(
                                edit.notes(),
                                reports
                                        ? onTheReports(
                                                whole.built(), changed.project().shop())
                                        : List.<String>of(),
                                changed.notes())
                        .flatMap(List::stream)
                        .toList());
    }

    /** Those that were not true before. */
    private List<String> onTheReports(ShopBuilder built, Shop shop) {
        List<String> known = ProgressWarnings.on(project.shop());
        Set<List<String>> earlier = ProgressRows.stepsIn(project.tables());
        StepIndex steps = new StepIndex(built.tables());
        return Stream.concat(
                        ProgressWarnings.on(shop).stream().filter(warning -> !known.contains(warning)),
                        ProgressWarnings.onStrays(built.tables().rows(TableKind.PROGRESS).stream()
                                        .filter(row -> !earlier.contains(ProgressRows.keyOf(row))
                                                && steps.operationOf(row.get(Field.JOB), row.get(Field.STEP))
                                                        == WorkRules.NONE)
                                        .toList())
                                .stream())
                .toList();
    }

    Project.Changed carried(Optional<Tables> tables, Function<Scenario, Fit> carry) {
        List<String> notes = new ArrayList<>();
        List<Scenario> carried = new ArrayList<>();
        for (Scenario scenario : project.scenarios()) {
            Fit fit = carry.apply(scenario);
            notesOn(scenario, fit).forEach(notes::add);
            carried.add(scenario.with(fit.schedule()));
        }
        return new Project.Changed(with(tables, carried, project.current()), notes);
    }

    private static Stream<String> notesOn(Scenario scenario, Fit fit) {
        return fit.brokenPins().values().stream().map(why -> "In " + scenario.name() + " a pin was removed: " + why);
    }

    private Project with(Optional<Tables> tables, List<Scenario> scenarios, int current) {
        return new Project(tables, project.objective(), scenarios, current, project.solver(), project.issued());
    }

    /** By job, the numbers of the steps that have started in any scenario, or before it was put away. */
    private Map<String, Set<String>> startedSteps() {
        Map<String, Set<String>> started = new HashMap<>();
        BiConsumer<String, String> add = (job, step) ->
                started.computeIfAbsent(job, name -> new HashSet<>()).add(step);
        project.source().stream()
                .flatMap(tables -> tables.rows(TableKind.PROGRESS).stream())
                .forEach(row -> add.accept(row.get(Field.JOB), row.get(Field.STEP)));
        for (Scenario scenario : project.scenarios()) {
            Shop shop = scenario.schedule().shop();
            shop.pins().stream()
                    .filter(pin -> pin.start() < shop.now())
                    .map(Pin::operation)
                    .forEach(operation -> {
                        Job job = shop.jobs().get(shop.jobOf(operation));
                        add.accept(job.name(), job.stepNumber(shop.stepOf(operation)));
                    });
        }
        return started;
    }

    private List<TimeScale> scales() {
        return project.scenarios().stream()
                .map(scenario -> scenario.schedule().shop().scale())
                .toList();
    }
}
