package shopbench.workbench.save;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import shopbench.io.Exports;
import shopbench.io.project.Project;
import shopbench.io.project.ProjectFile;
import shopbench.workbench.common.Dialogs;
import shopbench.workbench.common.Messages;
import shopbench.workbench.common.Services;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.solve.SolverSettings;

/** Where the project is saved, and whether it has changed since. */
public final class SaveModel {
    private final DocumentModel document;
    private final SolverSettings settings;
    private final Messages messages;
    private final Dialogs dialogs;
    private final WindowSettings windowSettings;
    private final ProjectClaim claim;
    private final Recovery recovery;
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Optional<Path>> file = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<Project> saved = Optional.empty();

    /** @param home the user's folder for Shopbench's own files */
    public SaveModel(
            DocumentModel document,
            SolverSettings settings,
            Services services,
            WindowSettings windowSettings,
            Path home) {
        this.document = document;
        this.settings = settings;
        this.windowSettings = windowSettings;
        messages = services.messages();

        dialogs = services.dialogs();
        recovery = new Recovery(home, services);
        claim = new ProjectClaim(home);

        document.openings().subscribe((was, now) -> {
            settings.restore(document.project().solver());
            file.set(Optional.empty());
            claim.release();
            markSaved(project());
        });
        document.draft().subscribe((was, now) -> review());
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /** Where the project is saved, if anywhere. */
    public ReadOnlyObjectProperty<Optional<Path>> file() {
        return file.getReadOnlyProperty();
    }

    /** Files that were chosen together cannot be opened again with one click, and are left out. */
    public void addRecent(List<Path> opened) {
        if (opened.size() == 1) {
            windowSettings.addRecent(opened.get(0));
        }
    }

    public Recovery recovery() {
        return recovery;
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
                                        .with(file.get().isPresent() ? settings.choice() : old.solver())
                                        .switchedTo(0)))
                        .isEmpty());
    }

    /** Says where the project that was just opened is saved. */
    public void belongsIn(Path path) {
        file.set(Optional.of(path));
        if (!claim.take(path)) {
            messages.warnToo(
                    path.getFileName()
                            + " is open in another window too. If that one saves, you will be asked before you replace its work.");
        }
    }

    /** Says that the project that was just opened exists nowhere else. */
    public void markUnsaved() {
        saved = Optional.empty();
        review();
    }

    private void markSaved(Project project) {
        saved = Optional.of(project);
        recovery.keep(Optional.empty());
        review();
    }

    /** Returns whether it was saved. */
    public boolean save() {
        return saveTo(() -> file.get().isPresent() ? unlessChanged(file.get().orElseThrow()) : askWhere());
    }

    public void saveAs() {
        saveTo(this::askWhere);
    }

    private Optional<Path> unlessChanged(Path path) {
        if (!claim.isChangedByAnother(path)) {
            return Optional.of(path);
        }
        OptionalInt answer = dialogs.choose(
                "The file has changed",
                "Another window or program has saved " + path.getFileName() + " since it was opened here.",
                List.of("Keep both: save this under another name", "Replace the other changes with this"));
        return answer.isEmpty() ? Optional.empty() : answer.getAsInt() == 0 ? askWhere() : Optional.of(path);
    }

    private Optional<Path> askWhere() {
        return dialogs.askToSaveWithEnding(document.shop().name(), ProjectFile.ENDING);
    }

    private boolean saveTo(Supplier<Optional<Path>> place) {
        try {
            Optional<Path> chosen = document.opened().get() ? place.get() : Optional.empty();
            chosen.ifPresent(path -> {
                // A solver may find a better schedule while this one is being written.
                Project written = project();
                dialogs.waitFor("Saving " + path.getFileName(), progress -> {
                    Exports.save(written, path);
                    return path;
                });
                messages.tell("Saved " + path);
                belongsIn(path);
                windowSettings.addRecent(path);
                markSaved(written);
            });
            return chosen.isPresent();
        } catch (RuntimeException thrown) {
            messages.fail(thrown);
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
        recovery.clear();
    }

    public void close() {
        claim.release();
    }

    /** Call it every few seconds. */
    public void autosave() {
        claim.renew();
        recovery.keep(Optional.of(project()).filter(project -> unsaved.get()));
    }

    /** Says that the project that was just opened is that orphan's. */
    public void adopt(Autosaves.Orphan orphan) {
        markUnsaved();
        recovery.adopt(orphan, project());
    }
}
