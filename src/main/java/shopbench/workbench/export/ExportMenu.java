package shopbench.workbench.export;

import java.util.Arrays;
import java.util.List;
import javafx.scene.control.MenuItem;

/** The items of the Export menus, in the menu bar and in the tool bar. */
public final class ExportMenu {
    private ExportMenu() {}

    public static List<MenuItem> items(ExportModel model) {
        return Arrays.stream(Export.values()).map(export -> item(export, model)).toList();
    }

    private static MenuItem item(Export export, ExportModel model) {
        MenuItem item = new MenuItem(export.label);
        item.disableProperty().bind(model.lacks(export));
        item.setOnAction(event -> model.export(export));
        return item;
    }
}
