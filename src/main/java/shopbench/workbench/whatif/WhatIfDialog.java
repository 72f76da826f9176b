package shopbench.workbench.whatif;

import java.time.DayOfWeek;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import shopbench.io.tables.Extra;
import shopbench.model.Counts;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.WorkCentre;
import shopbench.planner.Remedy;
import shopbench.workbench.common.Views;

/** The remedies that help most, a form for one's own, and what the current scenario has besides. */
public final class WhatIfDialog {
    private static final WorkCentre EVERYONE = new WorkCentre("Everyone", List.of());

    private final WhatIfModel model;
    private final Dialog<ButtonType> dialog;

    @FXML
    private Label late;

    @FXML
    private Button find;

    @FXML
    private VBox remedies;

    @FXML
    private ComboBox<Extra.Kind> kind;

    @FXML
    private ComboBox<WorkCentre> who;

    @FXML
    private Node hours;

    @FXML
    private TextField days;

    @FXML
    private TextField from;

    @FXML
    private TextField to;

    @FXML
    private Button tryIt;

    @FXML
    private Node own;

    @FXML
    private VBox extras;

    @FXML
    private Label problem;

    private WhatIfDialog(WhatIfModel model, Dialog<ButtonType> dialog) {
        this.model = model;
        this.dialog = dialog;
    }

    public static void show(Window owner, WhatIfModel model) {
        model.document().endActivity();
        Dialog<ButtonType> dialog = Views.dialog(owner, "What if");
        dialog.getDialogPane().setContent(Views.load("what-if", type -> new WhatIfDialog(model, dialog)));
        dialog.getDialogPane().getButtonTypes().add(Views.CLOSE);
        dialog.show();
    }

    @FXML
    void initialize() {
        Shop shop = model.document().shop();
        int count = model.document().schedule().lateJobs().size();
        late.setText(
                count == 0 ? "No order is late" : Counts.of(count, "order") + (count == 1 ? " is late" : " are late"));
        find.setDisable(count == 0);
        kind.setConverter(Views.labelledBy(
                each -> each == Extra.Kind.OVERTIME ? "Overtime for" : "One more " + each.id() + " like"));
        kind.getItems()
                .setAll(Stream.of(Extra.Kind.values())
                        .filter(each -> !centresFor(each).isEmpty())
                        .toList());
        who.setConverter(Views.labelledBy(WorkCentre::name));
        kind.valueProperty().subscribe((was, chosen) -> {
            who.getItems().setAll(centresFor(chosen));
            who.getSelectionModel().selectFirst();
        });
        kind.getSelectionModel().selectFirst();
        if (kind.getItems().isEmpty()) {
            tryIt.getParent().setVisible(false);
            problem.setText(
                    "This line never closes, and has one machine for each step. There is nothing extra to try.");
        }
        hours.visibleProperty().bind(kind.valueProperty().isEqualTo(Extra.Kind.OVERTIME));
        days.setText(
                shop.scale().isDated()
                        ? shop.scale()
                                .dateOf(shop.now())
                                .toLocalDate()
                                .with(TemporalAdjusters.nextOrSame(DayOfWeek.SATURDAY))
                                .toString()
                        : "");
        List<Extra> given = model.document().project().extras();
        Views.showWhile(own, new ReadOnlyBooleanWrapper(!given.isEmpty()));
        given.forEach(extra -> extras.getChildren()
                .add(line(Views.label(extra.describe(), "change"), "Remove", () -> model.remove(extra))));
    }

    /** A flow shop has one machine for each step, and what is always open has no overtime. */
    private List<WorkCentre> centresFor(Extra.Kind wanted) {
        Shop shop = model.document().shop();
        List<WorkCentre> centres = WorkCentre.inHouse(shop);
        if (wanted == Extra.Kind.OVERTIME) {
            List<WorkCentre> closing = centres.stream()
                    .filter(centre ->
                            !shop.resource(centre.members().get(0)).shifts().isEmpty())
                    .toList();
            return closing.isEmpty()
                    ? closing
                    : Stream.concat(Stream.of(EVERYONE), closing.stream()).toList();
        }
        return centres.stream()
                .filter(centre -> !shop.kind().isFlowShop()
                        && Extra.like(shop, centre.members().get(0)).kind() == wanted)
                .toList();
    }

    @FXML
    void findRemedies() {
        attempt(() -> {
            List<Remedy> found = model.remedies();

            remedies.getChildren()
                    .setAll(found.stream()
                            .map(remedy -> line(
                                    new VBox(
                                            new HBox(
                                                    6,
                                                    Views.label(remedy.title() + ":", "heading"),
                                                    Views.label(remedy.effect(), "change")),
                                            detailOf(remedy)),
                                    "Apply",
                                    () -> model.apply(remedy)))
                            .toList());
            if (found.isEmpty()) {
                remedies.getChildren()
                        .add(Views.label(
                                "Nothing that was tried helps. The Late jobs tab says what holds each order up.",
                                "muted"));
            }
        });
    }

    private static Node detailOf(Remedy remedy) {
        Label detail = Views.label(remedy.detail(), "help");
        detail.setTooltip(new Tooltip(remedy.detail().replace("; ", "\n")));
        return detail;
    }

    private Node line(Node text, String action, Runnable work) {
        Button button = new Button(action);
        button.getStyleClass().add("small");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> finishWith(work));
        Region room = new Region();
        HBox.setHgrow(room, Priority.ALWAYS);
        HBox line = new HBox(text, room, button);
        line.getStyleClass().add("remedy");
        return line;
    }

    @FXML
    void tryOut() {
        finishWith(() -> model.tryOut(
                kind.getValue() == Extra.Kind.OVERTIME
                        ? model.overtime(
                                Optional.of(who.getValue()).filter(centre -> !centre.equals(EVERYONE)),
                                days.getText(),
                                from.getText(),
                                to.getText())
                        : Extra.like(
                                model.document().shop(),
                                who.getValue().members().get(0))));
    }

    @FXML
    void keepForAll() {
        finishWith(model::keepForAll);
    }

    private void finishWith(Runnable work) {
        attempt(() -> {
            work.run();
            dialog.close();
        });
    }

    private void attempt(Runnable work) {
        try {
            problem.setText("");
            work.run();
        } catch (Refusal refusal) {
            problem.setText(refusal.getMessage());
        }
    }
}
