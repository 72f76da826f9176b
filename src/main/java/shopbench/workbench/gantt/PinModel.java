package shopbench.workbench.gantt;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import shopbench.io.project.Project;
import shopbench.model.Fit;
import shopbench.model.Replanning;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.WorkRules;
import shopbench.workbench.common.Messages;
import shopbench.workbench.document.DocumentModel;

/** Pins, and the closing of gaps, for the selected operation or for all. */
public record PinModel(DocumentModel document, GanttModel gantt, Messages messages) {
    /** Pins the selected operation, or unpins it if it is pinned. */
    void toggle() {
        gantt.selected().get().ifPresent(selected -> {
            Shop shop = document.shop();
            if (shop.progress().has(selected)) {
                messages.tell(shop.describe(selected)
                        + " is reported, and so stays where it is. To correct that, right-click it.");
            } else if (shop.rules().isPinned(selected)) {
                BitSet following = shop.precedences().successors().reachedFrom(IntStream.of(selected));
                unpin(
                        "unpinning of " + shop.describe(selected),
                        operation -> operation == selected
                                || (following.get(operation) && shop.rules().hasStarted(operation)));
            } else {
                pin("pinning of " + shop.describe(selected), operation -> operation == selected);
            }
        });
    }

    void pinJob() {
        Shop shop = document.shop();
        gantt.selected()
                .get()
                .ifPresent(selected -> pin(
                        "pinning of " + shop.jobs().get(shop.jobOf(selected)).name(),
                        operation -> shop.jobOf(operation) == shop.jobOf(selected)));
    }

    /** Work that has started stays. */
    void unpinAll() {
        WorkRules rules = document.shop().rules();
        unpin("unpinning", operation -> rules.isPinned(operation) && !rules.hasStarted(operation));
    }

    void closeGap() {
        gantt.selected().get().ifPresent(selected -> closeGaps(operation -> operation == selected));
    }

    public void closeAllGaps() {
        closeGaps(operation -> true);
    }

    private void closeGaps(IntPredicate which) {
        document.change("closing of gaps", project -> project.with(Replanning.closeGaps(project.schedule(), which)));
    }

    private void pin(String name, IntPredicate which) {
        if (document.shop().kind() == ShopKind.NO_WAIT) {
            messages.tell("A no-wait shop has no pins. To hold a job back, give it a release date in Data.");
            return;
        }
        messages.attempt(() ->
                document.change(name, project -> project.with(Replanning.pin(project.schedule(), which))));
    }

    private void unpin(String name, IntPredicate which) {
        document.edit(name, project -> {
            Fit fit = Replanning.unpin(project.schedule(), which);
            return new Project.Changed(
                    project.with(fit.schedule()),
                    fit.brokenPins().values().stream()
                            .map(why -> "Another pin was removed: " + why)
                            .toList());
        });
    }

    ObservableValue<Boolean> selectedIsPinned() {
        return Bindings.createBooleanBinding(
                () -> gantt.selected().get().stream()
                        .anyMatch(operation -> operation < document.shop().operationCount()
                                && document.shop().rules().isPinned(operation)),
                gantt.selected(),
                document.problem());
    }
}
