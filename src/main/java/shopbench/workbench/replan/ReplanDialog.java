package shopbench.workbench.replan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.TableKind;
import shopbench.model.MachineLoad;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;
import shopbench.workbench.common.Present;
import shopbench.workbench.common.Views;

/** Asks what has happened, and shows what a repair would do before anything is changed. */
public final class ReplanDialog {
    private static final String RUSH_WEIGHT = "5";

    private final ReplanModel model;
    private final BooleanProperty valid = new SimpleBooleanProperty();

    @FXML
    private TextField now;

    @FXML
    private CheckBox hasBreakdown;

    @FXML
    private Node breakdown;

    @FXML
    private ComboBox<String> machine;

    @FXML
    private TextField until;

    @FXML
    private CheckBox hasRush;

    @FXML
    private Node rush;

    @FXML
    private TextField name;

    @FXML
    private ComboBox<String> like;

    @FXML
    private TextField quantity;

    @FXML
    private TextField due;

    @FXML
    private TextField weight;

    @FXML
    private RadioButton afresh;

    @FXML
    private Label outlook;

    private ReplanDialog(ReplanModel model) {
        this.model = model;
    }

    public static void show(Window owner, ReplanModel model) {
        if (model.document().shop().kind() == ShopKind.NO_WAIT) {
            model.messages()
                    .tell(
                            "A no-wait shop cannot be replanned from now. Edit its jobs and releases in Data, and run again.");
            return;
        }
        model.document().endActivity();
        ReplanDialog form = new ReplanDialog(model);
        ButtonType accept = new ButtonType("Replan", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Views.dialog(owner, "Replan from now");
        dialog.getDialogPane().setContent(Views.load("replan", type -> form));
        dialog.getDialogPane().getButtonTypes().addAll(accept, Views.CANCEL);
        dialog.getDialogPane().lookupButton(accept).disableProperty().bind(form.valid.not());
        dialog.setOnHidden(event -> {
            if (accept.equals(dialog.getResult())) {
                model.replan(form.events(), form.afresh.isSelected());
            }
        });
        dialog.show();
    }

    @FXML
    void initialize() {
        Schedule schedule = model.document().schedule();
        Shop shop = schedule.shop();
        TimeScale scale = shop.scale();
        long present = model.likelyNow();
        long aWhile = scale.isDated()
                ? 24 * 60 * scale.ticksPerMinute()
                : Math.max(1, schedule.makespan() / 5 / scale.ticksPerUnit()) * scale.ticksPerUnit();
        now.setText(Notation.writeTime(present, scale));
        machine.getItems()
                .setAll(IntStream.range(0, shop.resourceCount())
                        .mapToObj(resource -> shop.resource(resource).name())
                        .toList());
        machine.getSelectionModel()
                .select(MachineLoad.bottleneckOf(schedule)
                        .map(MachineLoad::machine)
                        .orElse(0));
        if (!shop.operators().isEmpty()) {
            hasBreakdown.setText("A machine has broken down, or someone is absent");
        }
        until.setText(Notation.writeTime(present + aWhile, scale));
        due.setText(Notation.writeTime(present + 2 * aWhile, scale));
        now.textProperty()
                .subscribe((was, typed) -> Present.typed(typed, scale).ifPresent(time -> {
                    until.setText(
                            hasBreakdown.isSelected()
                                            && Present.typed(until.getText(), scale)
                                                            .orElse(0)
                                                    > time
                                    ? until.getText()
                                    : Notation.writeTime(time + aWhile, scale));
                    due.setText(hasRush.isSelected() ? due.getText() : Notation.writeTime(time + 2 * aWhile, scale));
                }));
        name.setText("Rush " + (shop.jobCount() + 1));
        weight.setText(RUSH_WEIGHT);
        List<Row> jobs = model.document().project().scenarioTables().rows(TableKind.JOBS);
        like.getItems().setAll(jobs.stream().map(row -> row.get(Field.JOB)).toList());
        Map<String, String> parts = jobs.stream()
                .filter(row -> row.has(Field.PART))
                .collect(Collectors.toMap(row -> row.get(Field.JOB), row -> row.get(Field.PART)));
        like.setConverter(Views.labelledBy(job -> parts.containsKey(job) ? job + " · " + parts.get(job) : job));
        like.getSelectionModel().selectFirst();
        like.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(index -> quantity.setText(jobs.get(index.intValue()).get(Field.QUANTITY)));
        breakdown.disableProperty().bind(hasBreakdown.selectedProperty().not());
        rush.disableProperty().bind(hasRush.selectedProperty().not());
        Stream.<ObservableValue<?>>of(
                        now.textProperty(),
                        hasBreakdown.selectedProperty(),
                        machine.valueProperty(),
                        until.textProperty(),
                        hasRush.selectedProperty(),
                        name.textProperty(),
                        like.valueProperty(),
                        quantity.textProperty(),
                        due.textProperty(),
                        weight.textProperty())
                .forEach(input -> input.subscribe((was, changed) -> foresee()));
        foresee();
    }

    private Events events() {
        return new Events(
                now.getText(),
                Optional.of(new Events.Breakdown(machine.getValue(), until.getText()))
                        .filter(event -> hasBreakdown.isSelected()),
                Optional.of(new Events.RushOrder(
                                name.getText(), like.getValue(), quantity.getText(), due.getText(), weight.getText()))
                        .filter(event -> hasRush.isSelected()));
    }

    private void foresee() {
        Events asked = events();
        BiConsumer<String, Boolean> show = (text, possible) -> {
            if (asked.equals(events())) {
                outlook.setText(text);
                outlook.pseudoClassStateChanged(Views.PROBLEM, !possible);
                valid.set(possible);
            }
        };
        valid.set(false);
        model.foresee(asked, text -> show.accept(text, true), text -> show.accept(text, false));
    }
}
