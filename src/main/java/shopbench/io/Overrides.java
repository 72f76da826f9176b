package shopbench.io;

import java.util.List;
import java.util.Set;
import shopbench.io.project.Project;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.ShopTables;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.Tables;
import shopbench.model.Refusal;
import shopbench.model.Shop;

/** Gives a shop that is already whole the unit, start, kind and present that the user asks for. */
final class Overrides {
    private Overrides() {}

    static ShopFile applyTo(ShopFile file, TableOptions options) {
        // Of a file's many shops, some may not be flow shops, so their kind is changed only once one is picked.
        if (options.settings().isEmpty()
                || (file.stored().isEmpty() && options.settings().keySet().equals(Set.of(ShopSetting.SHOP)))) {
            return file;
        }
        if (file.stored().isEmpty()) {

            List<Shop> shops = file.shops().stream()
                    .map(shop -> Project.of(ShopBuilder.build(options.over(ShopTables.of(shop))))
                            .shop())
                    .toList();
            return new ShopFile(file.name(), shops, file.layout(), file.notes());
        }
        Project project = file.stored().get().project();
        Tables tables = options.over(project.tables());
        refuseToChange(project, tables);
        String now = tables.setting(ShopSetting.NOW);
        Project.Changed changed =
                now.isEmpty() ? project.edited(new TableEdit(tables)) : project.replanned(new TableEdit(tables), now);
        return ShopFile.of(
                file.name(), new ShopFile.Stored(changed.project(), true, List.of()), file.layout(), changed.notes());
    }

    private static void refuseToChange(Project project, Tables asked) {
        String unit = project.tables().setting(ShopSetting.UNIT);
        if (!unit.isEmpty() && !unit.equals(asked.setting(ShopSetting.UNIT))) {
            throw new Refusal("The project's times are in " + unit
                    + ", and another unit would change every duration. Leave out --unit.");
        }
        if (project.shop().now() > 0
                && !project.tables().setting(ShopSetting.START).equals(asked.setting(ShopSetting.START))) {
            throw new Refusal(
                    "Work on this plan has started, so its start cannot move. To plan from a later moment, give --now.");
        }
    }
}
