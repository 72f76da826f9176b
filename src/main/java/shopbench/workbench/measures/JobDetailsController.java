package shopbench.workbench.measures;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import shopbench.model.Job;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.Status;
import shopbench.model.TimeScale;
import shopbench.model.Waits;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.GanttModel;

/** The selected job's steps: where and when each runs, and what it waits for. */
public final class JobDetailsController {
    private static final double WIDTH_FOR_THE_WAITS = 400;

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
    private Label order;

    @FXML
    private Label detail;

    @FXML
    private Node empty;

    public JobDetailsController(DocumentModel document, GanttModel gantt) {
        this.document = document;
        this.gantt = gantt;
    }

    @FXML
    void initialize() {
        Views.addColumn(steps, "Step", 38, Step::number).setMinWidth(38);
        Views.addColumn(steps, "Machine", 70, Step::machine);
        Views.addColumn(steps, "Start", 84, Step::start).setMinWidth(85);
        Views.addColumn(steps, "End", 84, Step::end).setMinWidth(85);
        Views.addColumn(steps, "Waits", 190, Step::waits)
                .visibleProperty()
                .bind(steps.widthProperty().greaterThan(WIDTH_FOR_THE_WAITS));
        Views.showWhile(order, order.textProperty().isNotEmpty());
        Views.showWhile(detail, detail.textProperty().isNotEmpty());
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
        order.setText("");
        detail.setText("");
        selected.ifPresent(operation -> {
            int job = shop.jobOf(operation);
            List<Step> rows = shop.operationsOf(job)
                    .mapToObj(each -> step(schedule, each))
                    .toList();
            Views.setRows(steps, rows);
            title.setText(shop.jobs().get(job).name());
            summary.setText(summaryOf(schedule, job));
            order.setText(document.orderColumns().describe(job));
            detail.setText(detailOf(schedule, operation));
        });
    }

    /** What its row has no room for. */
    private static String detailOf(Schedule schedule, int operation) {
        Shop shop = schedule.shop();
        String waits = new Waits(schedule).causes(operation);
        return Stream.of(
                        schedule.mode(operation).isAttended()
                                ? "On " + schedule.machineName(operation) + ", with " + schedule.operatorName(operation)
                                        + "."
                                : shop.scale().isDated() ? "On " + schedule.machineName(operation) + "." : "",
                        shop.progress().statusOf(operation) == Status.STARTED
                                ? shop.scale().format(schedule.remaining(operation)) + " left."
                                : "",
                        waits.isEmpty() ? "" : "Waits " + waits + ".")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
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
            steps.scrollTo(Math.max(0, row + 3 - (int) (steps.getHeight() / steps.getFixedCellSize())));
        }
    }

    private static Step step(Schedule schedule, int operation) {
        TimeScale scale = schedule.shop().scale();
        return new Step(
                operation,
                schedule.shop()
                                .jobs()
                                .get(schedule.shop().jobOf(operation))
                                .stepNumber(schedule.shop().stepOf(operation))
                        + switch (schedule.shop().progress().statusOf(operation)) {
                            case DONE -> " ✓";
                            case STARTED -> " ▶";
                            case PLANNED -> "";
                        },
                schedule.machineName(operation),
                scale.formatTimeBriefly(schedule.start(operation)),
                scale.formatTimeBriefly(schedule.end(operation)),
                new Waits(schedule).causes(operation));
    }
}
