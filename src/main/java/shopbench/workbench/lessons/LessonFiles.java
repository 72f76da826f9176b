package shopbench.workbench.lessons;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleConsumer;
import shopbench.chart.Theme;
import shopbench.io.Exports;
import shopbench.io.export.Format;
import shopbench.io.export.Gif;
import shopbench.learn.Bookmark;
import shopbench.learn.LessonPage;
import shopbench.learn.film.Moment;
import shopbench.learn.film.Slide;
import shopbench.model.Counts;
import shopbench.workbench.common.Services;

/** Saves and opens lessons, and exports their slides. Pictures are on white and of one size, whatever the window's. */
public final class LessonFiles {
    /** A longer film is thinned evenly, so that its GIF stays a few megabytes. */
    private static final int MOST_GIF_FRAMES = 120;

    private static final Duration GIF_FRAME = Duration.ofMillis(1200);

    private final LessonModel model;
    private final Playback playback;
    private final Services services;

    public LessonFiles(LessonModel model, Services services) {
        this.model = model;
        this.services = services;
        playback = model.playback();
    }

    public void open(Path file) {
        model.open(services.dialogs().waitFor("Reading " + file.getFileName(), progress -> Bookmark.read(file)));
    }

    public void save() {
        Moment moment = playback.moment().get();
        write(Bookmark.ENDING, (reel, file, progress) -> {
            new Bookmark(reel.take(), moment).write(file);
            return "";
        });
    }

    void exportSlide(Format format) {
        Moment moment = playback.moment().get();
        write(format.id(), (reel, file, progress) -> {
            Exports.write(new Slide(reel.film(), moment, Theme.LIGHT), file);
            return "";
        });
    }

    void exportGif() {
        write("gif", (reel, file, progress) -> {
            int length = reel.film().length();
            int count = Math.min(MOST_GIF_FRAMES, length);
            Gif.write(
                    file,
                    count,
                    index -> {
                        progress.accept((double) index / count);
                        return new Slide(reel.film(), Moment.at(index * (length - 1) / (count - 1)), Theme.LIGHT);
                    },
                    GIF_FRAME);
            return "";
        });
    }

    void exportPage() {
        boolean predicting = playback.predicting().get();
        write(Format.HTML.id(), (reel, file, progress) -> {
            int leftOut = LessonPage.write(reel.film(), predicting, file, progress);
            return leftOut == 0
                    ? ""
                    : "\nThe lesson is too long for one page, which lacks the last " + Counts.of(leftOut, "step")
                            + " before the tally. Use a smaller shop, or fewer moves.";
        });
    }

    private interface Writer {
        /** Returns a line break and a warning, or nothing. */
        String write(Playback.Reel reel, Path file, DoubleConsumer progress);
    }

    private void write(String ending, Writer writer) {
        playback.playing().set(false);
        playback.reel()
                .get()
                .ifPresent(reel -> services.saver()
                        .save(
                                reel.take().lesson().id(),
                                ending,
                                file -> List.of(),
                                file -> progress -> "Wrote " + file + writer.write(reel, file, progress)));
    }
}
