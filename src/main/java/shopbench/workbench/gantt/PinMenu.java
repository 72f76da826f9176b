package shopbench.workbench.gantt;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import shopbench.workbench.common.Views;

/** What can be done about pins and gaps: the items of the Plan menu and of a bar's context menu. */
public final class PinMenu {
    private PinMenu() {}

    public static List<MenuItem> items(PinModel pins) {
        MenuItem toggle = Views.item("", pins::toggle);
        toggle.textProperty().bind(pins.selectedIsPinned().map(pinned -> pinned ? "Unpin" : "Pin"));
        List<MenuItem> forSelected = List.of(
                toggle,
                Views.item("Pin the whole job", pins::pinJob),
                Views.item("Close the gap before it", pins::closeGap));
        forSelected.forEach(
                item -> item.disableProperty().bind(pins.gantt().selected().map(OptionalInt::isEmpty)));
        return Stream.concat(
                        forSelected.stream(),
                        Stream.of(
                                new SeparatorMenuItem(),
                                Views.item("Unpin all", pins::unpinAll),
                                Views.item("Close all gaps", pins::closeAllGaps)))
                .toList();
    }
}
