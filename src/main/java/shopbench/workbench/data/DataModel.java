package shopbench.workbench.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import shopbench.io.tables.Field;
import shopbench.io.tables.NewRows;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShiftHours;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Refusal;
import shopbench.model.Unit;
import shopbench.workbench.common.Dialogs;
import shopbench.workbench.common.Messages;
import shopbench.workbench.common.Services;
import shopbench.workbench.document.DocumentModel;

/** Edits the project's tables. Each edit is one undo step that leaves a valid shop; any other is refused, and changes nothing. */
public final class DataModel {
    /** The settings that belong to the data. The kind of shop, the objective and the present have places of their own. */
    private static final List<ShopSetting> SETTINGS = List.of(ShopSetting.NAME, ShopSetting.START, ShopSetting.UNIT);

    private final DocumentModel document;
    private final Messages messages;
    private final Dialogs dialogs;

    /** A new row that is not complete, and so not yet in the tables. It is shown below the others. */
    private final ReadOnlyObjectWrapper<Optional<Row>> draft = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final ObjectProperty<TableKind> kind = new SimpleObjectProperty<>(TableKind.JOBS);

    public DataModel(DocumentModel document, Services services) {
        this.document = document;
        messages = services.messages();
        dialogs = services.dialogs();
        Stream.<ObservableValue<?>>of(kind, document.openings())
                .forEach(source -> source.subscribe((was, now) -> draft.set(Optional.empty())));
    }

    ReadOnlyObjectProperty<Optional<Row>> draft() {
        return draft.getReadOnlyProperty();
    }

    /** Such as "The new row counts once it has From and To.", or empty. */
    String whatIsMissing() {
        return draft.get()
                .map(row -> missingIn(row).isEmpty()
                        ? "The new row does not count yet. Correct it, or remove it. "
                        : "The new row counts once it has "
                                + missingIn(row).stream().map(Field::title).collect(Collectors.joining(", ")) + ". ")
                .orElse("");
    }

    private static List<Field> missingIn(Row row) {
        return NewRows.neededIn(row.kind()).stream()
                .filter(field -> !row.has(field))
                .toList();
    }

    private boolean isDraft(int row) {
        return draft.get().isPresent()
                && row == document.project().tables().rows(kind.get()).size();
    }

    /** The table in view. */
    public ObjectProperty<TableKind> kind() {
        return kind;
    }

    ObservableValue<DocumentModel.Change> changes() {
        return document.lastChange();
    }

    Table table() {
        Tables tables = document.project().tables();
        return kind.get() != TableKind.SETTINGS
                ? tables.get(kind.get())
                        .plus(draft.get().filter(row -> row.kind() == kind.get()).stream()
                                .toList())
                : Table.of(
                        TableKind.SETTINGS,
                        SETTINGS.stream()
                                .map(setting -> Row.of(TableKind.SETTINGS, setting.title(), tables.setting(setting)))
                                .toList());
    }

    Unit unit() {
        return document.shop().scale().unit();
    }

    /** Returns whether the edit was made. */
    public boolean set(int row, int column, String typed) {
        if (isDraft(row)) {
            return fillDraft(column, List.of(typed));
        }
        return apply(
                "edit of " + kind.get().id(),
                tables -> kind.get() == TableKind.SETTINGS
                        ? new TableEdit(
                                tables.with(SETTINGS.get(row), Notation.TYPED.rewrite(typed, SETTINGS.get(row))))
                        : TableEdit.set(tables, kind.get(), row, column, typed));
    }

    private boolean fillDraft(int firstColumn, List<String> typed) {
        boolean readable = messages.attempt(() -> {
            Row row = draft.get().orElseThrow();
            for (int index = 0;
                    index < typed.size()
                            && firstColumn + index < table().headers().size();
                    index++) {
                row = row.with(
                        firstColumn + index,
                        Notation.TYPED.rewrite(typed.get(index), table().typeOf(firstColumn + index)));
            }
            draft.set(Optional.of(row));
            messages.dismiss();
        });
        Row row = draft.get().orElseThrow();
        if (!readable || !missingIn(row).isEmpty()) {
            return readable;
        }
        return applyWithoutDraft("new row in " + kind.get().id(), tables -> new TableEdit(tables.plus(row)));
    }

    /** The draft comes back if the edit is refused. */
    private boolean applyWithoutDraft(String name, Function<Tables, TableEdit> edit) {
        boolean applied = apply(name, edit);
        draft.set(draft.get().filter(row -> !applied));
        return applied;
    }

    /** After that row, or with -1 at the end. A row that must be filled in first is always at the end. */
    public boolean add(int after) {
        if (NewRows.neededIn(kind.get()).isEmpty()) {
            return apply("new row in " + kind.get().id(), tables -> NewRows.add(tables, kind.get(), after));
        }
        draft.set(draft.get().or(() -> Optional.of(Row.of(kind.get()))));
        return true;
    }

    public boolean remove(Set<Integer> rows) {
        Set<Integer> real = rows.stream().filter(row -> !isDraft(row)).collect(Collectors.toSet());
        draft.set(draft.get().filter(row -> real.size() == rows.size()));
        return real.isEmpty()
                || apply("removal from " + kind.get().id(), tables -> TableEdit.remove(tables, kind.get(), real));
    }

    /** Cells as a spreadsheet copies them, from that cell on, as one step. Rows are added as needed. */
    public boolean paste(int row, int column, String text) {
        List<List<String>> block =
                text.lines().map(line -> List.of(line.split("\t", -1))).toList();
        if (isDraft(row) && block.size() == 1) {
            return fillDraft(column, block.get(0));
        }
        return applyWithoutDraft(
                "paste into " + kind.get().id(), tables -> TableEdit.paste(tables, kind.get(), row, column, block));
    }

    private boolean apply(String name, Function<Tables, TableEdit> edit) {
        return messages.attempt(() -> {
            Optional<TableEdit> confirmed = Optional.of(kind.get())
                    .filter(TableKind.SHIFTS::equals)
                    .map(shifts ->
                            withItsHoursConfirmed(edit.apply(document.project().tables())));
            document.edit(name, project -> project.edited(confirmed.orElseGet(() -> edit.apply(project.tables()))));
        });
    }

    /** Asks about each new shift that would run through the night into the next day's. */
    private TableEdit withItsHoursConfirmed(TableEdit edit) {
        List<Row> known = document.project().tables().rows(TableKind.SHIFTS);
        return edit.with(edit.tables()
                .with(edit.tables()
                        .get(TableKind.SHIFTS)
                        .mapped(row -> ShiftHours.afternoonEndOf(row)
                                .filter(end -> known.stream()
                                        .noneMatch(old -> old.get(Field.FROM).equals(row.get(Field.FROM))
                                                && old.get(Field.TO).equals(row.get(Field.TO))))
                                .map(end -> row.with(
                                        Field.TO,
                                        dialogs.choose(
                                                                        "When does the shift end?",
                                                                        "A shift from " + row.get(Field.FROM) + " to "
                                                                                + row.get(Field.TO)
                                                                                + " would run through the night.",
                                                                        List.of(
                                                                                "It ends at " + end
                                                                                        + " on the same day",
                                                                                "It ends at " + row.get(Field.TO)
                                                                                        + " on the next day"))
                                                                .orElseThrow(
                                                                        () -> new Refusal("The shift was not changed."))
                                                        == 0
                                                ? end.toString()
                                                : row.get(Field.TO)))
                                .orElse(row))));
    }
}
