package shopbench.workbench.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import shopbench.chart.ConvergencePlot;
import shopbench.chart.GanttScene;
import shopbench.chart.Picture;
import shopbench.chart.Theme;
import shopbench.io.Exports;
import shopbench.io.Format;
import shopbench.io.Report;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.FileDialogs;
import shopbench.workbench.common.Messages;
import shopbench.workbench.convergence.ConvergenceModel;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.document.Draft;
import shopbench.workbench.gantt.GanttModel;

/** Writes exports in the background. Pictures are whole and on white, whatever the window's size, zoom and theme. */
public final class ExportModel {
    private static final int PLOT_WIDTH = 900;
    private static final int PLOT_HEIGHT = 450;

    private final DocumentModel document;
    private final GanttModel gantt;
    private final ConvergenceModel convergence;
    private final Messages messages;
    private final Background background;
    private final FileDialogs dialogs;

    public ExportModel(
            DocumentModel document,
            GanttModel gantt,
            ConvergenceModel convergence,
            Messages messages,
            Background background,
            FileDialogs dialogs) {
        this.document = document;
        this.gantt = gantt;
        this.convergence = convergence;
        this.messages = messages;
        this.background = background;
        this.dialogs = dialogs;
    }

    /** There is no plot before the first run. */
    ObservableValue<Boolean> lacks(Export export) {
        return convergence.plot().map(plot -> export.isPlot() && plot.runs().isEmpty());
    }

    public void export(Export export) {
        dialogs.askToSave(document.shop().name() + "-" + export.fileSuffix, export.format.id())
                .flatMap(chosen -> withEnding(chosen, export.format))
                .ifPresent(file -> write(export, file));
    }

    /** The dialog has asked about replacing the name as typed, and so not about that name with an ending added. */
    private Optional<Path> withEnding(Path chosen, Format format) {
        if (chosen.toString().toLowerCase(Locale.ROOT).endsWith("." + format.id())) {
            return Optional.of(chosen);
        }
        Path file = Path.of(chosen + "." + format.id());
        if (Files.exists(file)) {
            messages.warn(file + " is already there. To replace it, export again and give that full name.");
            return Optional.empty();
        }
        return Optional.of(file);
    }

    private void write(Export export, Path file) {
        Draft draft = document.draft().get();
        GanttScene scene = gantt.scene();
        Report report = new Report(
                scene.schedule(), draft.objective(), document.lowerBound().get(), Optional.empty());
        Picture plot = new ConvergencePlot(convergence.plot().get(), Theme.LIGHT, PLOT_WIDTH, PLOT_HEIGHT).titled();
        background.run(
                () -> {
                    if (export.isPlot()) {
                        Exports.write(plot, file);
                    } else {
                        Exports.write(report, scene, file);
                    }
                    return file;
                },
                written -> messages.tell("Wrote " + written),
                messages::fail);
    }
}
