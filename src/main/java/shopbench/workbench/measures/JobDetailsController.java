package shopbench.workbench.measures;

import java.util.List;
import java.util.OptionalInt;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import shopbench.chart.Grouping;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.workbench.common.Views;
import shopbench.workbench.gantt.GanttModel;

/** The selected job's steps: where and when each runs, and whom it waits for. */
public final class JobDetailsController {
    private record Step(int operation, int number, String machine, String start, String end, String waits) {}

    private final GanttModel gantt;

    @FXML
    private Label title;

    @FXML
    private Label summary;

    @FXML
    private TableView<Step> steps;

    @FXML
    private Node empty;

    public JobDetailsController(GanttModel gantt) {
        this.gantt = gantt;
    }

    @FXML
    void initialize() {
        Views.addColumn(steps, "Step", 54, Step::number).getStyleClass().add("number");
        Views.addColumn(steps, "Machine", 78, Step::machine);
        Views.addColumn(steps, "Start", 66, Step::start).getStyleClass().add("number");
        Views.addColumn(steps, "End", 66, Step::end).getStyleClass().add("number");
        Views.addColumn(steps, "Waits for", 120, Step::waits);
        steps.getColumns().forEach(column -> column.setSortable(false));
        steps.getSelectionModel().selectedItemProperty().subscribe((was, step) -> {
            if (step != null && steps.isFocused()) {
                gantt.reveal(step.operation());
            }
        });
        empty.visibleProperty().bind(steps.visibleProperty().not());
        gantt.onChange(this::show);
        gantt.selected().subscribe(selected -> selected.ifPresent(this::pointOut));
        show();
    }

    private void show() {
        Schedule schedule = gantt.schedule();
        Shop shop = schedule.shop();
        OptionalInt selected = gantt.selected().get();
        steps.setVisible(selected.isPresent());
        title.setText("Selected job");
        summary.setText("");
        selected.ifPresent(operation -> {
            int job = shop.jobOf(operation);
            List<Step> rows = Grouping.BY_JOB
                    .operationsIn(schedule, job)
                    .mapToObj(each -> step(schedule, each))
                    .toList();
            if (!rows.equals(steps.getItems())) {
                steps.getItems().setAll(rows);
            }
            title.setText(shop.jobs().get(job).name());
            summary.setText(
                    "total work " + shop.scale().format(shop.jobs().get(job).totalTime()) + " · ends at "
                            + shop.scale().format(schedule.end(shop.lastOperation(job))));
        });
    }

    private void pointOut(int operation) {
        if (!steps.isFocused()) {
            int row = gantt.schedule().shop().stepOf(operation);
            steps.getSelectionModel().select(row);
            steps.scrollTo(Math.max(0, row - 2));
        }
    }

    private static Step step(Schedule schedule, int operation) {
        Shop shop = schedule.shop();
        TimeScale scale = shop.scale();
        int machine = schedule.machine(operation);
        int place = schedule.plan().placeOf(machine, operation);
        long wait = schedule.waitBefore(operation);
        String waits = wait == 0 || place == 0
                ? ""
                : shop.jobs()
                                .get(shop.jobOf(schedule.plan().operationAt(machine, place - 1)))
                                .name() + " (" + scale.format(wait) + ")";
        return new Step(
                operation,
                shop.stepOf(operation) + 1,
                shop.machines().get(machine).name(),
                scale.format(schedule.start(operation)),
                scale.format(schedule.end(operation)),
                waits);
    }
}
