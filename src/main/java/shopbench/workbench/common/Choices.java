package shopbench.workbench.common;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.ComboBox;

/** Ties a combo box to a model. Only the user's own choice goes back, never the box's reaction to new items. */
public final class Choices<T> {
    private final ComboBox<T> box;
    private boolean following;

    private Choices(ComboBox<T> box) {
        this.box = box;
    }

    public static <T> void bind(
            ComboBox<T> box, ObservableList<T> items, ObservableValue<T> value, Consumer<T> chosen) {
        Choices<T> choices = new Choices<>(box);
        items.subscribe(() -> choices.follow(items, value.getValue()));
        value.subscribe(now -> choices.follow(items, now));
        box.valueProperty().subscribe((was, now) -> {
            if (!choices.following && now != null) {
                chosen.accept(now);
            }
        });
    }

    private void follow(List<T> items, T value) {
        following = true;
        if (!box.getItems().equals(items)) {
            box.setValue(null);
            box.getItems().setAll(items);
        }
        box.setValue(value);
        following = false;
    }
}
