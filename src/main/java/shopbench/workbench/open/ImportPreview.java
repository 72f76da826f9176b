package shopbench.workbench.open;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import shopbench.io.cells.Grid;
import shopbench.io.findings.Finding;
import shopbench.io.guess.Entries;
import shopbench.io.sheets.Reading;
import shopbench.io.sheets.SheetRole;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.ShopSetting;
import shopbench.planner.Update;
import shopbench.workbench.common.Views;

/** The dialog that shows how a spreadsheet's sheets and columns were understood, and lets the user correct it. */
public final class ImportPreview {

    private static final List<String> CODE_PAGES = List.of(
            "1252 Western",
            "1250 Central European",
            "1251 Cyrillic",
            "1253 Greek",
            "1254 Turkish",
            "1257 Baltic",
            "932 Japanese",
            "936 Chinese",
            "949 Korean");

    private final ImportModel model;

    @FXML
    private ComboBox<Integer> sheet;

    @FXML
    private ComboBox<SheetRole> role;

    @FXML
    private CheckBox updates;

    @FXML
    private TableView<Grid.Line> cells;

    @FXML
    private ComboBox<String> unit;

    @FXML
    private TextField start;

    @FXML
    private ComboBox<String> kind;

    @FXML
    private ComboBox<String> dates;

    @FXML
    private ComboBox<String> decimal;

    @FXML
    private ComboBox<String> encoding;

    @FXML
    private Label verdict;

    @FXML
    private HBox understood;

    @FXML
    private GridPane example;

    @FXML
    private VBox question;

    @FXML
    private Label remembered;

    @FXML
    private Button startOver;

    @FXML
    private ListView<Finding> details;

    @FXML
    private Button leaveOut;

    @FXML
    private Button removeAll;

    @FXML
    private ListView<ChangeList.Line> changes;

    @FXML
    private TextField now;

    private ImportPreview(ImportModel model) {
        this.model = model;
    }

    public static void show(Window owner, ImportModel model, OpenModel opener) {
        ButtonType accept = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                Views.dialog(owner, "Import " + model.spreadsheet().get().name());
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(Views.load("import", type -> new ImportPreview(model)));
        dialog.getDialogPane().getButtonTypes().addAll(accept, Views.CANCEL);
        dialog.getDialogPane()
                .lookupButton(accept)
                .disableProperty()
                .bind(model.outcome().map(outcome -> !outcome.isReady()));
        // An answered question takes its buttons with it, so the keyboard goes on to the next, or to Import.
        boolean[] answering = {true};
        model.outcome().subscribe(outcome -> {
            if (outcome.question().isPresent() || (answering[0] && outcome.isReady())) {
                Platform.runLater(() -> Stream.ofNullable(
                                outcome.isReady()
                                        ? dialog.getDialogPane().lookupButton(accept)
                                        : dialog.getDialogPane().lookup(".asking .answer"))
                        .forEach(Node::requestFocus));
                answering[0] = !outcome.isReady();
            }
        });
        // The table and the list would keep the key to themselves.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE
                    && (key.getTarget() instanceof TableView || key.getTarget() instanceof ListView)) {
                dialog.close();
            }
        });
        dialog.setOnHidden(event -> Platform.runLater(() -> opener.finishImport(accept.equals(dialog.getResult()))));
        dialog.show();
    }

    @FXML
    void initialize() {
        List<Reading> readings = model.spreadsheet().get().readings();
        sheet.getItems().setAll(IntStream.range(0, readings.size()).boxed().toList());
        sheet.setConverter(Views.labelledBy(index -> readings.get(index).grid().name()));
        sheet.setValue(IntStream.range(0, readings.size())
                .filter(index -> readings.get(index).role().holdsSteps())
                .findFirst()
                .orElse(0));
        role.getItems().setAll(SheetRole.values());
        role.setConverter(Views.labelledBy(SheetRole::label));
        role.valueProperty().subscribe((was, now) -> {
            if (now != table().reading().role()) {
                model.map(Entries.of(table().reading().grid(), now));
            }
        });
        sheet.valueProperty().subscribe(index -> showSheet());
        model.spreadsheet().subscribe(this::showSheet);
        remembered.visibleProperty().bind(model.remembered());
        startOver
                .visibleProperty()
                .bind(model.options()
                        .map(said -> !said.with(ShopSetting.START, "").equals(TableOptions.DETECT)));
        updates.setVisible(model.openName().isPresent());
        updates.setText("Update " + model.openName().orElse("") + ", and keep all that this does not name");
        updates.selectedProperty().bindBidirectional(model.updates());
        new ChangeList(changes, model).bind();
        ObservableValue<List<String>> missing = model.outcome()
                .map(outcome -> outcome.update().map(Update::missing).orElse(List.of()));
        Views.showWhile(
                removeAll,
                missing.map(jobs -> jobs.size() > 1 && !model.removed().get().containsAll(jobs)));
        removeAll.setOnAction(event -> {
            model.removed().set(Set.copyOf(missing.getValue()));
            changes.refresh();
        });
        now.textProperty().bindBidirectional(model.now());
        Views.showWhile(
                now.getParent(),
                model.updates().flatMap(updating -> model.spreadsheet().map(cells -> updating && cells.hasProgress())));
        Stream.of(start, kind)
                .forEach(field ->
                        Views.showWhile(field.getParent(), model.updates().not()));
        new OptionFields(model, unit, start, kind, dates, decimal).bind();
        offerEncodings();
        table().markRowsAtFault();
        FindingCell.fill(details, model);
        details.getSelectionModel()
                .selectedItemProperty()
                .subscribe(line -> Stream.ofNullable(line).forEach(finding -> {
                    turnTo(finding);
                    table().reveal(finding);
                }));
        model.outcome().subscribe(this::showOutcome);
    }

    private void offerEncodings() {
        encoding.getParent().setVisible(model.isEncodingGuessed());
        encoding.getParent().setManaged(model.isEncodingGuessed());
        encoding.getItems().setAll(CODE_PAGES);
        encoding.valueProperty()
                .subscribe((was, page) ->
                        model.decodeAs(Optional.of(Charset.forName("windows-" + page.replaceFirst(" .*", "")))));
    }

    private SheetTable table() {
        return new SheetTable(cells, model, sheet::getValue);
    }

    private void showSheet() {
        role.setValue(table().reading().role());
        table().show();
        offerToLeaveOut();
    }

    private void showOutcome(ImportOutcome outcome) {
        new Verdict(verdict, example)
                .show(outcome, model.isEncodingGuessed() && encoding.getValue() == null, model::headlineOf);
        new QuestionCard(question).show(outcome.question(), model);
        details.getItems()
                .setAll(outcome.lines().stream().filter(line -> !line.asks()).toList());
        boolean onlyAsks = outcome.isRefusal() && details.getItems().isEmpty();
        understood.setVisible(!onlyAsks);
        understood.setManaged(!onlyAsks);
        // A question or a fault is about one sheet.
        outcome.question()
                .or(() -> outcome.lines().stream()
                        .filter(Finding::stopsTheReading)
                        .findFirst())
                .ifPresent(this::turnTo);
        offerToLeaveOut();
    }

    private void turnTo(Finding finding) {
        List<Reading> readings = model.spreadsheet().get().readings();
        IntStream.range(0, readings.size())
                .filter(index -> readings.get(index)
                        .grid()
                        .source()
                        .equals(finding.place().source()))
                .findFirst()
                .ifPresent(sheet::setValue);
    }

    @FXML
    void startOver() {
        model.startOver();
    }

    private void offerToLeaveOut() {
        int rows = table().rowsAtFault().size();
        leaveOut.setVisible(rows > 0);
        leaveOut.setManaged(rows > 0);
        leaveOut.setText("Leave out the " + (rows == 1 ? "marked row" : rows + " marked rows"));
    }

    @FXML
    void leaveOut() {
        table().leaveOut(table().rowsAtFault());
    }
}
