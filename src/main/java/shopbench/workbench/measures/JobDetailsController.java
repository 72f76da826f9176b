package shopbench.workbench.measures;

import java.util.List;
import java.util.OptionalInt;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import shopbench.model.Job;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.Waits;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.GanttModel;

/** The selected job's steps: where and when each runs, and what it waits for. */
public final class JobDetailsController {
    private record Step(int operation, String number, String machine, String start, String end, String waits) {}

    private final DocumentModel document;
    private final GanttModel gantt;

    @FXML
    private Label title;

    @FXML
    private Label summary;

    @FXML
    private TableView<Step> steps;

    @FXML
    private Node empty;

    public JobDetailsController(DocumentModel document, GanttModel gantt) {
        this.document = document;
        this.gantt = gantt;
    }

    @FXML
    void initialize() {
        Views.addColumn(steps, "Step", 42, Step::number).getStyleClass().add("number");
        Views.wrapping(Views.addColumn(steps, "Machine", 76, Step::machine));
        Views.addColumn(steps, "Start", 98, Step::start).getStyleClass().add("number");
        Views.addColumn(steps, "End", 98, Step::end).getStyleClass().add("number");
        Views.wrapping(Views.addColumn(steps, "Waits", 140, Step::waits));
        steps.getColumns().forEach(column -> column.setSortable(false));
        steps.getSelectionModel().selectedItemProperty().subscribe((was, step) -> {
            if (step != null && steps.isFocused()) {
                gantt.reveal(step.operation());
            }
        });
        empty.visibleProperty().bind(steps.visibleProperty().not());
        document.draft().subscribe((was, now) -> show());
        gantt.selected().subscribe(selected -> {
            show();
            selected.ifPresent(this::pointOut);
        });
    }

    private void show() {
        Schedule schedule = document.schedule();
        Shop shop = schedule.shop();
        OptionalInt selected = gantt.selected().get();
        steps.setVisible(selected.isPresent());
        title.setText("Selected job");
        summary.setText("");
        selected.ifPresent(operation -> {
            int job = shop.jobOf(operation);
            List<Step> rows = shop.operationsOf(job)
                    .mapToObj(each -> step(schedule, each))
                    .toList();
            if (!rows.equals(steps.getItems())) {
                steps.getItems().setAll(rows);
            }
            title.setText(shop.jobs().get(job).name());
            summary.setText(summaryOf(schedule, job));
        });
    }

    private static String summaryOf(Schedule schedule, int index) {
        TimeScale scale = schedule.shop().scale();
        Job job = schedule.shop().jobs().get(index);
        long end = schedule.endOfJob(index);
        if (job.due().isEmpty()) {
            return "total work " + scale.format(job.totalTime()) + " · ends at " + scale.formatTime(end);
        }
        long slack = job.due().getAsLong() - end;
        return "due " + scale.formatDue(job.due().getAsLong()) + " · " + scale.format(Math.abs(slack))
                + (slack < 0 ? " late" : " to spare");
    }

    private void pointOut(int operation) {
        if (!steps.isFocused()) {
            int row = document.shop().stepOf(operation);
            steps.getSelectionModel().select(row);
            steps.scrollTo(Math.max(0, row - 2));
        }
    }

    private static Step step(Schedule schedule, int operation) {
        TimeScale scale = schedule.shop().scale();
        return new Step(
                operation,
                schedule.shop()
                        .jobs()
                        .get(schedule.shop().jobOf(operation))
                        .stepNumber(schedule.shop().stepOf(operation)),
                (schedule.machineName(operation) + "\n" + schedule.operatorName(operation)).strip(),
                scale.formatTimeBriefly(schedule.start(operation)),
                scale.formatTimeBriefly(schedule.end(operation)),
                new Waits(schedule).causes(operation));
    }
}
