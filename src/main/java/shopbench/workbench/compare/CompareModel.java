package shopbench.workbench.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import shopbench.chart.Convergence;
import shopbench.chart.GapBoxes;
import shopbench.chart.GapCurves;
import shopbench.chart.Theme;
import shopbench.io.Exports;
import shopbench.io.export.Format;
import shopbench.io.files.AtomicFile;
import shopbench.lab.Comparison;
import shopbench.lab.Race;
import shopbench.lab.Standings;
import shopbench.workbench.common.Services;
import shopbench.workbench.document.DocumentModel;

/** Runs a comparison in the background, and holds its standings for the plots, the table and the exports. */
public final class CompareModel {

    /** What the tab shows. The curves include the runs that are under way; the rest counts finished runs only. */
    public record Results(Map<String, List<Convergence.Sample>> curves, Standings finished, String progress) {}

    private final CompareSetup setup;
    private final Services services;
    // Held, because a binding that nothing refers to is collected.
    private final ObservableValue<Boolean> shown;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Optional<Results>> results = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<Race> race = Optional.empty();

    public CompareModel(DocumentModel document, Services services, ObservableValue<Boolean> shown) {
        this.services = services;
        setup = new CompareSetup(document);
        this.shown = shown;
        this.shown.subscribe(visible -> {
            if (visible) {
                setup.offer();
            }
        });
    }

    public CompareSetup setup() {
        return setup;
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Results>> results() {
        return results.getReadOnlyProperty();
    }

    void startOrStop() {
        if (running.get()) {
            stop();
        } else {
            services.messages().attempt(() -> start(setup.comparison()));
        }
    }

    public void stop() {
        race.ifPresent(Race::stop);
    }

    private void start(Comparison comparison) {
        Race started = new Race(comparison);
        race = Optional.of(started);
        results.set(Optional.empty());
        running.set(true);
        services.messages().dismiss();
        if (!comparison.notes().isEmpty()) {
            services.messages().warn(String.join("\n", comparison.notes()));
        }
        // One core is left to the window, so that its painting takes no time from the solvers.
        int atOnce = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
        services.background().run(() -> started.run(atOnce), this::finish, thrown -> {
            finish();
            services.messages().fail(thrown);
        });
    }

    private void finish() {
        running.set(false);
        poll();
    }

    /** Looks how far the race has come. */
    void poll() {
        results.set(race.map(now -> new Results(
                now.live().curves(),
                now.finished(),
                now.runsDone() + " of " + now.runs() + " runs done"
                        + (running.get() || now.runsDone() == now.runs() ? "" : ", stopped"))));
    }

    void exportReport() {
        export(
                "comparison",
                "html",
                (now, file) -> AtomicFile.write(file, now.finished().toHtml()));
    }

    void exportRuns() {
        export("runs", "csv", (now, file) -> now.finished().writeCsv(file));
    }

    void exportCurves(Format format) {
        export(
                "curves",
                format.id(),
                (now, file) -> Exports.write(
                        new GapCurves(now.finished().curves(), Theme.LIGHT, Exports.PLOT_WIDTH, Exports.PLOT_HEIGHT),
                        file));
    }

    void exportBoxes(Format format) {
        export(
                "boxes",
                format.id(),
                (now, file) -> Exports.write(new GapBoxes(now.finished().pairedGaps(), Exports.PLOT_WIDTH), file));
    }

    private void export(String name, String ending, BiConsumer<Results, Path> writer) {
        results.get().ifPresent(now -> services.saver().save(name, ending, file -> writer.accept(now, file)));
    }
}
