package shopbench.workbench.lessons;

import java.math.BigDecimal;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shopbench.workbench.common.Views;

/** The bar below the slide: play, pause, step, the timeline and the speed. */
public final class TransportController {
    private static final double SECONDS_A_STEP = 3;

    private final LessonModel model;
    private final Playback playback;

    @FXML
    private Button play;

    @FXML
    private FontIcon playIcon;

    @FXML
    private Slider timeline;

    @FXML
    private Label position;

    @FXML
    private ComboBox<Double> speed;

    @FXML
    private Button leave;

    public TransportController(LessonModel model) {
        this.model = model;
        playback = model.playback();
    }

    @FXML
    void initialize() {
        Timeline clock = new Timeline(new KeyFrame(Duration.seconds(SECONDS_A_STEP), beat -> playback.advance()));
        clock.setCycleCount(Animation.INDEFINITE);
        speed.getItems().setAll(List.of(0.5, 1.0, 2.0, 4.0, 10.0, 25.0));
        speed.setConverter(Views.labelledBy(
                rate -> BigDecimal.valueOf(rate).stripTrailingZeros().toPlainString() + "×"));
        speed.valueProperty().bindBidirectional(playback.speed());
        speed.valueProperty().subscribe(rate -> clock.setRate(rate));
        playback.playing().subscribe(playing -> {
            playIcon.setIconCode(playing ? Feather.PAUSE : Feather.PLAY);
            play.setAccessibleText(playing ? "Pause" : "Play");
            if (playing) {
                clock.playFromStart();
            } else {
                clock.stop();
            }
        });
        timeline.valueProperty().subscribe((was, now) -> {
            int wanted = (int) Math.round(now.doubleValue());
            if (wanted != playback.step()) {
                playback.goTo(wanted);
            }
        });
        playback.onChange(this::follow);
        follow();
        leave.visibleProperty().bind(model.presenting());
        leave.managedProperty().bind(model.presenting());
    }

    private void follow() {
        timeline.setMax(Math.max(1, playback.length() - 1));
        if (!timeline.isValueChanging()) {
            timeline.setValue(playback.step());
        }
        position.setText(playback.reel().get().isEmpty() ? "" : (playback.step() + 1) + " / " + playback.length());
    }

    @FXML
    void playOrPause() {
        playback.playOrPause();
    }

    @FXML
    void back() {
        playback.stepBy(-1);
    }

    @FXML
    void forward() {
        playback.stepBy(1);
    }

    @FXML
    void skipBack() {
        playback.skip(-1);
    }

    @FXML
    void skipForward() {
        playback.skip(1);
    }

    @FXML
    void leave() {
        model.presenting().set(false);
    }
}
