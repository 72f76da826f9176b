package shopbench.workbench.progress;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import shopbench.io.tables.Field;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.TimeScale;
import shopbench.model.Unit;
import shopbench.workbench.common.Views;

/** The checklist of what should have happened by now. It shows what recording would do before anything is changed. */
public final class ProgressDialog {
    private final ProgressModel model;
    private final Checklist list;
    private final Consumer<String> fromAFile;
    private final Dialog<ButtonType> dialog;
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final BooleanProperty valid = new SimpleBooleanProperty(true);

    @FXML
    private TextField now;

    @FXML
    private TextField filter;

    @FXML
    private CheckBox all;

    @FXML
    private TableView<Integer> checklist;

    @FXML
    private CheckBox optimise;

    @FXML
    private Label outlook;

    private ProgressDialog(ProgressModel model, Checklist list, Consumer<String> fromAFile, Dialog<ButtonType> dialog) {
        this.model = model;
        this.list = list;
        this.fromAFile = fromAFile;
        this.dialog = dialog;
    }

    /** Where the user would rather give a file, {@code fromAFile} is told the present. */
    public static void show(Window owner, ProgressModel model, Checklist list, Consumer<String> fromAFile) {
        Dialog<ButtonType> dialog = Views.dialog(owner, "Record progress");
        ProgressDialog form = new ProgressDialog(model, list, fromAFile, dialog);
        ButtonType accept = new ButtonType("Record", ButtonBar.ButtonData.OK_DONE);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(Views.load("progress", type -> form));
        dialog.getDialogPane().getButtonTypes().addAll(accept, Views.CANCEL);
        Button record = (Button) dialog.getDialogPane().lookupButton(accept);
        // Enter ends an entry in the list, and must not record it all.
        record.setDefaultButton(false);
        record.getStyleClass().add("accent");
        record.disableProperty().bind(form.valid.not());
        dialog.setOnHidden(event -> {
            if (accept.equals(dialog.getResult())) {
                model.apply(list, form.optimise.isSelected());
            }
        });
        dialog.show();
    }

    @FXML
    void initialize() {
        Schedule schedule = list.schedule();
        TimeScale scale = schedule.shop().scale();
        ChecklistCells cells = new ChecklistCells(list, this::edit, revision);
        Views.addColumn(checklist, "Step", 126, schedule.shop()::describe);
        addColumn("Machine", 144, cells::machine);
        Views.addColumn(
                checklist,
                "Planned",
                176,
                operation -> scale.formatTimeBriefly(schedule.start(operation)) + " – "
                        + scale.formatTimeBriefly(schedule.end(operation)));
        addColumn("Status", 172, cells::status);
        addColumn("Actual start", 150, () -> cells.text(Field.ACTUAL_START));
        addColumn("Actual end", 150, () -> cells.text(Field.ACTUAL_END));
        addColumn("Pieces", 66, () -> cells.text(Field.PIECES_DONE));
        addColumn(
                "Remaining"
                        + (scale.unit() == Unit.NONE ? "" : " (" + scale.unit().symbol() + ")"),
                116,
                () -> cells.text(Field.REMAINING));
        checklist.getColumns().forEach(column -> column.setSortable(false));
        now.setText(list.now());
        Stream.<ObservableValue<?>>of(now.textProperty(), filter.textProperty(), all.selectedProperty())
                .forEach(input -> input.subscribe((was, is) -> edit(() -> {})));
        edit(() -> {});
    }

    private void addColumn(String title, double width, Supplier<TableCell<Integer, Integer>> cell) {
        Views.addColumn(checklist, title, width, operation -> operation).setCellFactory(column -> cell.get());
    }

    /** An entry that cannot be read is told of, and its cell goes back to what it had. */
    private void edit(Runnable change) {
        int mine = revision.get() + 1;
        BiConsumer<String, Boolean> tell = (text, possible) -> {
            if (mine == revision.get()) {
                outlook.setText(text);
                outlook.pseudoClassStateChanged(Views.PROBLEM, !possible);
                valid.set(possible);
            }
        };
        try {
            list.setNow(now.getText());
            change.run();
        } catch (Refusal refusal) {
            revision.set(mine);
            tell.accept(refusal.getMessage(), false);
            return;
        }
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        Schedule schedule = list.schedule();
        List<Integer> shown = list.operations(all.isSelected()).stream()
                .filter(operation -> (schedule.shop().describe(operation) + " " + schedule.machineName(operation))
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .toList();
        Views.setRows(checklist, shown);
        revision.set(mine);
        model.foresee(list, text -> tell.accept(text, true), text -> tell.accept(text, false));
    }

    @FXML
    void takeAllAsPlanned() {
        edit(list::takeAllAsPlanned);
    }

    @FXML
    void takeFromAFile() {
        dialog.close();
        fromAFile.accept(list.now());
    }
}
