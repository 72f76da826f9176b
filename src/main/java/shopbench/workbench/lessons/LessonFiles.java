package shopbench.workbench.lessons;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BiConsumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import shopbench.chart.Theme;
import shopbench.io.Exports;
import shopbench.io.Format;
import shopbench.io.Gif;
import shopbench.learn.Bookmark;
import shopbench.learn.Slide;
import shopbench.model.Refusal;
import shopbench.search.StopSignal;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.Messages;
import shopbench.workbench.common.Saver;

/** Saves and opens lessons, and exports their slides. Pictures are on white and of one size, whatever the window's. */
public final class LessonFiles {
    /** A longer film is thinned evenly, so that its GIF stays a few megabytes. */
    private static final int MOST_GIF_FRAMES = 120;

    private static final Duration GIF_FRAME = Duration.ofMillis(1200);

    private final LessonModel model;
    private final Messages messages;
    private final Background background;
    private final Saver saver;
    private final ReadOnlyBooleanWrapper writingGif = new ReadOnlyBooleanWrapper();
    private StopSignal stop = new StopSignal();

    public LessonFiles(LessonModel model, Saver saver) {
        this.model = model;
        this.saver = saver;
        messages = saver.messages();
        background = saver.background();
    }

    /** {@code opened} runs once the file has been read. */
    public void open(Path file, Runnable opened) {
        background.run(
                () -> Bookmark.read(file),
                bookmark -> {
                    model.open(bookmark);
                    opened.run();
                },
                messages::fail);
    }

    public void save() {
        write(Bookmark.ENDING, (slide, file) -> new Bookmark(slide.take(), slide.step(), slide.selected()).write(file));
    }

    public void exportSlide(Format format) {
        write(format.id(), Exports::write);
    }

    public void exportGif() {
        StopSignal mine = new StopSignal();
        stop = mine;
        write("gif", (slide, file) -> {
            int count = Math.min(MOST_GIF_FRAMES, slide.film().length());
            try {
                Gif.write(
                        file,
                        count,
                        index -> {
                            if (mine.isRaised()) {
                                throw new Refusal("The GIF was stopped, and not written.");
                            }
                            background.window().execute(() -> {
                                writingGif.set(true);
                                messages.status().set("Writing frame " + (index + 1) + " of " + count + "…");
                            });
                            return slide.at(index * (slide.film().length() - 1) / Math.max(1, count - 1));
                        },
                        GIF_FRAME);
            } finally {
                background.window().execute(() -> writingGif.set(false));
            }
        });
    }

    ReadOnlyBooleanProperty writingGif() {
        return writingGif.getReadOnlyProperty();
    }

    void stopGif() {
        stop.raise();
    }

    private void write(String ending, BiConsumer<Slide, Path> writer) {
        model.playback().playing().set(false);
        model.playback()
                .slide(Theme.LIGHT, Slide.USUAL_WIDTH, Slide.USUAL_HEIGHT)
                .ifPresent(slide -> saver.save(slide.take().lesson().id(), ending, file -> writer.accept(slide, file)));
    }
}
