package shopbench.workbench.export;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import shopbench.chart.ConvergencePlot;
import shopbench.chart.GanttScene;
import shopbench.chart.Picture;
import shopbench.chart.Theme;
import shopbench.io.Exports;
import shopbench.io.Report;
import shopbench.io.export.Images;
import shopbench.workbench.common.Clipboards;
import shopbench.workbench.common.Services;
import shopbench.workbench.common.Work;
import shopbench.workbench.convergence.ConvergenceModel;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.GanttModel;

/** Writes exports. Pictures are whole and on white, whatever the window's size, zoom and theme. */
public final class ExportModel {

    private final DocumentModel document;
    private final GanttModel gantt;
    private final ConvergenceModel convergence;
    private final Services services;

    public ExportModel(DocumentModel document, GanttModel gantt, ConvergenceModel convergence, Services services) {
        this.document = document;
        this.gantt = gantt;
        this.convergence = convergence;
        this.services = services;
    }

    /** There is no plot before the first run. */
    ObservableValue<Boolean> lacks(Export export) {
        return convergence.plot().map(plot -> export.isPlot() && plot.runs().isEmpty());
    }

    public void export(Export export) {
        services.saver()
                .save(
                        document.shop().name() + "-" + export.fileSuffix,
                        export.format.id(),
                        Exports::filesBeside,
                        file -> writer(export, file));
    }

    void copyChart() {
        Report report = report();
        GanttScene scene = gantt.scene();
        services.messages().attempt(() -> {
            Clipboards.putPicture(services.dialogs()
                    .waitFor("Copying the chart", progress -> Images.render(Exports.chart(report, scene))));
            services.messages().tell("The chart is on the clipboard.");
        });
    }

    private Report report() {
        return new Report(
                document.project().with(gantt.schedule()), document.lowerBound().get(), Optional.empty());
    }

    private Work<String> writer(Export export, Path file) {
        Report report = report();
        GanttScene shown = gantt.scene();
        // A plan for the shop floor has no use for the selection, which would fade all other jobs.
        GanttScene scene = export.isChart() ? shown : GanttScene.plain(report.schedule());
        Picture plot = new ConvergencePlot(
                        convergence.plot().get(), Theme.LIGHT, Exports.PLOT_WIDTH, Exports.PLOT_HEIGHT)
                .titled();
        return progress -> {
            if (export.isPlot()) {
                Exports.write(plot, file);
                return "Wrote " + file;
            }
            return "Wrote " + file
                    + (Exports.write(report, scene, file).size() > 1 ? ", and its other tables beside it" : "")
                    + Exports.noteOn(report, file).map(note -> "\n" + note).orElse("");
        };
    }
}
