package shopbench.cli;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import shopbench.io.BestKnown;
import shopbench.io.Import;
import shopbench.io.Layout;
import shopbench.io.ShopFile;
import shopbench.io.files.Json;
import shopbench.io.sheets.Reading;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.tables.Synopsis;
import shopbench.model.Feature;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.model.Unit;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code shopbench info}. */
@Command(
        name = "info",
        description = "Show what was read.",
        footer = {"  shopbench info orders.xlsx", "  shopbench info times.txt --layout job-rows --json"})
final class InfoCommand implements Runnable {
    private static final int STEPS_SHOWN = 4;

    @Spec
    private CommandSpec spec;

    @Mixin
    private QueryOptions query;

    @Mixin
    private InputOptions reading;

    @Override
    public void run() {
        Import read = reading.importOf(query.input, spec.commandLine().getErr());
        Problem problem = reading.problemOrFirstIn(read.file());
        spec.commandLine()
                .getOut()
                .println(query.json.isAsked() ? asJson(read, problem.shop()) : asText(read, problem));
    }

    private static String asJson(Import read, Shop shop) {
        ShopFile file = read.file();
        ObjectNode json = Json.object()
                .put("name", shop.name())
                .put("shop", shop.kind().id())
                .put("jobs", shop.jobCount())
                .put("machines", shop.machineCount())
                .put("operations", shop.operationCount())
                .put("totalTime", shop.scale().toUnits(shop.totalTime()))
                .put(
                        "unit",
                        shop.scale().unit() == Unit.NONE
                                ? null
                                : shop.scale().unit().symbol())
                .put("start", shop.scale().start().map(LocalDateTime::toString).orElse(null))
                .put("instances", file.shops().size())
                .put("layout", file.layout().map(Layout::id).orElse(null));
        ArrayNode columns = json.putArray("columns");
        for (Reading sheet : sheetsOf(read)) {
            IntStream.range(0, sheet.width())
                    .forEach(column -> columns.addObject()
                            .put("sheet", sheet.grid().name())
                            .put("header", sheet.titleOf(column))
                            .put("meaning", sheet.useOf(column).label()));
        }
        file.notes().forEach(json.putArray("notes")::add);
        return Json.text(json);
    }

    private static String describe(Synopsis synopsis) {
        return synopsis.order()
                + synopsis.steps().stream()
                        .limit(STEPS_SHOWN)
                        .map(step -> step.machine() + " "
                                + (step.arithmetic().isEmpty() ? "" : step.arithmetic() + " = ") + step.time())
                        .collect(Collectors.joining("; ", ". ", synopsis.steps().size() > STEPS_SHOWN ? "; ..." : ""));
    }

    private static List<Reading> sheetsOf(Import read) {
        return read.spreadsheet().map(Spreadsheet::readings).orElse(List.of());
    }

    private static String asText(Import read, Problem problem) {
        ShopFile file = read.file();
        Shop shop = problem.shop();
        Facts facts = new Facts()
                .add("Shop", Facts.describe(shop))
                .add("Operations", shop.operationCount())
                .add("Total time", shop.scale().format(shop.totalTime()));
        read.spreadsheet()
                .flatMap(sheets -> file.stored())
                .map(stored ->
                        Synopsis.of(stored.project().tables(), stored.project().shop()))
                .ifPresent(synopsis -> facts.add("For example", describe(synopsis)));
        if (!shop.operators().isEmpty()) {
            facts.add("Operators", shop.operators().size());
        }
        if (shop.scale().isDated()) {
            facts.add("Start", shop.scale().formatTime(0));
        }
        String features = Arrays.stream(Feature.values())
                .filter(feature -> feature.isIn(shop))
                .map(Feature::label)
                .collect(Collectors.joining("; "));
        if (!features.isEmpty()) {
            facts.add("Has", features);
        }
        file.layout().ifPresent(layout -> facts.add("Layout", layout.id() + ": " + layout.description()));
        BestKnown.of(problem)
                .ifPresent(known -> facts.add("Recognised as", known.instance())
                        .add(
                                known.label(),
                                problem.objective().id() + " " + shop.scale().format(known.value()) + " ("
                                        + known.source() + ")"));
        if (file.shops().size() > 1) {
            facts.add(
                    "Instances",
                    file.shops().size() + ": "
                            + file.shops().stream().map(Shop::name).collect(Collectors.joining(" ")));
        }
        return facts.toString();
    }
}
