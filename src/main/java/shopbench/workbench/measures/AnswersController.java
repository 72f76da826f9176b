package shopbench.workbench.measures;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import shopbench.io.export.PlanListings;
import shopbench.model.Job;
import shopbench.model.MachineLoad;
import shopbench.model.Schedule;
import shopbench.model.TimeScale;
import shopbench.model.Waits;
import shopbench.planner.FinishedOrders;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.GanttModel;
import shopbench.workbench.orders.OrdersController;
import shopbench.workbench.orders.OrdersModel;

/** The tabs below the chart: the orders, the late jobs with their reasons, the loads, and the convergence plot. */
public final class AnswersController {
    private final DocumentModel document;
    private final GanttModel gantt;
    private final OrdersModel orders;
    private final StringProperty inView;

    @FXML
    private Tab ordersTab;

    @FXML
    private Tab loadTab;

    @FXML
    private Tab convergenceTab;

    @FXML
    private TextField find;

    @FXML
    private Button putAway;

    @FXML
    private OrdersController orderTableController;

    @FXML
    private TabPane answers;

    @FXML
    private Tab lateTab;

    @FXML
    private Tab loadsTab;

    @FXML
    private TableView<Integer> late;

    @FXML
    private Label why;

    @FXML
    private TableView<MachineLoad> loads;

    /** @param inView is given the id of the tab in view */
    public AnswersController(DocumentModel document, GanttModel gantt, OrdersModel orders, StringProperty inView) {
        this.orders = orders;
        this.inView = inView;
        this.document = document;
        this.gantt = gantt;
    }

    @FXML
    void initialize() {
        Views.addColumn(late, "Job", 76, job -> factOf(job, found -> found.name()));
        Views.addColumn(
                late,
                "Due",
                128,
                job -> factOf(job, found -> scale().formatDue(found.due().orElse(0))));
        Views.addColumn(
                        late,
                        "Late by",
                        92,
                        job -> factOf(
                                job, found -> scale().format(document.schedule().lateness(job))))
                .getStyleClass()
                .add("number");
        Views.addColumn(loads, "Name", 150, this::nameOf);
        Views.addColumn(loads, "Busy", 50, load -> PlanListings.percent(load.busyShare()))
                .getStyleClass()
                .add("number");
        addFigure("Work", load -> scale().format(load.work()));
        addFigure("Changeovers", load -> scale().format(load.setups()));
        addFigure("Waited for", load -> scale().format(load.queueing()));
        Stream.of(late, loads)
                .flatMap(table -> table.getColumns().stream())
                .forEach(column -> column.setSortable(false));
        late.getSelectionModel().selectedItemProperty().subscribe((was, job) -> {
            explain();
            if (job != null && late.isFocused()) {
                gantt.reveal(document.schedule().lastToEnd(job));
            }
        });
        late.setOnMouseClicked(
                click -> Stream.ofNullable(late.getSelectionModel().getSelectedItem())
                        .forEach(job -> gantt.reveal(document.schedule().lastToEnd(job))));
        answers.getSelectionModel().selectedItemProperty().subscribe((was, now) -> refresh());
        document.draft().subscribe(draft -> refresh());
        inView.bind(answers.getSelectionModel().selectedItemProperty().map(Tab::getId));
        document.dated().subscribe(this::arrange);
        offerSearch();
    }

    /** A planner asks about orders first, and a student about the search. */
    private void arrange(boolean dated) {
        answers.getTabs()
                .setAll(
                        dated
                                ? List.of(ordersTab, lateTab, loadTab, loadsTab, convergenceTab)
                                : List.of(convergenceTab, lateTab, loadsTab, ordersTab));
        answers.getSelectionModel().selectFirst();
    }

    private void offerSearch() {
        find.textProperty().bindBidirectional(orders.query());
        Views.showWhile(find, ordersTab.selectedProperty());
        find.setOnAction(event -> orderTableController.takeFocus());
        find.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                find.clear();
            }
        });
        orders.searches().subscribe((was, now) -> {
            answers.getSelectionModel().select(ordersTab);
            find.requestFocus();
            find.selectAll();
        });
        ObservableValue<Integer> finished = document.lastChange()
                .map(change -> document.shop().progress().isEmpty()
                        ? 0
                        : FinishedOrders.in(document.schedule()).size());
        putAway.textProperty().bind(finished.map(count -> "Put away " + count + " finished"));
        Views.showWhile(
                putAway,
                finished.flatMap(count -> ordersTab.selectedProperty().map(selected -> selected && count > 0)));
        putAway.setOnAction(event -> document.edit("putting away of finished orders", FinishedOrders::putAway));
    }

    private void addFigure(String title, Function<MachineLoad, String> figure) {
        Views.addColumn(loads, title, 100, figure).getStyleClass().add("number");
    }

    /** A hidden table may still hold rows of an earlier shop. */
    private String factOf(int job, Function<Job, String> fact) {
        return job < document.shop().jobCount()
                ? fact.apply(document.shop().jobs().get(job))
                : "";
    }

    private String nameOf(MachineLoad load) {
        return load.machine() >= document.shop().resourceCount()
                ? ""
                : load.nameIn(document.shop()) + (loads.getItems().indexOf(load) == 0 ? " (bottleneck)" : "");
    }

    private TimeScale scale() {
        return document.shop().scale();
    }

    /** Only the tab in view is worked out. */
    private void refresh() {
        Schedule schedule = document.schedule();
        List<Integer> lateJobs = schedule.lateJobs();
        lateTab.setText(lateJobs.isEmpty() ? "Late jobs" : "Late jobs (" + lateJobs.size() + ")");
        loadsTab.setText(schedule.shop().operators().isEmpty() ? "Machines" : "Machines and people");
        Tab shown = answers.getSelectionModel().getSelectedItem();
        if (lateTab.equals(shown)) {
            Integer chosen = late.getSelectionModel().getSelectedItem();
            late.getItems().setAll(lateJobs);
            late.getSelectionModel().select(chosen == null ? 0 : Math.max(0, lateJobs.indexOf(chosen)));
            late.refresh();
            explain();
        } else if (loadsTab.equals(shown)) {
            loads.getItems()
                    .setAll(MachineLoad.allOf(schedule).stream()
                            .sorted(MachineLoad.BY_PRESSURE.reversed())
                            .toList());
        }
    }

    private void explain() {
        why.setText(Stream.ofNullable(late.getSelectionModel().getSelectedItem())
                .filter(job -> job < document.shop().jobCount())
                .flatMap(job -> new Waits(document.schedule()).whyLate(job).stream())
                .collect(Collectors.joining("\n")));
    }
}
