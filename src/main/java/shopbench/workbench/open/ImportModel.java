package shopbench.workbench.open;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import shopbench.io.Layout;
import shopbench.io.ReadOptions;
import shopbench.io.ShopReader;
import shopbench.io.Source;
import shopbench.io.cells.Grid;
import shopbench.io.findings.Answer;
import shopbench.io.findings.Finding;
import shopbench.io.guess.Entries;
import shopbench.io.project.Project;
import shopbench.io.sheets.ColumnUse;
import shopbench.io.sheets.Reading;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Notation;
import shopbench.io.tables.ShopSetting;
import shopbench.model.Counts;
import shopbench.model.Keyword;
import shopbench.model.Schedule;
import shopbench.planner.ListReading;
import shopbench.planner.Update;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.Present;

/** A spreadsheet on its way in: its cells, what the user has said about them, and the project that they would then give. */
public final class ImportModel {
    /** The cells as they were loaded, with the options that they are first read under. */
    record Loaded(
            Source.Sheets source, List<Path> files, ReadOptions options, boolean remembered, Spreadsheet spreadsheet) {
        /** What is given now goes before what was said of the same headers earlier. */
        static Loaded of(Source.Sheets source, List<Path> files, ReadOptions given, RememberedReadings memory) {
            TableOptions recalled =
                    given.tables().equals(TableOptions.DETECT) ? memory.recall(source.grids()) : given.tables();
            ReadOptions options = new ReadOptions(given.layout(), given.encoding(), recalled);
            return new Loaded(source, files, options, !recalled.equals(given.tables()), source.understood(options));
        }
    }

    private final ReadOnlyObjectWrapper<Spreadsheet> spreadsheet = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<TableOptions> options = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<Layout>> layout = new SimpleObjectProperty<>();
    private final BooleanProperty updates = new SimpleBooleanProperty();
    private final ReadOnlyBooleanWrapper remembered = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<ImportOutcome> outcome = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<Set<String>> removed = new SimpleObjectProperty<>(Set.of());
    private final StringProperty now = new SimpleStringProperty("");
    private final Loaded loaded;
    private final Optional<Project> open;
    private final Background background;
    private Source.Sheets source;
    private long asked;
    private boolean startOffered;

    /**
     * @param open the project that the tables could update
     * @param meantToUpdate whether the user has said that they do
     */
    ImportModel(Loaded loaded, Optional<Project> open, boolean meantToUpdate, Background background) {
        this.loaded = loaded;
        this.open = open;
        this.background = background;
        source = loaded.source();
        spreadsheet.set(loaded.spreadsheet());
        options.set(loaded.options().tables());
        layout.set(loaded.options().layout());
        remembered.set(loaded.remembered());
        updates.set(open.isPresent() && (meantToUpdate || !loaded.spreadsheet().isWhole()));
        now.set(open.flatMap(project -> Present.onTheClock(project.shop()).stream()
                        .mapToObj(
                                time -> Notation.writeTime(time, project.shop().scale()))
                        .findFirst())
                .orElse(""));
        Stream.<ObservableValue<?>>of(options, layout, updates, removed, now)
                .forEach(input -> input.subscribe((was, is) -> workOut()));
        workOut();
    }

    public ReadOnlyObjectProperty<Spreadsheet> spreadsheet() {
        return spreadsheet.getReadOnlyProperty();
    }

    public ObjectProperty<TableOptions> options() {
        return options;
    }

    /** The missing orders that are to go. */
    public ObjectProperty<Set<String>> removed() {
        return removed;
    }

    /** When the list's progress was reported, as typed. Empty for the last time in it. */
    public StringProperty now() {
        return now;
    }

    /** Whether the tables are taken into the open project. */
    public BooleanProperty updates() {
        return updates;
    }

    /** Whether the options began as those of an earlier file with the same headers. */
    public ReadOnlyBooleanProperty remembered() {
        return remembered.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<ImportOutcome> outcome() {
        return outcome.getReadOnlyProperty();
    }

    /** Such as "Orders: 1 new, 0 missing, 2 changed. Late: 4 (before: 3)". */
    String headlineOf(Update update) {
        Schedule after = update.project().schedule();
        boolean onlyOthers = update.added().isEmpty()
                && update.missing().isEmpty()
                && update.changed().isEmpty()
                && !update.otherTables().isEmpty();
        return (onlyOthers
                        ? Counts.of(update.otherTables().size(), "row") + " new or changed"
                        : "Orders: " + update.summary())
                + open.filter(project -> after.shop().hasDueDates())
                        .map(project -> ". Late: " + after.lateJobs().size() + " (before: "
                                + project.schedule().lateJobs().size() + ")")
                        .orElse("");
    }

    Optional<String> openName() {
        return open.map(project -> project.shop().name());
    }

    boolean hasForgotten() {
        return loaded.remembered() && !remembered.get();
    }

    List<Path> files() {
        return loaded.files();
    }

    List<Grid> gridsAsLoaded() {
        return loaded.source().grids();
    }

    boolean isEncodingGuessed() {
        return loaded.source().findings().stream().anyMatch(note -> note.offers(Answer.Option.ENCODING));
    }

    /** Its statement without the file's name, which the preview has in its title. */
    String describe(Finding finding) {
        String statement = finding.statement();
        return Stream.of(", ", ": ")
                .map(mark -> source.name() + mark)
                .filter(statement::startsWith)
                .map(prefix -> statement.substring(prefix.length()))
                // A job's name keeps its case.
                .map(rest -> rest.matches("(?s)(sheet|row|column|it|its|these|no|some|each|there|an) .*")
                        ? Character.toUpperCase(rest.charAt(0)) + rest.substring(1)
                        : rest)
                .findFirst()
                .orElse(statement);
    }

    public void answer(Answer answer) {
        answer.settings().stream()
                .filter(setting -> setting.option() == Answer.Option.LAYOUT)
                .forEach(setting -> layout.set(Optional.of(Keyword.parse(Layout.class, "--layout", setting.value()))));
        options.set(options.get().answering(answer));
    }

    /** Takes an entry as {@code --map} does. */
    public void map(String entry) {
        options.set(options.get().mapping(List.of(entry)));
    }

    /** A matrix stays one, whatever is said of one of its columns. */
    public void use(Reading sheet, int column, ColumnUse use) {
        List<String> role =
                sheet.role().stepUse().isPresent() ? List.of(Entries.of(sheet.grid(), sheet.role())) : List.of();
        options.set(options.get().mapping(role).mapping(List.of(Entries.of(sheet, column, use.label()))));
    }

    /** Takes back all that has been said, now or earlier. */
    public void startOver() {
        remembered.set(false);
        startOffered = false;
        options.set(TableOptions.DETECT);
    }

    /** Puts corrected cells in the place of the sheet that they came from. The others stay as they are shown. */
    public void correct(Grid sheet) {
        source = new Source.Sheets(
                source.name(),
                spreadsheet.get().readings().stream()
                        .map(Reading::grid)
                        .map(grid -> grid.source().equals(sheet.source()) ? sheet : grid)
                        .toList(),
                source.findings());
        workOut();
    }

    /** Reads the files again, which undoes the corrections to their cells. */
    public void decodeAs(Optional<Charset> encoding) {
        long mine = ++asked;
        background.run(
                () -> ShopReader.load(files(), new ReadOptions(Optional.empty(), encoding)),
                read -> {
                    if (mine == asked && read instanceof Source.Sheets sheets) {
                        source = sheets;
                        workOut();
                    }
                },
                thrown -> outcome.set(ImportOutcome.refused(thrown)));
    }

    private void workOut() {
        long mine = ++asked;
        Source.Sheets cells = source;
        TableOptions settled = options.get();
        Optional<Layout> laidOut = layout.get();
        Set<String> going = removed.get();
        String present = now.get();
        Optional<Project> base = open.filter(project -> updates.get());
        Consumer<ImportOutcome> publish = found -> {
            if (mine == asked && !startsToday(found)) {
                outcome.set(found);
            }
        };
        Consumer<Throwable> failed = thrown -> publish.accept(ImportOutcome.refused(thrown));
        outcome.set(ImportOutcome.PENDING);
        background.run(
                () -> {
                    ReadOptions reading = new ReadOptions(laidOut, Optional.empty(), settled);
                    return base.map(project -> ListReading.of(project, cells, reading))
                            .orElseGet(() -> cells.understood(reading));
                },
                understood -> {
                    if (mine == asked) {
                        spreadsheet.set(understood);
                        background.run(
                                () -> base.map(project -> ImportOutcome.of(
                                                Update.of(
                                                        project,
                                                        understood,
                                                        understood.hasProgress()
                                                                ? settled.with(ShopSetting.NOW, present)
                                                                : settled,
                                                        going::contains),
                                                cells.findings()))
                                        .orElseGet(
                                                () -> ImportOutcome.ofANewShop(understood, cells.findings(), settled)),
                                publish,
                                failed);
                    }
                },
                failed);
    }

    /** A plan made in the window starts today, unless the file or the user gives a start. Returns whether that was set just now. */
    private boolean startsToday(ImportOutcome found) {
        if (startOffered
                || options.get().settings().containsKey(ShopSetting.START)
                || found.lines().stream().noneMatch(line -> line.offers(Answer.Option.START))) {
            return false;
        }
        startOffered = true;
        options.set(options.get()
                .with(ShopSetting.START, LocalDate.now(ZoneId.systemDefault()).toString()));
        return true;
    }
}
