package shopbench.workbench.promise;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import shopbench.io.files.ErrorLog;
import shopbench.io.project.Project;
import shopbench.io.sheets.ReadingNotes;
import shopbench.io.tables.Field;
import shopbench.io.tables.RepeatOrders;
import shopbench.io.tables.Row;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Counts;
import shopbench.model.TimeScale;
import shopbench.planner.NewOrders;
import shopbench.planner.Promise;
import shopbench.workbench.common.Services;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.GanttModel;

/** Asks for a part and a quantity, and offers the three dates. Accepting one makes the order. */
public final class PromiseDialog {
    private static final int DELAYS_NAMED = 5;
    private static final double SECONDS_AFTER_TYPING = 0.4;

    private final DocumentModel document;
    private final GanttModel gantt;
    private final Services services;
    private final Dialog<ButtonType> dialog;
    private final PauseTransition pause = new PauseTransition(Duration.seconds(SECONDS_AFTER_TYPING));

    @FXML
    private Label whatLabel;

    @FXML
    private ComboBox<String> what;

    @FXML
    private TextField quantity;

    @FXML
    private TextField release;

    @FXML
    private TextField name;

    @FXML
    private TextField customer;

    @FXML
    private ComboBox<String> family;

    @FXML
    private CheckBox withParts;

    @FXML
    private HBox offers;

    @FXML
    private Label remark;

    private PromiseDialog(DocumentModel document, GanttModel gantt, Services services, Dialog<ButtonType> dialog) {
        this.document = document;
        this.gantt = gantt;
        this.services = services;
        this.dialog = dialog;
    }

    public static void show(Window owner, DocumentModel document, GanttModel gantt, Services services) {
        document.endActivity();
        Dialog<ButtonType> dialog = Views.dialog(owner, "Promise a date");
        dialog.getDialogPane()
                .setContent(Views.load("promise", type -> new PromiseDialog(document, gantt, services, dialog)));
        dialog.getDialogPane().getButtonTypes().add(Views.CANCEL);
        dialog.show();
    }

    @FXML
    void initialize() {
        Tables tables = document.project().tables();
        whatLabel.setText(NewOrders.partsIn(tables).isEmpty() ? "Same route as" : "Part");
        what.getItems().setAll(Enquiry.choicesIn(tables));
        what.getSelectionModel().selectFirst();
        family.getItems().setAll(Enquiry.familiesIn(tables));
        Views.showWhile(
                family.getParent(),
                new SimpleBooleanProperty(!family.getItems().isEmpty()
                        && !tables.rows(TableKind.SETUPS).isEmpty()));
        withParts.setManaged(tables.get(TableKind.JOBS).uses(Field.GOES_INTO));
        what.valueProperty().subscribe(part -> beginLike(Enquiry.modelFor(tables, part), tables));
        name.setText(Enquiry.nextNameIn(tables));
        Views.showWhile(
                customer.getParent(),
                new SimpleBooleanProperty(
                        document.orderColumns().customerHeader().isPresent()));
        pause.setOnFinished(event -> workOut());
        Stream.<ObservableValue<?>>of(
                        what.valueProperty(),
                        quantity.textProperty(),
                        release.textProperty(),
                        name.textProperty(),
                        customer.textProperty(),
                        family.valueProperty(),
                        withParts.selectedProperty())
                .forEach(input -> input.subscribe((was, now) -> {
                    showWaiting();
                    pause.playFromStart();
                }));
        showWaiting();
        workOut();
    }

    private void beginLike(Optional<Row> model, Tables tables) {
        quantity.setText(model.map(job -> job.get(Field.QUANTITY)).orElse(""));
        family.setValue(model.map(job -> job.get(Field.FAMILY)).orElse(""));
        family.setDisable(model.filter(job -> !job.has(Field.FAMILY)).isPresent());
        List<String> parts = model.stream()
                .flatMap(job -> RepeatOrders.partsOf(tables, job).stream())
                .map(part -> part.get(part.has(Field.PART) ? Field.PART : Field.JOB))
                .distinct()
                .toList();
        withParts.setText("Make its parts too: " + ReadingNotes.some(parts));
        withParts.setVisible(!parts.isEmpty());
    }

    private Enquiry enquiry() {
        return new Enquiry(
                name.getText(),
                what.getValue(),
                quantity.getText(),
                release.getText(),
                customer.getText(),
                family.getValue(),
                withParts.isSelected());
    }

    private void showWaiting() {
        offers.setDisable(true);
        tell("Working out the dates…", false);
    }

    private void tell(String text, boolean problem) {
        remark.setText(text);
        remark.pseudoClassStateChanged(Views.PROBLEM, problem);
    }

    private void workOut() {
        Enquiry asked = enquiry();
        Project project = document.project();
        Optional<String> customerHeader = document.orderColumns().customerHeader();
        services.background()
                .run(
                        () -> asked.answeredFor(project, customerHeader),
                        answer -> {
                            if (asked.equals(enquiry())) {
                                show(answer.promise(), String.join(" ", answer.cautions()));
                            }
                        },
                        thrown -> {
                            if (asked.equals(enquiry())) {
                                tell(ErrorLog.explain(thrown), true);
                            }
                        });
    }

    private void show(Promise promise, String warning) {
        offers.getChildren()
                .setAll(
                        card("undisturbed", "If nothing else moves", promise, promise.undisturbed()),
                        card("harmless", "If nobody else suffers", promise, promise.harmless()),
                        card("soonest", "If it goes first", promise, promise.soonest()));
        offers.setDisable(false);
        tell(
                warning.isEmpty()
                        ? "Accepting makes it an order, due when promised, and takes the plan that keeps the date."
                        : warning,
                !warning.isEmpty());
    }

    private Node card(String id, String condition, Promise promise, Promise.Offer offer) {
        Label cost = Views.label(costOf(offer, promise.scale()), "cost");
        cost.setWrapText(true);
        cost.setMaxHeight(Double.MAX_VALUE);
        cost.pseudoClassStateChanged(Views.PROBLEM, !offer.delays().isEmpty());
        VBox.setVgrow(cost, Priority.ALWAYS);
        Button accept = new Button("Accept");
        accept.setId("accept-" + id);
        accept.setOnAction(event -> {
            dialog.close();
            if (services.messages()
                    .attempt(() ->
                            document.edit("order " + promise.job(), project -> offer.acceptedFor(promise.job())))) {
                gantt.reveal(document.shop().firstOperation(document.shop().jobCount() - 1));
            }
        });
        VBox card = new VBox(
                Views.label(condition, "muted"),
                Views.label(promise.scale().formatTime(offer.end()), "date"),
                cost,
                accept);
        card.getStyleClass().add("offer");
        HBox.setHgrow(card, Priority.ALWAYS);
        return card;
    }

    private static String costOf(Promise.Offer offer, TimeScale scale) {
        if (offer.delays().isEmpty()) {
            return offer.moved() == 0
                    ? "It goes into free time."
                    : "No order becomes late or later. " + Counts.of(offer.moved(), "other step") + " would move.";
        }
        int named = offer.delays().size() > DELAYS_NAMED ? DELAYS_NAMED - 1 : DELAYS_NAMED;
        return Counts.of(offer.delays().size(), "order") + " would be late or later:"
                + offer.delays().stream()
                        .limit(named)
                        .map(delay -> "\n" + delay.job() + " by " + scale.format(delay.by()))
                        .collect(Collectors.joining())
                + (offer.delays().size() > named ? "\nand " + (offer.delays().size() - named) + " more" : "");
    }
}
