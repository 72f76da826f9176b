package shopbench.workbench.lessons;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.film.Slide;
import shopbench.learn.lessons.ChallengeLesson;
import shopbench.workbench.common.Surface;
import shopbench.workbench.common.Views;

/** The slide: it paints the playback, and takes clicks, and the keys that the bar below it has no use for. */
public final class SlideController {
    /** The chart that is dragged has the Plan tab's small type. */
    private static final double LARGER_CHART = 1.35;

    private static final Duration MOVEMENT = Duration.seconds(1.1);
    private static final double REACH = 8;

    private final LessonModel model;
    private final Playback playback;
    private final ChallengeChart challenge;
    private final ObservableValue<Theme> theme;
    private List<Board.Spot> spots = List.of();
    private final DoubleProperty phase = new SimpleDoubleProperty(1);
    private final Timeline movement = new Timeline(
            new KeyFrame(Duration.ZERO, new KeyValue(phase, 0)),
            new KeyFrame(MOVEMENT, new KeyValue(phase, 1, Interpolator.EASE_BOTH)));
    private double zoom = 1;

    @FXML
    private Region slideFrame;

    @FXML
    private Surface slide;

    @FXML
    private Surface ownChart;

    @FXML
    private Node waiting;

    @FXML
    private ProgressBar recorded;

    @FXML
    private Node refused;

    @FXML
    private Label objection;

    @FXML
    private Node transport;

    public SlideController(LessonModel model, ChallengeChart challenge, ObservableValue<Theme> theme) {
        this.model = model;
        this.challenge = challenge;
        this.theme = theme;
        playback = model.playback();
    }

    @FXML
    void initialize() {
        slide.setPainter(this::paintSlide);
        ownChart.setPainter((pen, width, height) -> challenge.paint(pen, width, height, theme.getValue()));
        playback.onChange(() -> {
            movement.stop();
            phase.set(1);
            refresh();
        });
        playback.onMovement(() -> {
            phase.set(0);
            movement.playFromStart();
            movement.setRate(playback.speed().get());
        });
        phase.subscribe(slide::repaint);
        challenge.gantt().onChange(ownChart::repaint);
        Stream.<ObservableValue<?>>of(theme, slide.widthProperty(), slide.heightProperty())
                .forEach(source -> source.subscribe(changed -> refresh()));
        model.presenting().subscribe((was, now) -> slide.requestFocus());
        playback.onChange(this::offerFocus);
        transport.addEventFilter(MouseEvent.MOUSE_CLICKED, click -> offerFocus());
        transport.addEventFilter(ComboBox.ON_HIDDEN, choice -> offerFocus());
        Stream.of(slide, ownChart)
                .forEach(surface -> surface.focusVisibleProperty()
                        .subscribe(visible -> slideFrame.pseudoClassStateChanged(Views.KEYBOARD, visible)));
        new ChallengeInput(ownChart, challenge, slide).connect(() -> LARGER_CHART * zoom);
        refused.visibleProperty().bind(model.objection().isNotEmpty());
        objection.textProperty().bind(model.objection());
        showSlowRecordings();
    }

    /** The keys should work at once, unless the viewer is typing, choosing or finding a way by keyboard. */
    private void offerFocus() {
        Node focused = slide.getScene().getFocusOwner();
        boolean busy = focused instanceof TextField || (focused instanceof ComboBox<?> list && list.isShowing());
        if (!busy && !ownChart.isFocused() && (focused == null || !focused.isFocusVisible())) {
            slide.requestFocus();
        }
    }

    /** Most take a blink, and a progress bar would only flicker. */
    private void showSlowRecordings() {
        PauseTransition patience = new PauseTransition(Duration.millis(300));
        patience.setOnFinished(event -> waiting.setVisible(model.recording().get()));
        model.recording().subscribe(recording -> {
            waiting.setVisible(false);
            patience.playFromStart();
        });
        // A bar with no figure animates, even unseen.
        recorded.progressProperty()
                .bind(Bindings.when(waiting.visibleProperty())
                        .then(model.progress())
                        .otherwise(0));
    }

    private void refresh() {
        zoom = Math.max(0.1, Math.min(slide.getWidth() / Slide.USUAL_WIDTH, slide.getHeight() / Slide.LEAST_HEIGHT));
        slide.setZoom(zoom);
        ownChart.setZoom(LARGER_CHART * zoom);
        ownChart.setVisible(challenge.isInPlay());
        playback.slide(
                        theme.getValue(),
                        (int) Math.ceil(slide.getWidth() / zoom),
                        (int) Math.ceil(slide.getHeight() / zoom),
                        1)
                .ifPresent(shown -> {
                    Rectangle2D area = shown.pictureArea();
                    ownChart.resizeRelocate(
                            Math.floor(zoom * area.getX()),
                            Math.floor(zoom * area.getY()),
                            Math.ceil(zoom * area.getWidth()),
                            Math.ceil(zoom * area.getHeight() * ChallengeLesson.CHART));
                    slide.setAccessibleText(shown.words());
                });
    }

    private void paintSlide(Pen pen, int width, int height) {
        pen.box(0, 0, width, height, theme.getValue().paper);
        spots = playback.slide(theme.getValue(), width, height, phase.get())
                .map(shown -> shown.draw(pen))
                .orElse(List.of());
    }

    private Optional<Board.Spot> spotAt(MouseEvent event) {
        double x = event.getX() / zoom;
        double y = event.getY() / zoom;
        return spots.stream()
                .filter(spot -> spot.area().intersects(x - REACH, y - REACH, 2 * REACH, 2 * REACH))
                .min(Comparator.<Board.Spot, Boolean>comparing(
                                spot -> !spot.area().contains(x, y))
                        .thenComparingDouble(spot -> Math.hypot(
                                spot.area().getCenterX() - x, spot.area().getCenterY() - y)));
    }

    @FXML
    void select(MouseEvent event) {
        slide.requestFocus();
        if (playback.moment().get().isAsked()) {
            spotAt(event).ifPresent(option -> playback.answer(option.id()));
        } else {
            playback.playing().set(false);
            playback.select(spotAt(event).map(Board.Spot::id).orElse(Board.NOTHING));
        }
        // The tabs would take the focus.
        event.consume();
    }

    @FXML
    void hover(MouseEvent event) {
        slide.setCursor(spotAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    }

    /** A presenter's clicker sends Page Down and Page Up, so those step too. */
    @FXML
    void key(KeyEvent event) {
        if (event.isShortcutDown() && event.getCode() == KeyCode.Z) {
            model.setup().takeBack();
            event.consume();
        }
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case RIGHT, PAGE_DOWN -> move(1, event.isShiftDown());
            case LEFT, PAGE_UP -> move(-1, event.isShiftDown());
            case HOME -> playback.stepBy(-playback.length());
            case END -> playback.stepBy(playback.length());
            case SPACE -> playback.playOrPause();
            case P -> playback.predicting().set(!playback.predicting().get());
            case DIGIT1, NUMPAD1 -> playback.answer(0);
            case DIGIT2, NUMPAD2 -> playback.answer(1);
            case DIGIT3, NUMPAD3 -> playback.answer(2);
            case DIGIT4, NUMPAD4 -> playback.answer(3);
            case DOWN -> selectNext(1);
            case UP -> selectNext(-1);
            case ESCAPE -> {
                playback.select(Board.NOTHING);
                model.presenting().set(false);
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void move(int direction, boolean far) {
        if (far) {
            playback.skip(direction);
        } else {
            playback.stepBy(direction);
        }
    }

    private void selectNext(int direction) {
        List<Integer> ids = spots.stream().map(Board.Spot::id).distinct().toList();
        int at = ids.indexOf(playback.moment().get().selected());
        if (!ids.isEmpty() && !playback.moment().get().isAsked()) {
            playback.select(ids.get(Math.floorMod(at < 0 ? Math.min(0, direction) : at + direction, ids.size())));
        }
    }

    @FXML
    void cancel() {
        model.cancel();
    }

    @FXML
    void useExample() {
        if (model.setup().origin().get() == LessonSetup.Origin.EXAMPLE) {
            model.record();
        } else {
            model.setup().origin().set(LessonSetup.Origin.EXAMPLE);
        }
    }
}
