package shopbench.workbench.scenarios;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import shopbench.chart.GanttLayout;
import shopbench.chart.GanttPainter;
import shopbench.chart.GanttScene;
import shopbench.chart.Grouping;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.chart.Viewport;
import shopbench.io.export.PlanListings;
import shopbench.io.project.IssuedPlan;
import shopbench.io.project.Project;
import shopbench.io.project.Scenario;
import shopbench.model.Counts;
import shopbench.model.Differences;
import shopbench.model.Objective;
import shopbench.model.Schedule;
import shopbench.workbench.common.Surface;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;

/** The scenarios' measures side by side, and the current one's chart over another's, with what has moved between them. */
public final class ScenarioComparisonController {

    private final DocumentModel document;
    private final ObservableValue<Theme> theme;
    private final ObservableValue<Boolean> shown;
    private final Map<List<Schedule>, Differences> known = new HashMap<>();

    @FXML
    private TableView<Scenario> comparison;

    @FXML
    private Node pair;

    @FXML
    private Node alone;

    @FXML
    private Button discard;

    @FXML
    private Label currentTitle;

    @FXML
    private Label otherTitle;

    @FXML
    private Surface currentChart;

    @FXML
    private Surface otherChart;

    @FXML
    private Label movedTitle;

    @FXML
    private TableView<Shifted> moved;

    public ScenarioComparisonController(
            DocumentModel document, ObservableValue<Theme> theme, ObservableValue<Boolean> shown) {
        this.document = document;
        this.theme = theme;
        this.shown = shown;
    }

    @FXML
    void initialize() {
        Views.addColumn(
                comparison,
                "Scenario",
                240,
                scenario ->
                        scenario.name() + (scenario.equals(document.project().scenario()) ? " (current)" : ""));
        addMeasure("Late jobs", schedule -> String.valueOf(schedule.lateJobs().size()));
        Stream.of(Objective.TARDINESS, Objective.MAKESPAN, Objective.FLOWTIME).forEach(this::addObjective);
        Stream.of(Objective.LATE_JOBS, Objective.MAX_LATENESS)
                .forEach(objective -> addObjective(objective)
                        .visibleProperty()
                        .bind(document.problem().map(problem -> problem.objective() == objective)));
        addMeasure(
                "Changeovers",
                schedule -> schedule.shop()
                        .scale()
                        .format(IntStream.range(0, schedule.shop().operationCount())
                                .mapToLong(schedule::setup)
                                .sum()));
        addMeasure("Utilisation", schedule -> PlanListings.percent(schedule.utilisation()));
        addMeasure(
                "Moved from it",
                schedule -> schedule.equals(document.schedule())
                        ? ""
                        : String.valueOf(between(schedule, document.schedule()).count()));
        Views.addColumn(moved, "Operation", 110, Shifted::name);
        Views.addColumn(moved, "Was", 170, Shifted::was);
        Views.addColumn(moved, "Is", 170, Shifted::is);
        Views.addColumn(moved, "By", 100, Shifted::by);
        Stream.of(comparison, moved)
                .flatMap(table -> table.getColumns().stream())
                .forEach(column -> column.setSortable(false));
        alone.visibleProperty().bind(pair.visibleProperty().not());
        currentChart.setPainter((pen, width, height) ->
                paint(pen, new Rectangle2D.Double(0, 0, width, height), document.schedule(), other().schedule()));
        otherChart.setPainter((pen, width, height) ->
                paint(pen, new Rectangle2D.Double(0, 0, width, height), other().schedule(), document.schedule()));
        comparison.getSelectionModel().selectedItemProperty().subscribe((was, now) -> showPair());
        Stream.<ObservableValue<?>>of(shown, theme, document.lastChange())
                .forEach(source -> source.subscribe(changed -> refresh()));
    }

    private TableColumn<Scenario, String> addObjective(Objective objective) {
        return addMeasure(
                objective.fullLabel(),
                schedule -> objective.scaleIn(schedule.shop()).format(objective.of(schedule)));
    }

    private TableColumn<Scenario, String> addMeasure(String title, Function<Schedule, String> measure) {
        TableColumn<Scenario, String> column = Views.addColumn(
                comparison, title, Math.max(100, 7 * title.length()), scenario -> measure.apply(scenario.schedule()));
        column.getStyleClass().add("number");
        return column;
    }

    private void refresh() {
        known.clear();
        if (shown.getValue()) {
            String chosen = other().name();
            comparison.getItems().setAll(all());
            comparison.getItems().stream()
                    .filter(scenario -> scenario.name().equals(chosen))
                    .forEach(comparison.getSelectionModel()::select);
            comparison.getSelectionModel().select(other());
            comparison.setPrefHeight(
                    (Math.min(5, comparison.getItems().size()) + 1) * comparison.getFixedCellSize() + 4);
            showPair();
        }
    }

    /** The scenarios, and then the issued plans from the newest back. */
    private List<Scenario> all() {
        List<Scenario> all = new ArrayList<>(document.project().scenarios());
        document.project()
                .issued()
                .forEach(plan -> all.add(document.project().scenarios().size(), asAScenario(plan)));
        return all;
    }

    private static Scenario asAScenario(IssuedPlan plan) {
        return new Scenario("Issued: " + plan.name(), plan.schedule());
    }

    @FXML
    void discard() {
        Scenario chosen = other();
        document.change(
                "removal of an issued plan",
                project -> project.withIssued(project.issued().stream()
                        .filter(plan -> !asAScenario(plan).equals(chosen))
                        .toList()));
    }

    private Differences between(Schedule before, Schedule after) {
        return known.computeIfAbsent(List.of(before, after), both -> new Differences(before, after));
    }

    /** The one chosen in the table, or else the first that is not the current one. */
    private Scenario other() {
        Project project = document.project();
        List<Scenario> all = all();
        return Stream.concat(Stream.ofNullable(comparison.getSelectionModel().getSelectedItem()), all.stream())
                .filter(scenario -> all.contains(scenario) && !scenario.equals(project.scenario()))
                .findFirst()
                .orElse(project.scenario());
    }

    private void showPair() {
        Schedule before = other().schedule();
        Schedule after = document.schedule();
        Differences differences = between(before, after);
        pair.setVisible(all().size() > 1);
        discard.setVisible(!document.project().scenarios().contains(other()));
        currentTitle.setText(document.project().scenario().name());
        otherTitle.setText(other().name());
        movedTitle.setText(Counts.of(differences.count(), "operation") + " moved, " + differences.reassigned()
                + " to another machine");
        moved.getItems()
                .setAll(differences
                        .operations()
                        .mapToObj(operation -> new Shifted(before, differences.earlier(operation), after, operation))
                        .toList());
        currentChart.repaint();
        otherChart.repaint();
    }

    /** Both charts have the scale of the longer. */
    private void paint(Pen pen, Rectangle2D frame, Schedule schedule, Schedule beside) {
        if (shown.getValue()) {
            GanttScene scene = new GanttScene(
                    schedule,
                    Grouping.BY_MACHINE,
                    true,
                    OptionalInt.empty(),
                    Optional.empty(),
                    Optional.of(between(beside, schedule)));
            Viewport viewport = Viewport.fitting(
                    beside.makespan() > schedule.makespan()
                                    && beside.shop()
                                            .scale()
                                            .equals(schedule.shop().scale())
                            ? beside
                            : schedule);
            GanttPainter.paint(
                    pen,
                    scene,
                    new GanttLayout(schedule.shop(), Grouping.BY_MACHINE, frame, viewport),
                    theme.getValue());
        }
    }
}
