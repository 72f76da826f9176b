package shopbench.workbench.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePositionBase;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import shopbench.io.tables.Field;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.model.Unit;
import shopbench.workbench.common.Clipboards;
import shopbench.workbench.common.Views;

/** One table as a grid that works like a spreadsheet's. Its items are the numbers of the rows that the filter lets through. */
final class DataGrid {
    private static final int ROWS_MEASURED = 60;
    private static final int ROOMY_COLUMNS = 6;

    private final DataModel model;
    private final TableView<Integer> view;
    private Table table;
    private String filter = "";
    private Optional<String> firstTyped = Optional.empty();

    DataGrid(DataModel model, TableView<Integer> view) {
        this.model = model;
        this.view = view;
        table = Table.of(TableKind.SCHEDULE, List.of());
        view.getSelectionModel().setCellSelectionEnabled(true);
        view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        view.addEventHandler(KeyEvent.KEY_TYPED, this::startTyping);
        view.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    void filterBy(String text) {
        filter = text.strip().toLowerCase(Locale.ROOT);
        showRows();
    }

    /** Shows the model's table. The columns, and with them the scroll and the selection, stay if they can. */
    void refresh() {
        Table before = table;
        table = model.table();
        if (before.kind() != table.kind()
                || !titles().equals(view.getColumns().stream()
                        .skip(1)
                        .map(TableColumn::getText)
                        .toList())) {
            view.getItems().clear();
            view.getColumns().clear();
            Views.addFixedColumn(view, "", 52, row -> row + 1).getStyleClass().add("row-number");
            IntStream.range(0, table.headers().size()).forEach(this::addColumn);
            view.getColumns().forEach(column -> column.setSortable(false));
            view.getColumns().get(0).setEditable(false);
        }
        showRows();
    }

    private List<String> titles() {
        return IntStream.range(0, table.headers().size())
                .mapToObj(column -> table.headers().get(column)
                        + (table.headers().indexOf(table.headers().get(column))
                                        < Math.min(column, table.kind().fields().size())
                                ? " (note)"
                                : "")
                        + (table.typeOf(column) == Field.Type.DURATION && model.unit() != Unit.NONE
                                ? " (" + model.unit().symbol() + ")"
                                : ""))
                .toList();
    }

    private void showRows() {
        List<Integer> rows = IntStream.range(0, table.rows().size())
                .filter(row -> filter.isEmpty()
                        || (model.draft().get().isPresent()
                                && row == table.rows().size() - 1)
                        || table.rows().get(row).cells().stream()
                                .anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains(filter)))
                .boxed()
                .toList();
        Views.setRows(view, rows);
        view.refresh();
    }

    private void addColumn(int index) {
        int longest = table.rows().stream()
                .limit(ROWS_MEASURED)
                .mapToInt(row -> row.get(index).length())
                .max()
                .orElse(0);
        // A table of steps has many columns, so its numbers take no more room than their titles.
        double least = switch (table.typeOf(index)) {
            case MOMENT -> 150;
            case NAME, DAYS, BREAKS -> table.headers().size() > ROOMY_COLUMNS ? 100 : 150;
            default ->
                table.headers().size() > ROOMY_COLUMNS
                        ? 7.5 * titles().get(index).length() + 24
                        : 110;
        };
        TableColumn<Integer, String> column = Views.addFixedColumn(
                view,
                titles().get(index),
                Math.min(320, Math.max(least, 8 * longest + 24)),
                row -> row < table.rows().size() ? table.rows().get(row).get(index) : "");
        TableKind kind = table.kind();
        column.setEditable(kind != TableKind.SETTINGS || index > 0);
        column.setCellFactory(each -> new EditableCell(() -> firstTyped, (row, text, key) -> {
            boolean stillShown = table.kind() == kind && row < table.rows().size();
            if (stillShown && (text.equals(table.rows().get(row).get(index)) || model.set(row, index, text))) {
                key.ifPresent(ended -> moveOn(row, index, ended));
            }
        }));
    }

    private void moveOn(int row, int column, KeyEvent key) {
        int direction = key.isShiftDown() || key.getCode() == KeyCode.UP ? -1 : 1;
        boolean sideways = key.getCode() == KeyCode.TAB;
        // A row that is being filled in is typed from left to right, whichever key ends a cell.
        sideways |= key.getCode() == KeyCode.ENTER
                && model.draft().get().isPresent()
                && row == table.rows().size() - 1;
        select(view.getItems().indexOf(row) + (sideways ? 0 : direction), column + (sideways ? direction : 0));
    }

    private void select(int place, int column) {
        view.getSelectionModel()
                .clearAndSelect(
                        Math.max(0, Math.min(view.getItems().size() - 1, place)),
                        view.getColumns()
                                .get(1 + Math.max(0, Math.min(table.headers().size() - 1, column))));
    }

    private List<Integer> selectedRows() {
        return view.getSelectionModel().getSelectedCells().stream()
                .map(TablePositionBase::getRow)
                .filter(place -> place >= 0 && place < view.getItems().size())
                .map(view.getItems()::get)
                .distinct()
                .sorted()
                .toList();
    }

    /** The table's columns, without that of the rows' numbers. */
    private List<Integer> selectedColumns() {
        return view.getSelectionModel().getSelectedCells().stream()
                .map(cell -> cell.getColumn() - 1)
                .filter(column -> column >= 0)
                .distinct()
                .sorted()
                .toList();
    }

    void addRow() {
        int after = selectedRows().stream().reduce(-1, Math::max);
        if (model.add(after)) {
            int added =
                    after < 0 || model.draft().get().isPresent() ? table.rows().size() - 1 : after + 1;
            view.requestFocus();
            select(view.getItems().indexOf(added), 0);
            view.scrollTo(Math.max(0, view.getItems().indexOf(added) - 8));
        }
    }

    void removeRows() {
        if (!selectedRows().isEmpty()) {
            model.remove(Set.copyOf(selectedRows()));
        }
    }

    private void startTyping(KeyEvent event) {
        boolean printable = event.getCharacter().codePoints().anyMatch(character -> !Character.isISOControl(character));
        // Windows reports AltGr, which types letters such as @ and ł, as Ctrl and Alt.
        if (printable
                && view.isFocused()
                && (!event.isShortcutDown() || event.isAltDown())
                && !selectedColumns().isEmpty()) {
            firstTyped = Optional.of(event.getCharacter());
            view.edit(
                    view.getItems().indexOf(selectedRows().get(0)),
                    view.getColumns().get(1 + selectedColumns().get(0)));
            firstTyped = Optional.empty();
        }
    }

    private void press(KeyEvent event) {
        if (!view.isFocused() || selectedColumns().isEmpty()) {
            return;
        }
        int row = selectedRows().get(0);
        int column = selectedColumns().get(0);
        if (event.isShortcutDown() && !event.isShiftDown() && event.getCode() == KeyCode.C) {
            Clipboards.put(selectedRows().stream()
                    .map(each -> selectedColumns().stream()
                            .map(table.rows().get(each)::get)
                            .collect(Collectors.joining("\t")))
                    .collect(Collectors.joining("\n")));
        } else if (event.isShortcutDown() && !event.isShiftDown() && event.getCode() == KeyCode.V) {
            // Under a filter, the rows below are not the ones that a block would go into.
            boolean oneCell = table.kind() == TableKind.SETTINGS || !filter.isEmpty();
            if (oneCell
                    ? model.set(
                            row, column, Clipboards.text().lines().findFirst().orElse(""))
                    : model.paste(row, column, Clipboards.text())) {
                select(view.getItems().indexOf(row), column);
            }
        } else if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
            model.set(row, column, "");
        } else {
            return;
        }
        event.consume();
    }
}
