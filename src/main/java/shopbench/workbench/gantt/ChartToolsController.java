package shopbench.workbench.gantt;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.stage.Window;
import shopbench.chart.Grouping;
import shopbench.workbench.common.Choices;
import shopbench.workbench.common.Toggles;
import shopbench.workbench.common.Views;

/** The row of tools above the chart. */
public final class ChartToolsController {
    private final GanttModel gantt;
    private final DragModel drag;
    private final PinModel pins;
    private final Consumer<Window> replan;

    @FXML
    private ToggleButton byMachine;

    @FXML
    private ToggleButton byJob;

    @FXML
    private ToggleButton byOperator;

    @FXML
    private ToggleButton labels;

    @FXML
    private ToggleButton criticalPath;

    @FXML
    private ComboBox<String> colour;

    @FXML
    private ToggleButton issued;

    @FXML
    private Button pin;

    @FXML
    private Label hint;

    public ChartToolsController(DragModel drag, PinModel pins, Consumer<Window> replan) {
        this.drag = drag;
        this.pins = pins;
        this.replan = replan;
        gantt = pins.gantt();
    }

    @FXML
    void initialize() {
        Toggles.bind(
                gantt.grouping(),
                Map.of(Grouping.BY_MACHINE, byMachine, Grouping.BY_JOB, byJob, Grouping.BY_OPERATOR, byOperator));
        Views.showWhile(byOperator, gantt.hasOperators());
        byOperator.visibleProperty().subscribe(shown -> {
            byJob.getStyleClass().removeAll("center-pill", "right-pill");
            byJob.getStyleClass().add(shown ? "center-pill" : "right-pill");
        });
        labels.selectedProperty().bindBidirectional(gantt.labels());
        criticalPath.selectedProperty().bindBidirectional(gantt.criticalPath());
        colour.setConverter(Views.labelledBy(choice -> "Colour: " + choice));
        Choices.bind(colour, gantt.colourChoices(), gantt.colourBy(), gantt.colourBy()::set);
        // The key to a drag's marks needs the room.
        Views.showWhile(
                colour,
                Bindings.size(gantt.colourChoices())
                        .greaterThan(1)
                        .and(hint.visibleProperty().not()));
        issued.selectedProperty().bindBidirectional(gantt.againstIssued());
        Views.showWhile(
                issued,
                pins.document()
                        .draft()
                        .map(draft -> !draft.project().issued().isEmpty())
                        .flatMap(any -> hint.visibleProperty().map(dragging -> any && !dragging)));
        hint.visibleProperty().bind(drag.move().map(Optional::isPresent));
        pin.textProperty().bind(pins.selectedIsPinned().map(pinned -> pinned ? "Unpin" : "Pin"));
        pin.disableProperty().bind(gantt.selected().map(OptionalInt::isEmpty));
    }

    @FXML
    void togglePin() {
        pins.toggle();
    }

    @FXML
    void replan() {
        replan.accept(pin.getScene().getWindow());
    }

    @FXML
    void zoomIn() {
        gantt.zoomIn();
    }

    @FXML
    void zoomOut() {
        gantt.zoomOut();
    }

    @FXML
    void fit() {
        gantt.fit();
    }
}
