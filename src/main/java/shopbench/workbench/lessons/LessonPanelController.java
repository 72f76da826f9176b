package shopbench.workbench.lessons;

import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.controlsfx.control.PropertySheet;
import shopbench.solvers.Catalogue;
import shopbench.workbench.common.Choices;
import shopbench.workbench.common.Views;
import shopbench.workbench.solve.SettingItem;

/** The side panel of the Learn tab: the shop and the parameters. */
public final class LessonPanelController {
    private final LessonSetup setup;

    @FXML
    private ComboBox<LessonSetup.Origin> origin;

    @FXML
    private Label lessonSource;

    @FXML
    private Label lessonSelection;

    @FXML
    private Node settingsHeading;

    @FXML
    private PropertySheet lessonSheet;

    public LessonPanelController(LessonSetup setup) {
        this.setup = setup;
    }

    @FXML
    void initialize() {
        origin.setConverter(Views.labelledBy(each -> each.label));
        Choices.bind(origin, setup.origins(), setup.origin(), setup.origin()::set);
        setup.lesson().subscribe(lesson -> {
            String source = Catalogue.find(lesson.solver(), lesson.problemOn(lesson.example()))
                    .spec()
                    .source();
            lessonSource.setText(source);
            lessonSource.setManaged(!source.isEmpty());
            lessonSelection.setText(lesson.script().selection());
            lessonSelection.setManaged(!lessonSelection.getText().isEmpty());
        });
        SettingItem.show(setup.sheet(), lessonSheet);
        settingsHeading.visibleProperty().bind(Bindings.isNotEmpty(setup.sheet()));
    }
}
