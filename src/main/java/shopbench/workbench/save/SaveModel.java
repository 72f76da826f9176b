package shopbench.workbench.save;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import shopbench.io.Exports;
import shopbench.io.project.Project;
import shopbench.io.project.ProjectFile;
import shopbench.model.Refusal;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.FileDialogs;
import shopbench.workbench.common.Messages;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.solve.SolverSettings;

/** Where the project is saved, whether it has changed since, and the autosave that covers the time between. */
public final class SaveModel {
    private final DocumentModel document;
    private final SolverSettings settings;
    private final Messages messages;
    private final Background background;
    private final FileDialogs dialogs;
    private final Autosaves autosaves;
    private final RecentFiles recent;
    private final ObservableList<Autosaves.Orphan> orphans = FXCollections.observableArrayList();
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private Optional<Path> file = Optional.empty();
    private Optional<Project> saved = Optional.empty();
    private Optional<Project> autosaved = Optional.empty();

    /** @param home the user's folder for Shopbench's own files */
    public SaveModel(
            DocumentModel document,
            SolverSettings settings,
            Messages messages,
            Background background,
            FileDialogs dialogs,
            Path home) {
        this.document = document;
        this.settings = settings;
        this.messages = messages;
        this.background = background;
        this.dialogs = dialogs;
        autosaves = new Autosaves(home.resolve("autosave"));
        recent = new RecentFiles(home.resolve("recent.txt"));
        orphans.setAll(autosaves.orphans());
        document.openings().subscribe((was, now) -> {
            settings.restore(document.project().solver());
            file = Optional.empty();
            markSaved();
        });
        document.draft().subscribe((was, now) -> review());
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    public RecentFiles recent() {
        return recent;
    }

    /** Work that an earlier window could not save. */
    public ObservableList<Autosaves.Orphan> orphans() {
        return orphans;
    }

    /** The project as it would be saved now. */
    public Project project() {
        return document.project().with(settings.choice());
    }

    /** Which scenario is in view is no change. Solver settings are one only where there is a file to keep them. */
    public void review() {
        unsaved.set(document.opened().get()
                && saved.filter(old -> old.switchedTo(0)
                                .equals(project()
                                        .with(file.isPresent() ? settings.choice() : old.solver())
                                        .switchedTo(0)))
                        .isEmpty());
    }

    /** Says where the project that was just opened is saved. */
    public void belongsIn(Path path) {
        file = Optional.of(path);
        recent.add(path);
    }

    /** Says that the project that was just opened exists nowhere else. */
    public void markUnsaved() {
        saved = Optional.empty();
        review();
    }

    private void markSaved() {
        saved = Optional.of(project());
        autosaved = Optional.empty();
        autosaves.clear();
        review();
    }

    /** Returns whether it was saved. */
    public boolean save() {
        return saveTo(() -> file.or(this::askWhere));
    }

    public boolean saveAs() {
        return saveTo(this::askWhere);
    }

    private Optional<Path> askWhere() {
        return dialogs.askToSaveWithEnding(document.shop().name(), ProjectFile.ENDING);
    }

    private boolean saveTo(Supplier<Optional<Path>> place) {
        try {
            Optional<Path> chosen = document.opened().get() ? place.get() : Optional.empty();
            chosen.ifPresent(path -> {
                Exports.save(project(), path);
                belongsIn(path);
                markSaved();
                messages.tell("Saved " + path);
            });
            return chosen.isPresent();
        } catch (Refusal refusal) {
            messages.fail(refusal);
            return false;
        }
    }

    /** Whether the project may be closed: it is saved, or the user does not want it. */
    public boolean mayLeave() {
        return !unsaved.get()
                || switch (dialogs.askAboutUnsaved(document.shop().name())) {
                    case SAVE -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    /** The window closes with the user's consent. */
    public void leave() {
        autosaves.clear();
    }

    /** Call it every few seconds. */
    public void autosave() {
        Optional<Project> wanted = Optional.of(project()).filter(project -> unsaved.get());
        if (!wanted.equals(autosaved)) {
            autosaved = wanted;
            wanted.ifPresentOrElse(project -> write(project, () -> {}), autosaves::clear);
        }
    }

    /** The orphan goes only once this window's own autosave holds its work. */
    public void adopt(Autosaves.Orphan orphan) {
        markUnsaved();
        autosaved = Optional.of(project());
        write(project(), () -> discard(orphan));
    }

    public void discard(Autosaves.Orphan orphan) {
        Autosaves.delete(orphan.file());
        orphans.remove(orphan);
    }

    private void write(Project project, Runnable then) {
        Runnable writer = autosaves.writer(project);
        background.run(
                () -> {
                    writer.run();
                    return project;
                },
                written -> then.run(),
                thrown -> messages.warn("Autosave failed, so save by hand. " + thrown.getMessage()));
    }
}
