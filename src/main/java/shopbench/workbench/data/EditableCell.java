package shopbench.workbench.data;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A cell that, as in a spreadsheet, keeps what was typed when the focus leaves it. Only Escape discards it. */
final class EditableCell extends TableCell<Integer, String> {
    /** Takes what was typed, and the key that ended it if one did. */
    interface Sink {
        void accept(int row, String text, Optional<KeyEvent> key);
    }

    private final TextField field = new TextField();
    private final Supplier<Optional<String>> firstTyped;
    private final Sink sink;
    /** The row being edited. A cell is given other rows as the table scrolls. */
    private OptionalInt row = OptionalInt.empty();

    EditableCell(Supplier<Optional<String>> firstTyped, Sink sink) {
        this.firstTyped = firstTyped;
        this.sink = sink;
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.UP, KeyCode.DOWN, KeyCode.ESCAPE)
                    .contains(event.getCode())) {
                event.consume();
                row = event.getCode() == KeyCode.ESCAPE ? OptionalInt.empty() : row;
                finish(Optional.of(event));
            }
        });
        field.focusedProperty().subscribe((was, focused) -> {
            if (!focused && row.isPresent()) {
                finish(Optional.empty());
            }
        });
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (isEditing() && row.isEmpty()) {
            Optional<String> typed = firstTyped.get();
            field.setAccessibleText(getTableColumn().getText());
            field.setText(typed.orElse(getItem()));
            setGraphic(field);
            setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            // Until it has a skin it would lose the keys that follow at once.
            field.applyCss();
            field.requestFocus();
            field.selectRange(typed.isPresent() ? field.getLength() : 0, field.getLength());
            row = OptionalInt.of(getTableView().getItems().get(getIndex()));
        }
    }

    private void finish(Optional<KeyEvent> key) {
        OptionalInt edited = row;
        row = OptionalInt.empty();
        if (key.isPresent()) {
            getTableView().requestFocus();
        }
        cancelEdit();
        edited.ifPresent(index -> sink.accept(index, field.getText(), key));
    }

    @Override
    public void cancelEdit() {
        super.cancelEdit();
        if (row.isPresent()) {
            // The table has ended the edit, and must not be changed while it does.
            int edited = row.getAsInt();
            String text = field.getText();
            row = OptionalInt.empty();
            Platform.runLater(() -> sink.accept(edited, text, Optional.empty()));
        }
        setGraphic(null);
        setContentDisplay(ContentDisplay.TEXT_ONLY);
    }

    @Override
    protected void updateItem(@Nullable String item, boolean empty) {
        super.updateItem(item, empty);
        setText(empty ? "" : item);
    }
}
