package shopbench.workbench.export;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import shopbench.workbench.common.Views;

/** The items of the Export menus, in the menu bar and in the tool bar. */
public final class ExportMenu {
    private ExportMenu() {}

    public static List<MenuItem> items(ExportModel model) {
        MenuItem copy = Views.item("Copy the chart", model::copyChart);
        copy.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+C"));

        return Stream.concat(
                        Arrays.stream(Export.values()).map(export -> item(export, model)),
                        Stream.of(new SeparatorMenuItem(), copy))
                .toList();
    }

    private static MenuItem item(Export export, ExportModel model) {
        MenuItem item = Views.item(export.label, () -> model.export(export));
        item.disableProperty().bind(model.lacks(export));

        return item;
    }
}
