package shopbench.workbench.open;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import shopbench.io.Library;
import shopbench.io.Opening;
import shopbench.io.ReadOptions;
import shopbench.io.ShopFile;
import shopbench.io.ShopReader;
import shopbench.io.Source;
import shopbench.io.export.Format;
import shopbench.io.export.Template;
import shopbench.io.files.ErrorLog;
import shopbench.io.project.Project;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.TableEdit;
import shopbench.learn.Bookmark;
import shopbench.model.Keyword;
import shopbench.model.Objective;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.Dialogs;
import shopbench.workbench.common.Messages;
import shopbench.workbench.common.Saver;
import shopbench.workbench.common.Services;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.save.Autosaves;
import shopbench.workbench.save.FileStamp;
import shopbench.workbench.save.SaveModel;

/** Opens shops. The open work changes only once a file has been read, and the user agrees. */
public final class OpenModel {
    /** Shops for the user to pick from. */
    public record Choice(String title, List<Library.Entry> entries, List<Path> files) {}

    private static final int TIMES_SHOWN = 8;

    private final DocumentModel document;
    private final SaveModel saves;
    private final Messages messages;
    private final Background background;
    private final Dialogs dialogs;
    private final Saver saver;
    private final RememberedReadings memory;
    private final Consumer<Path> openLesson;
    private final ReadOnlyObjectWrapper<Optional<Choice>> choice = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<ImportModel>> preview = new ReadOnlyObjectWrapper<>(Optional.empty());

    /**
     * @param home the user's folder
     * @param openLesson takes over for a saved lesson
     */
    public OpenModel(DocumentModel document, SaveModel saves, Services services, Path home, Consumer<Path> openLesson) {
        memory = new RememberedReadings(home);
        this.openLesson = openLesson;
        this.document = document;
        this.saves = saves;
        messages = services.messages();
        background = services.background();
        dialogs = services.dialogs();
        saver = services.saver();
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
        Library.Entry entry = Library.entry(sample.replaceFirst(":.*", "")).orElseThrow();
        Project project = dialogs.waitFor("Opening " + entry.name(), progress -> entry.project());
        show(
                sample.contains(":")
                        ? project.as(Keyword.parse(ShopKind.class, "kind", sample.replaceFirst(".*:", "")))
                                .project()
                                .with(Objective.FLOWTIME)
                        : project,
                List.of());
    }

    /** Returns whether there is one now. */
    public boolean newShop() {
        return show(Project.of(ShopBuilder.build(TableEdit.blank(LocalDate.now(ZoneId.systemDefault())))), List.of());
    }

    public void offerLibrary() {
        choice.set(Optional.of(new Choice("Library", Library.entries(), List.of())));
    }

    public void askForFiles() {
        open(dialogs.askToOpen());
    }

    /**
     * Asks for a newer list, or reports of progress, to take into the open project.
     *
     * @param now when the reports were made, or empty for the clock's time
     */
    public void askForUpdate(String now) {
        List<Path> files = dialogs.askToOpen();
        messages.attempt(() -> files.stream().findFirst().ifPresent(first -> {
            if (!(dialogs.waitFor(
                            "Reading " + first.getFileName(), progress -> ShopReader.load(files, ReadOptions.DETECT))
                    instanceof Source.Sheets sheets)) {
                throw new Refusal(first.getFileName()
                        + " is no table, so it cannot update the plan. Choose a workbook or a CSV file.");
            }
            preview(sheets, files, ReadOptions.DETECT, true);
            preview.get()
                    .filter(model -> !now.isEmpty())
                    .ifPresent(model -> model.now().set(now));
        }));
    }

    public void askForFolder() {
        dialogs.askForFolder().ifPresent(this::open);
    }

    public void open(Path file) {
        open(List.of(file));
    }

    /** Several files are the tables of one shop. */
    public void open(List<Path> files) {
        open(files, ReadOptions.DETECT);
    }

    public void open(List<Path> files, ReadOptions options) {
        messages.attempt(() -> {
            if (files.size() == 1 && Bookmark.isNamedLikeOne(files.get(0))) {
                openLesson.accept(files.get(0));
                saves.addRecent(files);
            } else if (!files.isEmpty()) {
                Optional<FileStamp> read = FileStamp.of(files.get(0));
                offer(
                        dialogs.waitFor(
                                "Reading " + files.get(0).getFileName(), progress -> ShopReader.load(files, options)),
                        files,
                        options);
                // The work that was open may have been saved to this very file, after it was read.
                if (saves.file().get().equals(Optional.of(files.get(0))) && !read.equals(FileStamp.of(files.get(0)))) {
                    open(files, options);
                }
            }
        });
    }

    /** Shows what has been read from those files, and says how it was understood. */
    public void showRead(Opening.Read read, List<Path> files) {
        ShopFile file = read.file();
        if (show(read.project(), files)) {
            file.layout()
                    .filter(layout -> !files.isEmpty())
                    .ifPresent(layout ->
                            messages.status().set("Read " + file.name() + " as " + layout.description() + "."));
            file.notes().forEach(messages::warnToo);
            files.stream().filter(path -> file.isProject()).forEach(saves::belongsIn);
        }
    }

    /** Cells as a spreadsheet copies them. */
    public void paste(String text) {
        messages.attempt(() -> offer(
                dialogs.waitFor("Reading the clipboard", progress -> Source.Sheets.pasted(text)),
                List.of(),
                ReadOptions.DETECT));
    }

    public void recover(Autosaves.Orphan orphan) {
        messages.attempt(() -> {
            if (show(dialogs.waitFor("Recovering " + orphan.name(), progress -> orphan.read()), List.of())) {
                saves.adopt(orphan);
            }
        });
    }

    public void writeTemplate() {
        saver.save("orders", Format.XLSX.id(), file -> List.of(), file -> progress -> {
            Template.write(file, LocalDate.now(ZoneId.systemDefault()));
            return "Wrote " + file + ". Fill it in, and open it here.";
        });
    }

    /** Ends the choice, with the shop picked or with none. */
    public void pick(Optional<Library.Entry> entry) {
        List<Path> files = choice.get().map(Choice::files).orElse(List.of());
        choice.set(Optional.empty());
        entry.ifPresent(picked -> messages.attempt(
                () -> show(dialogs.waitFor("Opening " + picked.name(), progress -> picked.project()), files)));
    }

    /** Ends the preview. */
    public void finishImport(boolean accepted) {
        Optional<ImportModel> ended = preview.get();
        preview.set(Optional.empty());
        ended.filter(model -> !accepted && model.hasForgotten())
                .ifPresent(model -> remember(model, TableOptions.DETECT));
        ended.filter(model -> accepted && model.outcome().get().isReady())
                .ifPresent(model -> model.outcome().get().project().ifPresent(project -> {
                    if (model.updates().get()) {
                        document.change("import of " + model.spreadsheet().get().name(), old -> project);
                        saver.protectToo(model.files());
                        saves.addRecent(model.files());
                    } else if (show(project, model.files()) && model.files().isEmpty()) {
                        saves.markUnsaved();
                    }
                    remember(model, model.options().get());
                }));
    }

    private void remember(ImportModel model, TableOptions said) {
        background.run(
                () -> memory.remember(model.gridsAsLoaded(), said),
                thrown -> messages.warnToo("Your answers will not be remembered. " + ErrorLog.explain(thrown)));
    }

    private void preview(Source.Sheets sheets, List<Path> files, ReadOptions options, boolean toUpdate) {
        ImportModel.Loaded loaded = dialogs.waitFor(
                "Reading " + sheets.name(), progress -> ImportModel.Loaded.of(sheets, files, options, memory));
        document.endActivity();
        preview.set(Optional.of(new ImportModel(
                loaded,
                Optional.of(document.project()).filter(open -> document.opened().get()),
                toUpdate,
                background)));
    }

    private void offer(Source source, List<Path> files, ReadOptions options) {
        if (source instanceof Source.Sheets sheets) {
            preview(sheets, files, options, false);
        } else if (source instanceof Source.Finished finished) {
            askForLayout(finished).ifPresent(file -> offerShops(file, files));
        }
    }

    private Optional<ShopFile> askForLayout(Source.Finished source) {
        List<ShopFile> readings = source.readings();
        if (readings.size() == 1) {
            return Optional.of(readings.get(0));
        }
        return dialogs
                .choose(
                        "Which layout?",
                        source.file().name() + " can be read in more than one way. Which does it hold?",
                        readings.stream().map(OpenModel::describe).toList())
                .stream()
                .mapToObj(readings::get)
                .findFirst();
    }

    private static String describe(ShopFile reading) {
        Shop shop = reading.first();
        return reading.layout().orElseThrow().title() + "\nThe first job takes "
                + shop.operationsOf(0)
                        .limit(TIMES_SHOWN)
                        .mapToObj(operation -> shop.scale().format(shop.usualDuration(operation)))
                        .collect(Collectors.joining(", "))
                + (shop.operationsOf(0).count() > TIMES_SHOWN ? ", …" : "");
    }

    private void offerShops(ShopFile file, List<Path> files) {
        if (file.shops().size() > 1) {
            choice.set(Optional.of(new Choice(
                    file.name() + " holds " + file.shops().size() + " instances",
                    file.shops().stream()
                            .map(shop -> Library.Entry.of(shop, file.name()))
                            .toList(),
                    files)));
        } else {
            showRead(
                    new Opening.Read(
                            file, dialogs.waitFor("Opening " + file.name(), progress -> file.projectOf(file.first()))),
                    files);
        }
    }

    private boolean show(Project project, List<Path> files) {
        boolean agreed = saves.mayLeave();
        if (agreed) {
            document.open(project);
            saver.protect(files);
            saves.addRecent(files);
        }
        return agreed;
    }
}
