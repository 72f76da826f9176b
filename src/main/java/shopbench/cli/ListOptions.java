package shopbench.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shopbench.io.ReadOptions;
import shopbench.io.ShopFile;
import shopbench.io.ShopReader;
import shopbench.io.Source;
import shopbench.io.findings.Finding;
import shopbench.io.project.Project;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Notation;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.Tables;
import shopbench.model.Keyword;
import shopbench.model.Refusal;
import shopbench.planner.ListReading;

/** The options that say how a table is written. */
final class ListOptions {
    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250. Default: by the content.")
    private @Nullable String encoding;

    @Option(names = "--dates", paramLabel = "ORDER", description = "dmy, mdy or ymd, for dates such as 03/04/2027.")
    private @Nullable String dates;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, for numbers such as 1,234.")
    private @Nullable String decimal;

    @Option(names = "--unit", paramLabel = "UNIT", description = "s, min, h or d: what bare numbers count.")
    private String unit = "";

    @Option(names = "--start", paramLabel = "DATE", description = "When the plan starts, such as 2027-03-01.")
    private String start = "";

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description =
                    "The present. What starts before it stays, or with progress what is reported; nothing else may.")
    private String now = "";

    @Option(
            names = "--map",
            paramLabel = "HEADER=MEANING",
            description = "What a column means, such as 'Hours=Total time'. May be repeated.")
    private List<String> map = new ArrayList<>();

    ReadOptions options() {
        Notation notation = new Notation(
                Optional.ofNullable(decimal).map(word -> Keyword.parse(Notation.Decimal.class, "--decimal", word)),
                Optional.ofNullable(dates).map(word -> Keyword.parse(Notation.DateOrder.class, "--dates", word)));
        return new ReadOptions(
                Optional.empty(),
                Optional.ofNullable(encoding).map(ListOptions::charset),
                TableOptions.DETECT
                        .with(notation)
                        .mapping(map)
                        .with(ShopSetting.START, start)
                        .with(ShopSetting.UNIT, unit)
                        .with(ShopSetting.NOW, now));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(
                    "--encoding cannot be '" + name + "'. Give a name such as utf-8 or windows-1250.", unknown);
        }
    }

    /** The shop that a list is about, as it stands. One without dates takes the start that the list's dates need. */
    Project project(String input) {
        ShopFile file = ShopReader.open(input, ReadOptions.DETECT);
        Project project = file.projectOf(file.first());
        if (start.isEmpty()) {
            return project;
        }
        if (project.shop().scale().isDated()) {
            throw new Refusal(input + " has a start already. Leave --start out, or give the present with --now.");
        }
        Tables tables = project.tables();
        return project.edited(new TableEdit(TableOptions.DETECT
                        .with(options().tables().notation())
                        .with(ShopSetting.START, start)
                        .with(ShopSetting.UNIT, tables.setting(ShopSetting.UNIT).isEmpty() ? unit : "")
                        .over(tables)))
                .project();
    }

    Spreadsheet read(Path list, Project project, PrintWriter err) {
        if (!(ShopReader.load(List.of(list), options()) instanceof Source.Sheets sheets)) {
            throw new Refusal(list + " is no table. Give a workbook, a CSV file or a folder of those.");
        }
        Finding.messagesOf(sheets.findings()).forEach(note -> err.println("Note: " + note));
        return ListReading.of(project, sheets, options());
    }
}
