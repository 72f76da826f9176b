package shopbench.workbench.common;

import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;

/** Ties a row of toggles to a property, so that exactly one is always on. */
public final class Toggles {
    private Toggles() {}

    public static <T> void bind(ObjectProperty<T> property, Map<T, Toggle> toggles) {
        ToggleGroup group = new ToggleGroup();
        toggles.values().forEach(toggle -> toggle.setToggleGroup(group));
        property.subscribe(value -> group.selectToggle(toggles.get(value)));
        toggles.forEach((value, toggle) -> toggle.selectedProperty().subscribe((was, selected) -> {
            if (selected) {
                property.set(value);
            }
        }));
        // A click on the button that is on would leave none on.
        toggles.values().stream()
                .filter(ToggleButton.class::isInstance)
                .map(ToggleButton.class::cast)
                .forEach(button -> button.setOnAction(event -> button.setSelected(true)));
    }
}
