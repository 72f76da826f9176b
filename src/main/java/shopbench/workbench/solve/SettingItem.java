package shopbench.workbench.solve;

import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.PropertyEditor;
import shopbench.search.Parameter;
import shopbench.workbench.common.Views;

/** A setting as the parameter sheet shows it: a field, and below it the help, or the range if the value is outside. */
public final class SettingItem implements PropertySheet.Item {
    static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final Setting setting;
    private final Parameter<?> parameter;
    private final Control field;
    private final Label help = new Label();
    // The setting outlives the sheet's items, and must not keep them alive.
    private final InvalidationListener validate = text -> validate();

    private SettingItem(Setting setting) {
        this.setting = setting;
        parameter = setting.parameter();
        field = parameter.choices().isEmpty() ? textField(setting) : choiceBox(setting);
        field.setId("setting-" + parameter.key());
        field.setMaxWidth(Double.MAX_VALUE);
        field.setAccessibleText(getName());
        field.setAccessibleHelp(setting.wording().help());
        help.getStyleClass().add("help");
        help.setWrapText(true);
        setting.text().addListener(new WeakInvalidationListener(validate));
        validate();
    }

    /** Keeps the sheet filled with those settings. */
    public static void show(ObservableList<Setting> settings, PropertySheet sheet) {
        Runnable fill = () ->
                sheet.getItems().setAll(settings.stream().map(SettingItem::new).toList());
        sheet.setPropertyEditorFactory(item -> ((SettingItem) item).editor());
        settings.subscribe(fill);
        fill.run();
    }

    private static Control textField(Setting setting) {
        TextField text = new TextField();
        text.textProperty().bindBidirectional(setting.text());
        return text;
    }

    private static Control choiceBox(Setting setting) {
        ComboBox<String> box = new ComboBox<>(
                FXCollections.observableArrayList(setting.parameter().choices()));
        box.setConverter(Views.labelledBy(choice -> setting.wording().choices().getOrDefault(choice, choice)));
        box.valueProperty().bindBidirectional(setting.text());
        return box;
    }

    private void validate() {
        boolean valid = setting.isValid();
        help.setText(valid ? setting.wording().help() : "Give " + parameter.range() + ".");
        help.pseudoClassStateChanged(DANGER, !valid);
        field.pseudoClassStateChanged(DANGER, !valid);
    }

    PropertyEditor<String> editor() {
        VBox box = new VBox(field, help);
        box.getStyleClass().add("setting");
        return new PropertyEditor<>() {
            @Override
            public Node getEditor() {
                return box;
            }

            @Override
            public String getValue() {
                return setting.text().get();
            }

            @Override
            public void setValue(String value) {
                setting.text().set(value);
            }
        };
    }

    @Override
    public Class<?> getType() {
        return String.class;
    }

    @Override
    public String getCategory() {
        return "";
    }

    @Override
    public String getName() {
        return setting.wording().name();
    }

    @Override
    public String getDescription() {
        return "Give " + parameter.range() + ". Default: " + parameter.defaultText() + ".";
    }

    @Override
    public Object getValue() {
        return setting.text().get();
    }

    @Override
    public void setValue(Object value) {
        setting.text().set(value.toString());
    }

    @Override
    public Optional<ObservableValue<?>> getObservableValue() {
        return Optional.of(setting.text());
    }
}
