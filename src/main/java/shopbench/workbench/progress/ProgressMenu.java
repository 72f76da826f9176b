package shopbench.workbench.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import shopbench.model.Status;
import shopbench.workbench.common.Views;
import shopbench.workbench.gantt.GanttModel;

/** Marking the selected bar. Where other work is due by then too, the checklist opens, so that none is sent to the future unseen. */
public final class ProgressMenu {
    private ProgressMenu() {}

    public static List<MenuItem> items(ProgressModel model, GanttModel gantt, Consumer<Checklist> show) {
        List<MenuItem> items = new ArrayList<>();
        BiConsumer<String, Status> add = (text, status) -> {
            MenuItem item = Views.item(
                    text,
                    () -> gantt.selected().get().ifPresent(operation -> {
                        Checklist list = model.checklistWith(operation, status);
                        if (list.operations(false).stream()
                                .allMatch(other -> other == operation || list.statusOf(other) != Status.PLANNED)) {
                            model.apply(list, false);
                        } else {
                            show.accept(list);
                        }
                    }));
            item.disableProperty()
                    .bind(Bindings.createBooleanBinding(
                            () -> gantt.selected().get().stream()
                                    .allMatch(operation ->
                                            model.document().shop().progress().statusOf(operation) == status),
                            gantt.selected(),
                            model.document().problem()));
            items.add(item);
        };
        add.accept("Mark as done", Status.DONE);
        add.accept("Mark as started", Status.STARTED);
        add.accept("Mark as not started", Status.PLANNED);
        MenuItem correct = Views.item(
                "Correct the report…",
                () -> gantt.selected().get().ifPresent(operation -> show.accept(model.checklistToCorrect(operation))));
        correct.disableProperty().bind(items.get(items.size() - 1).disableProperty());
        items.add(correct);
        items.add(new SeparatorMenuItem());
        return items;
    }
}
