package shopbench.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import shopbench.chart.Theme;
import shopbench.io.Opening;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.Dialogs;
import shopbench.workbench.common.KeyNames;
import shopbench.workbench.common.Messages;
import shopbench.workbench.common.Services;
import shopbench.workbench.compare.CompareModel;
import shopbench.workbench.convergence.ConvergenceModel;
import shopbench.workbench.data.DataModel;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.export.ExportModel;
import shopbench.workbench.gantt.DragModel;
import shopbench.workbench.gantt.GanttModel;
import shopbench.workbench.gantt.PinModel;
import shopbench.workbench.lessons.ChallengeChart;
import shopbench.workbench.lessons.LessonFiles;
import shopbench.workbench.lessons.LessonModel;
import shopbench.workbench.open.OpenModel;
import shopbench.workbench.orders.OrdersModel;
import shopbench.workbench.progress.ProgressModel;
import shopbench.workbench.replan.ReplanModel;
import shopbench.workbench.save.SaveModel;
import shopbench.workbench.save.WindowSettings;
import shopbench.workbench.solve.SolveModel;
import shopbench.workbench.solve.SolverSettings;

/** One window's models, wired together. */
public final class Workspace {
    private final Services services;
    private final Messages messages;
    private final WindowSettings windowSettings;
    private final DocumentModel document;
    private final ConvergenceModel convergence;
    private final SolverSettings settings;
    private final SolveModel solve;
    private final DragModel drag;
    private final GanttModel gantt;
    private final OpenModel open;
    private final ExportModel export;
    private final SaveModel saves;
    private final PinModel pins;
    private final ReplanModel replan;
    private final ProgressModel progress;
    private final OrdersModel orders;
    private final DataModel data;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.PLAN);

    private final LessonModel lessons;
    private final LessonFiles lessonFiles;
    private final ChallengeChart challenge;
    private final CompareModel compare;

    /** @param home the user's folder for settings and autosaves */
    public Workspace(Background background, Dialogs dialogs, Path home) {
        services = Services.of(background, dialogs);
        messages = services.messages();
        windowSettings = new WindowSettings(home, background, messages);
        document = new DocumentModel(OpenModel.sample(), dialogs);
        convergence = new ConvergenceModel(document);
        settings = new SolverSettings(document);
        data = new DataModel(document, services);
        solve = new SolveModel(document, settings, convergence, messages, background.worker());
        drag = new DragModel(document, messages, background.worker());
        gantt = new GanttModel(document, drag);
        pins = new PinModel(document, gantt, messages);
        replan = new ReplanModel(document, solve, messages, background);
        progress = new ProgressModel(document, solve, services);
        orders = new OrdersModel(document, gantt);
        saves = new SaveModel(document, settings, services, windowSettings, home);
        lessons = new LessonModel(document, background, page.isEqualTo(Page.LEARN));
        lessonFiles = new LessonFiles(lessons, services);
        challenge = new ChallengeChart(lessons, services);
        compare = new CompareModel(document, services, page.isEqualTo(Page.COMPARE));
        open = new OpenModel(document, saves, services, home, file -> {
            lessonFiles.open(file);
            page.set(Page.LEARN);
        });
        export = new ExportModel(document, gantt, convergence, services);
        connect();
    }

    private void connect() {
        // What was said of the last schedule or the last settings no longer holds.
        document.lastChange().subscribe((was, change) -> {
            messages.status().set(change.text());
            messages.dismiss();
            if (!change.warnings().isEmpty()) {
                messages.warn(
                        String.join("\n", change.warnings()) + KeyNames.in("\nUndo (Ctrl+Z) takes the change back."));
            }
        });
        settings.onEdit(() -> {
            messages.dismiss();
            saves.review();
        });
        page.subscribe((was, now) -> {
            messages.dismiss();
            if (!now.isAboutTheShop()) {
                messages.status().set("");
            }
        });
        document.openings().subscribe((was, now) -> page.set(Page.PLAN));
        // A run is to be watched in full colour.
        solve.running().subscribe(running -> {
            if (running) {
                gantt.selected().set(OptionalInt.empty());
                page.set(Page.PLAN);
            }
        });
    }

    /** Shows what the program was started with, and what went wrong since it last ran. */
    void begin(Opening opening) {
        List<Path> files = opening.path().stream().toList();
        opening.read().ifPresentOrElse(read -> open.showRead(read, files), () -> open.open(files, opening.options()));
        windowSettings.damage().ifPresent(messages::warnToo);
        TemporaryFolder.fault().ifPresent(messages::warnToo);
        if (document.opened().get() && !saves.recovery().orphans().isEmpty()) {
            messages.warnToo("Shopbench was not closed properly. The unsaved work is under File > Open recent.");
        }
    }

    /** With a bar in hand, undo only puts it back. */
    void undo() {
        if (drag.isActive()) {
            drag.cancel();
        } else {
            showTheShop();
            document.undo();
        }
    }

    void redo() {
        showTheShop();
        document.redo();
    }

    /** The plan must not change out of sight. */
    private void showTheShop() {
        if (!page.get().isAboutTheShop()) {
            page.set(Page.PLAN);
        }
    }

    /** Whatever is in view: the lesson or the project. */
    void save() {
        if (page.get() == Page.LEARN) {
            lessonFiles.save();
        } else if (document.opened().get()) {
            saves.save();
        }
    }

    /** Ends all work in the background. */
    void close() {
        solve.stop();
        compare.stop();
        lessons.cancel();
        lessons.playback().playing().set(false);
        saves.close();
        windowSettings.save();
    }

    LessonModel lessons() {
        return lessons;
    }

    LessonFiles lessonFiles() {
        return lessonFiles;
    }

    ChallengeChart challenge() {
        return challenge;
    }

    CompareModel compare() {
        return compare;
    }

    Messages messages() {
        return messages;
    }

    WindowSettings windowSettings() {
        return windowSettings;
    }

    ObjectProperty<Theme> theme() {
        return windowSettings.theme();
    }

    public DocumentModel document() {
        return document;
    }

    ConvergenceModel convergence() {
        return convergence;
    }

    SolverSettings settings() {
        return settings;
    }

    SolveModel solve() {
        return solve;
    }

    public DragModel drag() {
        return drag;
    }

    public GanttModel gantt() {
        return gantt;
    }

    OpenModel open() {
        return open;
    }

    SaveModel saves() {
        return saves;
    }

    PinModel pins() {
        return pins;
    }

    ReplanModel replan() {
        return replan;
    }

    ProgressModel progress() {
        return progress;
    }

    OrdersModel orders() {
        return orders;
    }

    Services services() {
        return services;
    }

    DataModel data() {
        return data;
    }

    ObjectProperty<Page> page() {
        return page;
    }

    ExportModel export() {
        return export;
    }
}
