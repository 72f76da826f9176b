package shopbench.workbench.lessons;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import shopbench.learn.Bookmark;
import shopbench.learn.film.Moment;
import shopbench.learn.lessons.ChallengeLesson;
import shopbench.learn.recording.Take;
import shopbench.model.Refusal;
import shopbench.search.StopSignal;
import shopbench.workbench.common.Background;
import shopbench.workbench.document.DocumentModel;

/** Records what the setup asks for in the background, and hands it to the playback. Nothing is recorded while the tab is hidden. */
public final class LessonModel {
    private final LessonSetup setup;
    private final Playback playback = new Playback();
    private final Background background;
    private final ObservableValue<Boolean> shown;
    private final ReadOnlyBooleanWrapper recording = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper objection = new ReadOnlyStringWrapper("");
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private StopSignal stop = new StopSignal();
    private boolean stale = true;

    public LessonModel(DocumentModel document, Background background, ObservableValue<Boolean> shown) {
        this.background = background;
        this.shown = shown;
        setup = new LessonSetup(document);
        setup.onChange(() -> {
            stale = true;
            catchUp();
        });
        shown.subscribe(visible -> {
            playback.playing().set(false);
            presenting.set(presenting.get() && visible);
            catchUp();
        });
    }

    public LessonSetup setup() {
        return setup;
    }

    public Playback playback() {
        return playback;
    }

    public ReadOnlyBooleanProperty recording() {
        return recording.getReadOnlyProperty();
    }

    /** From 0 to 1, or negative while that is not known. */
    ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    /** Why there is nothing to watch; or empty. */
    public ReadOnlyStringProperty objection() {
        return objection.getReadOnlyProperty();
    }

    /** Whether the slide fills the screen, in large type. */
    public BooleanProperty presenting() {
        return presenting;
    }

    private void catchUp() {
        if (stale && shown.getValue()) {
            record();
        }
    }

    /** A changed parameter plays at once. Another lesson waits at its opening, and hints wait to be asked for. */
    void record() {
        try {
            Take take = setup.take();
            boolean again = playback.reel()
                    .get()
                    .filter(reel -> reel.take().lesson().equals(take.lesson()))
                    .isPresent();
            record(take, reel -> {
                playback.show(
                        Optional.of(reel), Moment.at(again ? reel.film().deeds().get(0) : 0));
                playback.playing().set(again && shown.getValue() && !(take.lesson() instanceof ChallengeLesson));
            });
        } catch (Refusal unsuitable) {
            giveUp(String.valueOf(unsuitable.getMessage()));
        }
    }

    void open(Bookmark bookmark) {
        setup.restore(bookmark.take());
        record(bookmark.take(), reel -> playback.show(Optional.of(reel), bookmark.momentIn(reel.film())));
    }

    private void record(Take take, Consumer<Playback.Reel> show) {
        stop.raise();
        StopSignal mine = new StopSignal();
        stop = mine;
        stale = false;
        playback.playing().set(false);
        if (playback.reel()
                .get()
                .filter(reel -> !reel.take().lesson().equals(take.lesson()))
                .isPresent()) {
            playback.show(Optional.empty(), Moment.at(0));
        }
        objection.set("");
        progress.set(-1);
        recording.set(true);
        Consumer<Runnable> unlessOvertaken = action -> {
            if (!mine.isRaised()) {
                action.run();
            }
        };
        background.run(
                () -> take.record(
                        mine,
                        share -> background.window().execute(() -> unlessOvertaken.accept(() -> progress.set(share)))),
                film -> unlessOvertaken.accept(() -> {
                    show.accept(new Playback.Reel(take, film));
                    recording.set(false);
                }),
                thrown -> unlessOvertaken.accept(() -> giveUp(
                        thrown instanceof Refusal refusal
                                ? refusal.getMessage()
                                : "It could not be recorded: " + thrown)));
    }

    public void cancel() {
        if (recording.get()) {
            giveUp("The recording was stopped.");
        }
    }

    private void giveUp(String why) {
        stop.raise();
        stale = false;
        playback.show(Optional.empty(), Moment.at(0));
        objection.set(why);
        recording.set(false);
    }
}
