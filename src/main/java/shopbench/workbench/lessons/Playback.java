package shopbench.workbench.lessons;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import shopbench.chart.Theme;
import shopbench.learn.Board;
import shopbench.learn.Film;
import shopbench.learn.Slide;
import shopbench.learn.Take;

/** A recorded lesson and the viewer's place in it. */
public final class Playback {
    /** A film, and what it was recorded from. */
    public record Reel(Take take, Film film) {}

    private final ReadOnlyObjectWrapper<Optional<Reel>> reel = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper step = new ReadOnlyIntegerWrapper();
    private final IntegerProperty selected = new SimpleIntegerProperty(Board.NOTHING);
    private final BooleanProperty playing = new SimpleBooleanProperty();

    public ReadOnlyObjectProperty<Optional<Reel>> reel() {
        return reel.getReadOnlyProperty();
    }

    /** From 0. */
    public ReadOnlyIntegerProperty step() {
        return step.getReadOnlyProperty();
    }

    /** A spot of the picture, or {@link Board#NOTHING}. */
    public IntegerProperty selected() {
        return selected;
    }

    public BooleanProperty playing() {
        return playing;
    }

    int length() {
        return reel.get().map(shown -> shown.film().length()).orElse(1);
    }

    void show(Optional<Reel> next, int at, int spot) {
        playing.set(false);
        // Every film has a first frame, so no listener meets a step that is past the end.
        step.set(0);
        selected.set(spot);
        reel.set(next);
        goTo(at);
    }

    void goTo(int wanted) {
        step.set(Math.max(0, Math.min(length() - 1, wanted)));
    }

    /** By hand, which pauses. */
    void stepBy(int steps) {
        playing.set(false);
        goTo(step.get() + steps);
    }

    /** To where the next pass or generation begins, or with -1 the one before; failing that, to the end or the start. */
    void skip(int direction) {
        TreeSet<Integer> marks = new TreeSet<>(List.of(0, length() - 1));
        reel.get().ifPresent(shown -> marks.addAll(shown.film().chapters()));
        playing.set(false);
        goTo(Objects.requireNonNullElse(
                direction > 0 ? marks.higher(step.get()) : marks.lower(step.get()), step.get()));
    }

    void playOrPause() {
        if (!playing.get() && step.get() == length() - 1) {
            goTo(0);
        }
        playing.set(!playing.get() && length() > 1);
    }

    /** The clock's beat while it plays. */
    void advance() {
        goTo(step.get() + 1);
        playing.set(playing.get() && step.get() < length() - 1);
    }

    Optional<Slide> slide(Theme theme, int width, int height) {
        return reel.get()
                .map(shown -> new Slide(shown.take(), shown.film(), step.get(), selected.get(), theme, width, height));
    }

    /** Calls back whenever the slide would look different. */
    void onChange(Runnable callback) {
        Stream.<ObservableValue<?>>of(reel, step, selected)
                .forEach(property -> property.subscribe((was, now) -> callback.run()));
    }
}
