package shopbench.workbench.open;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import shopbench.io.Library;
import shopbench.workbench.common.Views;

/** The dialog for picking one of many shops, with a filter. */
public final class ShopPicker {
    private final FilteredList<Library.Entry> entries;

    @FXML
    private TextField filter;

    @FXML
    private TableView<Library.Entry> table;

    private ShopPicker(List<Library.Entry> entries) {
        this.entries = new FilteredList<>(FXCollections.observableArrayList(entries));
    }

    public static void show(Window owner, OpenModel.Choice choice, OpenModel model) {
        ShopPicker picker = new ShopPicker(choice.entries());
        ButtonType open = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Views.dialog(owner, choice.title());
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(Views.load("picker", type -> picker));
        dialog.getDialogPane().getButtonTypes().addAll(open, Views.CANCEL);
        picker.confirmWith((Button) dialog.getDialogPane().lookupButton(open));
        dialog.setOnShown(event -> Platform.runLater(picker.filter::requestFocus));
        dialog.setOnHidden(event -> Platform.runLater(() ->
                model.pick(Optional.ofNullable(picker.table.getSelectionModel().getSelectedItem())
                        .filter(entry -> open.equals(dialog.getResult())))));
        dialog.show();
    }

    @FXML
    void initialize() {
        Views.addColumn(table, "Name", 140, Library.Entry::name);
        Views.addColumn(table, "Kind", 180, entry -> entry.kind().label());
        Views.addColumn(table, "Jobs", 60, Library.Entry::jobs).getStyleClass().add("number");
        Views.addColumn(table, "Machines", 85, Library.Entry::machines)
                .getStyleClass()
                .add("number");
        Views.addColumn(table, "Source", 210, Library.Entry::credit);
        SortedList<Library.Entry> sorted = new SortedList<>(entries);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setItems(sorted);
        filter.textProperty().subscribe(text -> {
            entries.setPredicate(entry -> matches(entry, text));
            int exact = sorted.stream().map(Library.Entry::name).toList().indexOf(text.strip());
            table.getSelectionModel().select(Math.max(0, exact));
            table.scrollTo(Math.max(0, exact));
        });
        filter.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DOWN) {
                table.requestFocus();
            }
        });
    }

    private void confirmWith(Button open) {
        open.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        table.setRowFactory(view -> {
            TableRow<Library.Entry> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                    open.fire();
                }
            });
            return row;
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                open.fire();
            }
        });
    }

    private static boolean matches(Library.Entry entry, String filter) {
        String facts = String.join(
                        " ", entry.name(), entry.kind().label(), entry.jobs() + "x" + entry.machines(), entry.credit())
                .toLowerCase(Locale.ROOT);
        return Pattern.compile("\\s+")
                .splitAsStream(filter.toLowerCase(Locale.ROOT))
                .allMatch(facts::contains);
    }
}
