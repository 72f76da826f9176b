package shopbench.workbench;

import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import shopbench.chart.Theme;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.FileDialogs;
import shopbench.workbench.common.Messages;
import shopbench.workbench.convergence.ConvergenceModel;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.export.ExportModel;
import shopbench.workbench.gantt.DragModel;
import shopbench.workbench.gantt.GanttModel;
import shopbench.workbench.open.OpenModel;
import shopbench.workbench.solve.SolveModel;
import shopbench.workbench.solve.SolverSettings;

/** One window's models, wired together. */
public final class Workspace {
    private final Messages messages = new Messages();
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final DocumentModel document = new DocumentModel(OpenModel.sample());
    private final ConvergenceModel convergence = new ConvergenceModel(document);
    private final SolverSettings settings = new SolverSettings(document);
    private final SolveModel solve;
    private final DragModel drag;
    private final GanttModel gantt;
    private final OpenModel open;
    private final ExportModel export;

    public Workspace(Background background, FileDialogs dialogs) {
        solve = new SolveModel(document, settings, convergence, messages, background.worker());
        drag = new DragModel(document, background.worker());
        gantt = new GanttModel(document, drag);
        open = new OpenModel(document, messages, background, dialogs);
        export = new ExportModel(document, gantt, convergence, messages, background, dialogs);
        // What was said of the last schedule or the last settings no longer holds.
        document.lastChange().subscribe((was, change) -> {
            messages.status().set(change.text());
            messages.dismiss();
        });
        settings.onEdit(messages::dismiss);
        // A run is to be watched in full colour.
        solve.running().subscribe(running -> {
            if (running) {
                gantt.selected().set(OptionalInt.empty());
            }
        });
    }

    /** With a bar in hand, undo only puts it back. */
    public void undo() {
        if (drag.isActive()) {
            drag.cancel();
        } else {
            document.undo();
        }
    }

    public Messages messages() {
        return messages;
    }

    public ObjectProperty<Theme> theme() {
        return theme;
    }

    public DocumentModel document() {
        return document;
    }

    public ConvergenceModel convergence() {
        return convergence;
    }

    public SolverSettings settings() {
        return settings;
    }

    public SolveModel solve() {
        return solve;
    }

    public DragModel drag() {
        return drag;
    }

    public GanttModel gantt() {
        return gantt;
    }

    public OpenModel open() {
        return open;
    }

    public ExportModel export() {
        return export;
    }
}
