package shopbench.workbench.data;

import java.util.EnumMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import shopbench.io.tables.TableKind;
import shopbench.workbench.common.Toggles;

/** The Data tab: a choice of table, a line on what it means, and its grid. */
public final class DataController {
    private static final Map<TableKind, String> HELP = Map.of(
            TableKind.JOBS,
                    "A date alone is the start of that day for Release, and its end for Due. Quantity multiplies the job's durations. A new job copies the selected one.",
            TableKind.ROUTES,
                    "Steps go by their numbers. Mill 1|Mill 2, or two rows with one step, are alternatives. Whole = yes keeps a step from pausing overnight.",
            TableKind.MACHINES, "The chart's rows, in this order. A new name is carried through all tables.",
            TableKind.SHIFTS,
                    "* is every machine without rows of its own. A shift from 22:00 to 06:00 starts on the day named. With no shifts, a machine is always open.",
            TableKind.DOWNTIME,
                    "Holidays, services and breakdowns. * is every machine. A date alone in To includes that day.",
            TableKind.SETUPS,
                    "The time to change from one family of jobs to another. * is any other family, or every machine without rows of its own.",
            TableKind.SETTINGS,
                    "Start is when the plan begins, such as 2027-03-01 06:00; dates and shifts need it. Unit is what bare numbers count: s, min, h or d.");

    private final DataModel model;
    private final ObservableValue<Boolean> shown;

    @FXML
    private HBox kinds;

    @FXML
    private TextField filter;

    @FXML
    private Button add;

    @FXML
    private Button remove;

    @FXML
    private Label help;

    @FXML
    private TableView<Integer> rows;

    /** @param shown whether the tab is in view; a large shop's tables are not written out before */
    public DataController(DataModel model, ObservableValue<Boolean> shown) {
        this.model = model;
        this.shown = shown;
    }

    @FXML
    void initialize() {
        Map<TableKind, Toggle> toggles = new EnumMap<>(TableKind.class);
        for (TableKind kind : new TreeSet<>(HELP.keySet())) {
            ToggleButton button = new ToggleButton(kind.title());
            button.setId("table-" + kind.id());
            button.getStyleClass()
                    .addAll(
                            "small",
                            toggles.isEmpty()
                                    ? "left-pill"
                                    : toggles.size() == HELP.size() - 1 ? "right-pill" : "center-pill");
            toggles.put(kind, button);
            kinds.getChildren().add(button);
        }
        Toggles.bind(model.kind(), toggles);
        DataGrid grid = new DataGrid(model, rows);
        help.textProperty().bind(model.kind().map(HELP::get));
        add.disableProperty().bind(model.kind().isEqualTo(TableKind.SETTINGS));
        remove.disableProperty()
                .bind(add.disableProperty()
                        .or(Bindings.isEmpty(rows.getSelectionModel().getSelectedCells())));
        add.setOnAction(event -> grid.addRow());
        remove.setOnAction(event -> grid.removeRows());
        filter.textProperty().subscribe((was, text) -> grid.filterBy(text));
        Stream.<ObservableValue<?>>of(shown, model.kind(), model.changes())
                .forEach(source -> source.subscribe(changed -> {
                    if (shown.getValue()) {
                        grid.refresh();
                    }
                }));
    }
}
