package shopbench.workbench.lessons;

import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import shopbench.io.export.Format;
import shopbench.learn.Lessons;
import shopbench.learn.recording.Lesson;
import shopbench.workbench.common.Views;

/** The tool bar of the Learn tab. */
public final class LessonToolsController {
    private final LessonModel model;
    private final LessonFiles files;

    @FXML
    private ComboBox<Lesson> lesson;

    @FXML
    private ToggleButton predict;

    @FXML
    private Node saveLesson;

    @FXML
    private Node exportLesson;

    public LessonToolsController(LessonModel model, LessonFiles files) {
        this.model = model;
        this.files = files;
    }

    @FXML
    void initialize() {
        lesson.getItems().setAll(Lessons.all());
        lesson.setConverter(Views.labelledBy(Lesson::title));
        lesson.valueProperty().bindBidirectional(model.setup().lesson());
        predict.selectedProperty().bindBidirectional(model.playback().predicting());
        saveLesson.disableProperty().bind(model.playback().reel().map(Optional::isEmpty));
        exportLesson.disableProperty().bind(saveLesson.disableProperty());
    }

    @FXML
    void save() {
        files.save();
    }

    @FXML
    void present() {
        model.presenting().set(true);
    }

    @FXML
    void exportPage() {
        files.exportPage();
    }

    @FXML
    void exportPng() {
        files.exportSlide(Format.PNG);
    }

    @FXML
    void exportSvg() {
        files.exportSlide(Format.SVG);
    }

    @FXML
    void exportGif() {
        files.exportGif();
    }
}
