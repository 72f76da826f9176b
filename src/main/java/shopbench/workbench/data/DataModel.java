package shopbench.workbench.data;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import shopbench.io.tables.NewRows;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Shop;
import shopbench.model.Unit;
import shopbench.workbench.common.Messages;
import shopbench.workbench.document.DocumentModel;

/** Edits the project's tables. Each edit is one undo step that leaves a valid shop; any other is refused, and changes nothing. */
public final class DataModel {
    /** The settings that belong to the data. The kind of shop, the objective and the present have places of their own. */
    private static final List<ShopSetting> SETTINGS = List.of(ShopSetting.NAME, ShopSetting.START, ShopSetting.UNIT);

    private final DocumentModel document;
    private final Messages messages;
    private final ObjectProperty<TableKind> kind = new SimpleObjectProperty<>(TableKind.JOBS);

    public DataModel(DocumentModel document, Messages messages) {
        this.document = document;
        this.messages = messages;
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
        return apply(
                "edit of " + kind.get().id(),
                tables -> kind.get() == TableKind.SETTINGS
                        ? new TableEdit(
                                tables.with(SETTINGS.get(row), Notation.TYPED.rewrite(typed, SETTINGS.get(row))))
                        : TableEdit.set(tables, kind.get(), row, column, typed));
    }

    /** After that row, or with -1 at the end. */
    public boolean add(int after) {
        Shop shop = document.shop();
        String tomorrow = shop.scale().isDated()
                ? shop.scale().dateOf(shop.now()).toLocalDate().plusDays(1).toString()
                : "";
        return apply("new row in " + kind.get().id(), tables -> NewRows.add(tables, kind.get(), after, tomorrow));
    }

    public boolean remove(Set<Integer> rows) {
        return apply("removal from " + kind.get().id(), tables -> TableEdit.remove(tables, kind.get(), rows));
    }

    /** Cells as a spreadsheet copies them, from that cell on, as one step. Rows are added as needed. */
    public boolean paste(int row, int column, String text) {
        return apply(
                "paste into " + kind.get().id(),
                tables -> TableEdit.paste(
                        tables,
                        kind.get(),
                        row,
                        column,
                        text.lines().map(line -> List.of(line.split("\t", -1))).toList()));
    }

    private boolean apply(String name, Function<Tables, TableEdit> edit) {
        return messages.attempt(() -> document.edit(name, project -> project.edited(edit.apply(project.tables()))));
    }
}
