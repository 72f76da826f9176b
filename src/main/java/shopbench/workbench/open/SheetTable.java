package shopbench.workbench.open;

import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.layout.VBox;
import shopbench.io.cells.Grid;
import shopbench.io.findings.Finding;
import shopbench.io.findings.Place;
import shopbench.io.sheets.ColumnUse;
import shopbench.io.sheets.Reading;
import shopbench.workbench.common.Views;

/** The preview's table: one sheet's cells to correct, under a choice of what each column is. */
record SheetTable(TableView<Grid.Line> cells, ImportModel model, IntSupplier sheet) {
    private static final int ROWS_MEASURED = 20;

    /** A table makes the cells of all its columns at once. Those past this are read, but not shown. */
    private static final int MOST_COLUMNS = 100;

    private static final PseudoClass UNUSED = PseudoClass.getPseudoClass("unused");

    Reading reading() {
        return model.spreadsheet().get().readings().get(sheet.getAsInt());
    }

    /** The numbers of the rows that keep the sheet from being imported. */
    Set<Long> rowsAtFault() {
        ImportOutcome outcome = model.outcome().get();
        return outcome.lines().stream()
                .filter(line -> line.kind() == Finding.Kind.FAULT)
                .flatMap(this::rowsOf)
                .collect(Collectors.toSet());
    }

    void leaveOut(Set<Long> rows) {
        model.correct(reading().without(rows));
    }

    private Stream<Long> rowsOf(Finding finding) {
        return finding.places().stream()
                .filter(place -> place.source().equals(reading().grid().source()) && place.row() > 0)
                .map(Place::row);
    }

    /** Scrolls to the row that it is about. */
    void reveal(Finding finding) {
        rowsOf(finding)
                .findFirst()
                .flatMap(number -> cells.getItems().stream()
                        .filter(line -> line.number() == number)
                        .findFirst())
                .ifPresent(line -> {
                    cells.getSelectionModel().select(line);
                    cells.scrollTo(Math.max(0, cells.getItems().indexOf(line) - 2));
                });
    }

    void markRowsAtFault() {
        cells.setRowFactory(table -> {
            TableRow<Grid.Line> row = new TableRow<>();
            Runnable mark = () -> row.pseudoClassStateChanged(
                    Views.PROBLEM,
                    row.getItem() != null
                            && rowsAtFault().contains(row.getItem().number()));
            row.itemProperty().subscribe(mark);
            model.outcome().subscribe(mark);
            row.setContextMenu(new ContextMenu(Views.item(
                    "Leave out this row",
                    () -> Stream.ofNullable(row.getItem()).forEach(line -> leaveOut(Set.of(line.number()))))));
            return row;
        });
    }

    /** The columns stay while the headers do, so that an answer does not scroll the table back. */
    void show() {
        Reading reading = reading();
        List<Object> headers = List.of(
                sheet.getAsInt(),
                reading.role(),
                IntStream.range(0, reading.width()).mapToObj(reading::titleOf).toList());
        Views.setRows(cells, reading.body());
        if (headers.equals(cells.getUserData())) {
            cells.getColumns().stream()
                    .skip(1)
                    .map(column -> (Runnable) column.getUserData())
                    .toList()
                    .forEach(Runnable::run);
            return;
        }
        cells.setUserData(headers);
        cells.getColumns().clear();
        Views.addFixedColumn(cells, "Row", 48, Grid.Line::number)
                .getStyleClass()
                .add("row-number");
        cells.getColumns().get(0).setEditable(false);
        IntStream.range(0, Math.min(MOST_COLUMNS, reading.width())).forEach(column -> addColumn(reading, column));
        cells.getColumns().forEach(column -> column.setSortable(false));
    }

    private ColumnUse useOf(int column) {
        return column < reading().width() ? reading().useOf(column) : ColumnUse.IGNORED;
    }

    private void addColumn(Reading shown, int column) {
        int longest = shown.body().stream()
                .limit(ROWS_MEASURED)
                .mapToInt(line -> line.get(column).length())
                .reduce(shown.titleOf(column).length(), Math::max);
        TableColumn<Grid.Line, String> added = Views.addFixedColumn(
                cells, "", Math.min(220, Math.max(140, 7.5 * longest + 20)), line -> line.get(column));
        added.setCellFactory(TextFieldTableCell.forTableColumn());
        added.setOnEditCommit(edit -> model.correct(reading().with(edit.getRowValue(), column, edit.getNewValue())));
        ComboBox<ColumnUse> use =
                new ComboBox<>(FXCollections.observableArrayList(shown.role().uses()));
        use.setId("use-" + column);
        use.setAccessibleText("Read " + shown.titleOf(column) + " as");
        use.setConverter(Views.labelledBy(ColumnUse::label));
        use.setMaxWidth(Double.MAX_VALUE);
        use.setVisibleRowCount(16);
        use.setOnShown(event -> {
            if (use.getSkin() instanceof ComboBoxListViewSkin<?> skin
                    && skin.getPopupContent() instanceof ListView<?> list) {
                list.scrollTo(use.getSelectionModel().getSelectedIndex());
            }
        });
        use.setValue(useOf(column));
        added.setUserData((Runnable) () -> use.setValue(useOf(column)));
        use.valueProperty().subscribe(now -> {
            use.pseudoClassStateChanged(UNUSED, !now.affectsThePlan());
            if (cells.getColumns().contains(added) && !now.equals(useOf(column))) {
                model.use(reading(), column, now);
            }
        });
        Label title = new Label(shown.titleOf(column).isEmpty() ? "Column " + (column + 1) : shown.titleOf(column));
        title.setMnemonicParsing(false);
        VBox header = new VBox(3, title, use);
        header.prefWidthProperty().bind(added.widthProperty());
        added.setGraphic(header);
    }
}
