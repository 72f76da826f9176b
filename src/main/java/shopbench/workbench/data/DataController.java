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
import shopbench.workbench.common.Views;

/** The Data tab: a choice of table, a line on what it means, and its grid. */
public final class DataController {
    private static final String OF_A_STEP =
            "One takes Setup time + Quantity × Duration + Total time, and then its Wait. Mill 1|Mill 2 are alternatives. After is like 20|30 or none. Whole = yes forbids a pause.";

    private static final Map<TableKind, String> HELP = Map.of(
            TableKind.JOBS,
            "A job with a Part and no steps of its own takes that part's routing. Goes into names an assembly, such as WO-7 or WO-7 step 30. A date alone is the start of that day for Release, and its end for Due.",
            TableKind.ROUTES,
            "A job's own steps. " + OF_A_STEP + " Override = yes changes one step of a routing for this job alone.",
            TableKind.ROUTINGS,
            "A part's steps, for every job of that part that has not started them. " + OF_A_STEP,
            TableKind.MACHINES,
            "Count 2 makes Lathe 1 and Lathe 2; unlimited is an outside process. A step may name a Group. Operator is who may attend, such as Setter A|Setter B, throughout or with Attended = setup for the setup time.",
            TableKind.OPERATORS,
            "The people whom machines and steps name under Operator. They have Shifts and Downtime under their own names. A new name is carried through all tables.",
            TableKind.SHIFTS,
            "* is every machine or person without weekly rows of their own; with none, they are always there. Break is like 12:00-12:30. A date or 2027-03-06 to 2027-03-07 under Days adds overtime.",
            TableKind.DOWNTIME,
            "Holidays, services, breakdowns and absences. * is every machine and person, but no outside process. A date alone in To includes that day.",
            TableKind.SETUPS,
            "The time to change from one family of jobs to another. * is any other family, or every machine without rows of its own.",
            TableKind.PROGRESS,
            "What has happened: Status is done or started. A started step goes on at now for Remaining, or else for what Pieces done or the clock leaves. Plan > Record progress fills this in.",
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
        help.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.whatIsMissing() + HELP.get(model.kind().get()), model.kind(), model.draft()));
        model.draft().subscribe(row -> help.pseudoClassStateChanged(Views.PROBLEM, row.isPresent()));
        add.disableProperty().bind(model.kind().isEqualTo(TableKind.SETTINGS));
        remove.disableProperty()
                .bind(add.disableProperty()
                        .or(Bindings.isEmpty(rows.getSelectionModel().getSelectedCells())));
        add.setOnAction(event -> grid.addRow());
        remove.setOnAction(event -> grid.removeRows());
        filter.textProperty().subscribe((was, text) -> grid.filterBy(text));
        Stream.<ObservableValue<?>>of(shown, model.kind(), model.draft(), model.changes())
                .forEach(source -> source.subscribe(changed -> {
                    if (shown.getValue()) {
                        grid.refresh();
                    }
                }));
    }
}
