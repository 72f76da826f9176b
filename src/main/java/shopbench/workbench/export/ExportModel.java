package shopbench.workbench.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import shopbench.chart.ConvergencePlot;
import shopbench.chart.GanttScene;
import shopbench.chart.Picture;
import shopbench.chart.Theme;
import shopbench.io.Exports;
import shopbench.io.Images;
import shopbench.io.Report;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.Clipboards;
import shopbench.workbench.common.FileDialogs;
import shopbench.workbench.common.Messages;
import shopbench.workbench.convergence.ConvergenceModel;
import shopbench.workbench.document.DocumentModel;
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
        messages.attempt(
                () -> dialogs.askToSaveWithEnding(document.shop().name() + "-" + export.fileSuffix, export.format.id())
                        .ifPresent(file -> write(export, file)));
    }

    public void copyChart() {
        Report report = report();
        GanttScene scene = gantt.scene();
        background.run(
                () -> Images.render(Exports.chart(report, scene)),
                image -> {
                    Clipboards.put(image);
                    messages.tell("The chart is on the clipboard.");
                },
                messages::fail);
    }

    private Report report() {
        return new Report(
                document.project().with(gantt.schedule()), document.lowerBound().get(), Optional.empty());
    }

    private void write(Export export, Path file) {
        Report report = report();
        GanttScene shown = gantt.scene();
        // A plan for the shop floor has no use for the selection, which would fade all other jobs.
        GanttScene scene = export.fileSuffix.equals("chart") ? shown : GanttScene.plain(report.schedule());
        Picture plot = new ConvergencePlot(convergence.plot().get(), Theme.LIGHT, PLOT_WIDTH, PLOT_HEIGHT).titled();
        messages.status().set("Writing " + file + "…");
        background.run(
                () -> {
                    if (export.isPlot()) {
                        Exports.write(plot, file);
                        return List.of(file);
                    }
                    return Exports.write(report, scene, file);
                },
                written -> {
                    messages.status().set("");
                    messages.tell("Wrote " + file
                            + (written.size() > 1
                                    ? ", and its other tables in " + (written.size() - 1) + " files beside it"
                                    : ""));
                },
                messages::fail);
    }
}
