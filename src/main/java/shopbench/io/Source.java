package shopbench.io;

import java.util.List;
import shopbench.io.sheets.Spreadsheet;

/** An input's content, told apart by what it holds and not by its ending. A spreadsheet is not yet a shop: it can still be corrected. */
public sealed interface Source {
    /** One of the literature's layouts, or a project. */
    record Finished(ShopFile file, boolean isProject) implements Source {}

    record Sheets(Spreadsheet spreadsheet, List<String> notes) implements Source {}
}
