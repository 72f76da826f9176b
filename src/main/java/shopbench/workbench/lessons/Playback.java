package shopbench.workbench.lessons;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import shopbench.chart.Theme;
import shopbench.learn.film.Film;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Moment;
import shopbench.learn.film.Slide;
import shopbench.learn.recording.Take;

/** A recorded lesson and the viewer's place in it. */
public final class Playback {
    /** A film, and what it was recorded from. */
    public record Reel(Take take, Film film) {}

    private final ReadOnlyObjectWrapper<Optional<Reel>> reel = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Moment> moment = new ReadOnlyObjectWrapper<>(Moment.at(0));
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty predicting = new SimpleBooleanProperty();
    private final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);
    private Runnable movementBegins = () -> {};
    private boolean resumesAfterTheAnswer;

    Playback() {
        predicting.subscribe((was, now) -> {
            if (moment.get().isAsked()) {
                answer(Moment.NOT_ASKED);
            }
        });
    }

    public ReadOnlyObjectProperty<Optional<Reel>> reel() {
        return reel.getReadOnlyProperty();
    }

    /** It is always at rest: the movement is the view's. */
    public ReadOnlyObjectProperty<Moment> moment() {
        return moment.getReadOnlyProperty();
    }

    /** From 0. */
    public int step() {
        return moment.get().step();
    }

    public BooleanProperty playing() {
        return playing;
    }

    /** Whether a deciding step asks first what will happen. */
    public BooleanProperty predicting() {
        return predicting;
    }

    ObjectProperty<Double> speed() {
        return speed;
    }

    int length() {
        return reel.get().map(shown -> shown.film().length()).orElse(1);
    }

    private Optional<Frame> frame(int step) {
        return reel.get().map(shown -> shown.film().frame(step));
    }

    void show(Optional<Reel> next, Moment at) {
        playing.set(false);
        // Every film has a first frame, so no listener meets a step that is past the end.
        moment.set(Moment.at(0));
        reel.set(next);
        moment.set(at);
    }

    void goTo(int wanted) {
        moment.set(Moment.at(Math.max(0, Math.min(length() - 1, wanted))));
    }

    /** A spot of the picture, or {@link Board#NOTHING}. */
    void select(int spot) {
        moment.set(moment.get().selecting(spot));
    }

    /** By hand, which pauses. */
    void stepBy(int steps) {
        playing.set(false);
        resumesAfterTheAnswer = false;
        if (steps == 1) {
            advance();
        } else {
            goTo(step() + steps);
        }
    }

    /** To where the next pass or generation begins, or with -1 the one before; failing that, to the end or the start. */
    void skip(int direction) {
        TreeSet<Integer> marks = new TreeSet<>(List.of(0, length() - 1));
        reel.get().ifPresent(shown -> marks.addAll(shown.film().chapters()));
        playing.set(false);
        goTo(Objects.requireNonNullElse(direction > 0 ? marks.higher(step()) : marks.lower(step()), step()));
    }

    void playOrPause() {
        if (moment.get().isAsked()) {
            resumesAfterTheAnswer = true;
            answer(Moment.NOT_ASKED);
            return;
        }
        if (!playing.get() && step() == length() - 1) {
            goTo(0);
        }
        playing.set(!playing.get() && length() > 1);
    }

    /** One step on, which is also the clock's beat. A question stops the clock, and the next step passes it by. */
    void advance() {
        if (moment.get().isAsked()) {
            answer(Moment.NOT_ASKED);
        } else if (step() < length() - 1) {
            resumesAfterTheAnswer = playing.get();
            Moment next = Moment.at(step() + 1);
            if (predicting.get()
                    && frame(next.step()).flatMap(Frame::prediction).isPresent()) {
                playing.set(false);
                moment.set(next.guessing(Moment.ASKED));
            } else {
                reveal(next);
            }
        }
    }

    /** Does nothing unless a question with that option is open. */
    void answer(int option) {
        if (moment.get().isAsked()
                && frame(step())
                        .flatMap(Frame::prediction)
                        .filter(asked -> option < asked.options().size())
                        .isPresent()) {
            reveal(moment.get().guessing(option));
        }
    }

    private void reveal(Moment next) {
        moment.set(next);
        playing.set(resumesAfterTheAnswer && step() < length() - 1);
        if (frame(step()).filter(Frame::moves).isPresent()) {
            movementBegins.run();
        }
    }

    Optional<Slide> slide(Theme theme, int width, int height, double phase) {
        return reel.get().map(shown -> new Slide(shown.film(), moment.get().atPhase(phase), theme, width, height));
    }

    /** Calls back whenever the slide would look different. */
    void onChange(Runnable callback) {
        Stream.<ObservableValue<?>>of(reel, moment)
                .forEach(property -> property.subscribe((was, now) -> callback.run()));
    }

    /** Calls back when a step that moves has been reached from the one before. */
    void onMovement(Runnable callback) {
        movementBegins = callback;
    }
}
