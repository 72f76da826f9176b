package shopbench.workbench.open;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import shopbench.io.tables.Field;
import shopbench.io.tables.Ordered;
import shopbench.io.tables.ProgressRows;
import shopbench.io.tables.Row;
import shopbench.planner.Update;
import shopbench.workbench.common.Views;

/** What an update would do, a line for each order. One that the list lacks goes only if it is ticked. */
record ChangeList(ListView<ChangeList.Line> view, ImportModel model) {
    /** @param missing the order's name, if the list lacks it; else empty */
    record Line(String kind, String text, String missing) {}

    void bind() {
        view.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                setPrefWidth(0);
                setGraphic(line == null || empty ? null : rowOf(line));
            }
        });
        Views.showWhile(view, model.updates());
        model.outcome().subscribe(outcome -> {
            List<Line> lines = outcome.update().map(ChangeList::linesOf).orElse(List.of());
            // While a tick is worked out, the list stays as it is.
            if ((outcome.project().isPresent() || outcome.isRefusal()) && !lines.equals(view.getItems())) {
                view.getItems().setAll(lines);
            }
        });
    }

    private static List<Line> linesOf(Update update) {
        Map<String, Row> jobs = update.project().tables().jobsByName();
        Set<String> begun = ProgressRows.jobsIn(update.project().tables());
        UnaryOperator<String> named = job -> job + (begun.contains(job) ? " (started)" : "");
        return Stream.of(
                        update.missing().stream().map(job -> new Line("Missing", named.apply(job), job)),
                        update.added().stream()
                                .map(job -> new Line("New", job + describe(Objects.requireNonNull(jobs.get(job))), "")),
                        update.changed().entrySet().stream()
                                .map(job -> new Line(
                                        "Changed",
                                        named.apply(job.getKey()) + ": " + String.join("; ", job.getValue()),
                                        "")),
                        update.otherTables().stream().map(change -> new Line("Also", change, "")))
                .flatMap(lines -> lines)
                .toList();
    }

    private static String describe(Row job) {
        String what = Ordered.in(job).brief();
        return (what.isEmpty() ? "" : ": " + what) + (job.has(Field.DUE) ? ", due " + job.get(Field.DUE) : "");
    }

    private Node rowOf(Line line) {
        Label kind = Views.label(line.kind(), "change-kind");
        kind.pseudoClassStateChanged(Views.PROBLEM, !line.missing().isEmpty());
        Label text = Views.label(line.text(), "change");
        text.setTooltip(new Tooltip(line.text()));
        HBox row = new HBox(8, kind, text);
        row.setAlignment(Pos.CENTER_LEFT);
        if (!line.missing().isEmpty()) {
            CheckBox remove = new CheckBox("Remove it");
            remove.setSelected(model.removed().get().contains(line.missing()));
            remove.setOnAction(event -> model.removed()
                    .set(Stream.concat(
                                    model.removed().get().stream().filter(job -> !job.equals(line.missing())),
                                    Stream.of(line.missing()).filter(job -> remove.isSelected()))
                            .collect(Collectors.toSet())));
            text.textProperty()
                    .bind(remove.selectedProperty().map(goes -> line.text() + (goes ? " goes" : " stays in the plan")));
            row.getChildren().add(remove);
        }
        return row;
    }
}
