package shopbench.workbench.open;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import shopbench.io.Format;
import shopbench.io.Library;
import shopbench.io.ReadOptions;
import shopbench.io.ShopFile;
import shopbench.io.ShopReader;
import shopbench.io.Source;
import shopbench.io.Template;
import shopbench.io.project.Project;
import shopbench.io.sheets.Csv;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.TableEdit;
import shopbench.learn.Bookmark;
import shopbench.model.Keyword;
import shopbench.model.Objective;
import shopbench.model.ShopKind;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.FileDialogs;
import shopbench.workbench.common.Messages;
import shopbench.workbench.common.Saver;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.save.Autosaves;
import shopbench.workbench.save.SaveModel;

/** Opens shops. A file is read in the background, and the open work changes only once that has succeeded and the user agrees. */
public final class OpenModel {
    /** Shops for the user to pick from. */
    public record Choice(String title, List<Library.Entry> entries) {}

    private final DocumentModel document;
    private final SaveModel saves;
    private final Messages messages;
    private final Background background;
    private final FileDialogs dialogs;
    private final Consumer<Path> openLesson;
    private final ReadOnlyObjectWrapper<Optional<Choice>> choice = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<ImportModel>> preview = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** @param openLesson takes over for a saved lesson */
    public OpenModel(DocumentModel document, SaveModel saves, Saver saver, Consumer<Path> openLesson) {
        this.openLesson = openLesson;
        this.document = document;
        this.saves = saves;
        messages = saver.messages();
        background = saver.background();
        dialogs = saver.dialogs();
    }

    public static Project sample() {
        return Library.entry("ta011").orElseThrow().project();
    }

    /** Present while the user has a shop to pick. */
    public ReadOnlyObjectProperty<Optional<Choice>> choice() {
        return choice.getReadOnlyProperty();
    }

    /** Present while the user looks over a spreadsheet. */
    public ReadOnlyObjectProperty<Optional<ImportModel>> preview() {
        return preview.getReadOnlyProperty();
    }

    /** A built-in name, and after a colon perhaps a kind of shop, which is then solved for flowtime as in its paper. */
    public void openSample(String sample) {
        Project project =
                Library.entry(sample.replaceFirst(":.*", "")).orElseThrow().project();
        show(
                sample.contains(":")
                        ? project.as(Keyword.parse(ShopKind.class, "kind", sample.replaceFirst(".*:", "")))
                                .project()
                                .with(Objective.FLOWTIME)
                        : project);
    }

    /** Returns whether there is one now. */
    public boolean newShop() {
        return show(Project.of(ShopBuilder.build(TableEdit.blank(LocalDate.now(ZoneId.systemDefault())))));
    }

    public void offerLibrary() {
        choice.set(Optional.of(new Choice("Library", Library.entries())));
    }

    public void askForFiles() {
        open(dialogs.askToOpen());
    }

    public void askForFolder() {
        dialogs.askForFolder().ifPresent(this::open);
    }

    public void open(Path file) {
        open(List.of(file));
    }

    /** Several files are the tables of one shop. */
    public void open(List<Path> files) {
        if (files.size() == 1 && Bookmark.isNamedLikeOne(files.get(0))) {
            openLesson.accept(files.get(0));
            saves.recent().add(files.get(0));
        } else if (!files.isEmpty()) {
            background.run(
                    () -> ShopReader.load(files, ReadOptions.DETECT), source -> offer(source, files), messages::fail);
        }
    }

    /** Cells as a spreadsheet copies them. */
    public void paste(String text) {
        background.run(
                () -> Spreadsheet.of("Clipboard", List.of(Csv.read("Clipboard", text))),
                cells -> offer(new Source.Sheets(cells, List.of()), List.of()),
                messages::fail);
    }

    public void recover(Autosaves.Orphan orphan) {
        background.run(
                () -> ShopReader.read(orphan.file(), ReadOptions.DETECT),
                file -> {
                    if (show(file.projectOf(file.first()))) {
                        saves.adopt(orphan);
                    }
                },
                messages::fail);
    }

    public void writeTemplate() {
        messages.attempt(() -> dialogs.askToSaveWithEnding("orders", Format.XLSX.id())
                .ifPresent(file -> {
                    Template.write(file, LocalDate.now(ZoneId.systemDefault()));
                    messages.tell("Wrote " + file + ". Fill it in, and open it here.");
                }));
    }

    /** Ends the choice, with the shop picked or with none. */
    public void pick(Optional<Library.Entry> entry) {
        choice.set(Optional.empty());
        entry.ifPresent(picked -> show(picked.project()));
    }

    /** Ends the preview. */
    public void finishImport(boolean accepted) {
        Optional<ImportModel> ended = preview.get();
        preview.set(Optional.empty());
        ended.filter(model -> accepted)
                .ifPresent(model -> model.outcome().get().project().ifPresent(project -> {
                    if (model.updates().get()) {
                        document.change("import of " + model.spreadsheet().get().name(), old -> project);
                    } else if (show(project) && model.files().isEmpty()) {
                        saves.markUnsaved();
                    }
                    model.files().stream()
                            .filter(file -> model.files().size() == 1)
                            .forEach(saves.recent()::add);
                }));
    }

    private void offer(Source source, List<Path> files) {
        if (source instanceof Source.Sheets sheets) {
            document.endActivity();
            preview.set(Optional.of(new ImportModel(
                    sheets,
                    files,
                    Optional.of(document.project())
                            .filter(open -> document.opened().get()),
                    background)));
        } else if (source instanceof Source.Finished finished) {
            offer(finished, files.get(0));
        }
    }

    private void offer(Source.Finished source, Path path) {
        ShopFile file = source.file();
        if (file.shops().size() > 1) {
            choice.set(Optional.of(new Choice(
                    file.name() + " holds " + file.shops().size() + " instances",
                    file.shops().stream()
                            .map(shop -> Library.Entry.of(shop, file.name()))
                            .toList())));
        } else if (show(file.projectOf(file.first())) && source.isProject()) {
            saves.belongsIn(path);
        }
        saves.recent().add(path);
        if (!file.notes().isEmpty()) {
            messages.warn(String.join(" ", file.notes()));
        }
    }

    private boolean show(Project project) {
        boolean agreed = saves.mayLeave();
        if (agreed) {
            document.open(project);
        }
        return agreed;
    }
}
