package shopbench.workbench.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import javafx.util.Callback;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Loads the FXML views and dresses dialogs. */
public final class Views {
    /** JavaFX's own would follow the computer's language. */
    public static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);

    public static final ButtonType CLOSE = new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE);

    public static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");
    public static final PseudoClass KEYBOARD = PseudoClass.getPseudoClass("keyboard");

    private Views() {}

    public static URL resource(String path) {
        return Objects.requireNonNull(Views.class.getResource(path), path);
    }

    public static String stylesheet() {
        return resource("/shopbench/shopbench.css").toExternalForm();
    }

    public static Parent load(String name, Callback<Class<?>, Object> controllers) {
        FXMLLoader loader = new FXMLLoader(resource("/shopbench/views/" + name + ".fxml"), new KeyNames());
        loader.setControllerFactory(controllers);
        try {
            return loader.load();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    public static Dialog<ButtonType> dialog(Window owner, String title) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        return dialog;
    }

    /** Shows something that is only to be read. */
    public static void present(Window owner, String title, Node content) {
        Dialog<ButtonType> dialog = dialog(owner, title);
        dialog.setResizable(true);
        StackPane padded = new StackPane(content);
        padded.getStyleClass().add("form");
        dialog.getDialogPane().setContent(padded);
        dialog.getDialogPane().getButtonTypes().add(CLOSE);
        dialog.show();
    }

    /** A node that is not shown takes no room. */
    public static void showWhile(Node node, ObservableValue<Boolean> shown) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(node.visibleProperty());
    }

    /** A label that shows names as they are, underscores included. */
    public static Label label(String text, String style) {
        Label label = new Label(text);
        label.setMnemonicParsing(false);
        label.getStyleClass().add(style);
        return label;
    }

    /** Shows a choice's items by their labels. */
    public static <T> StringConverter<T> labelledBy(Function<T, String> label) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("These choices cannot be typed");
            }
        };
    }

    /** The text is shown as it is, underscores included. */
    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A table that has those rows already is left alone, and so keeps its selection. */
    public static <R> void setRows(TableView<R> table, List<R> rows) {
        if (!rows.equals(table.getItems())) {
            table.getItems().setAll(rows);
        }
    }

    /** Adds a column that shows one fact of each row. The columns share the table's width. */
    public static <R, T> TableColumn<R, T> addColumn(
            TableView<R> table, String title, double width, Function<R, T> fact) {
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        return addFixedColumn(table, title, width, fact);
    }

    /** As {@link #addColumn}, in a table that scrolls sideways. */
    public static <R, T> TableColumn<R, T> addFixedColumn(
            TableView<R> table, String title, double width, Function<R, T> fact) {
        TableColumn<R, T> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(fact.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setReorderable(false);
        table.getColumns().add(column);
        return column;
    }
}
