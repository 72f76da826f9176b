package shopbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shopbench.io.ReportJson;
import shopbench.io.files.Json;
import shopbench.io.project.Project;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.Tables;
import shopbench.model.TimeScale;
import shopbench.planner.NewOrders;
import shopbench.planner.Promise;
import shopbench.planner.PromiseSearch;
import shopbench.search.Budget;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code shopbench promise}. */
@Command(
        name = "promise",
        description = "Say when new orders could be finished, each taken by itself. The project is not changed.",
        footer = "  shopbench promise plan.shop enquiry.csv")
final class PromiseCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "A .shop file, or any other input.")
    private String input = "";

    @Parameters(
            index = "1",
            paramLabel = "ORDERS",
            description = "A table of the new orders: Job, Part and Quantity, or their own steps.")
    private Path orders = Path.of("");

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "How long to search for each order, such as 500ms or 10s. Default: 1.2s.")
    private @Nullable String time;

    @Mixin
    private JsonOption json;

    @Mixin
    private ListOptions reading;

    @Override
    public void run() {
        Duration limit = time == null
                ? PromiseSearch.USUAL_TIME
                : Budget.ofTime(Budget.parseTime(time)).time().orElseThrow();
        Project stored = reading.project(input);
        TableOptions options = reading.options().tables();
        String now = options.over(Tables.EMPTY).setting(ShopSetting.NOW);
        Project project = now.isEmpty()
                ? stored
                : stored.replanned(new TableEdit(stored.tables()), now).project();
        List<Promise> promises = NewOrders.eachIn(
                        project,
                        reading.read(orders, project, spec.commandLine().getErr()),
                        options,
                        note -> spec.commandLine().getErr().println("Note: " + note.message()))
                .entrySet()
                .stream()
                .map(order -> PromiseSearch.of(project, order.getValue(), order.getKey(), limit))
                .toList();
        spec.commandLine()
                .getOut()
                .println(
                        json.isAsked()
                                ? Json.text(jsonOf(promises))
                                : promises.stream()
                                        .map(PromiseCommand::textOf)
                                        .collect(Collectors.joining(
                                                System.lineSeparator().repeat(2))));
    }

    private static ObjectNode jsonOf(List<Promise> promises) {
        ObjectNode all = Json.object();
        ArrayNode list = all.putArray("promises");
        for (Promise promise : promises) {
            ObjectNode json = list.addObject().put("job", promise.job());
            ReportJson.putTime(json, "undisturbed", promise.undisturbed().end(), promise.scale());
            ReportJson.putTime(json, "harmless", promise.harmless().end(), promise.scale());
            ReportJson.putTime(json, "soonest", promise.soonest().end(), promise.scale());
            ArrayNode delays = json.putArray("delays");
            ArrayNode lengths = json.putArray("delayedBy");
            for (Promise.Delay delay : promise.soonest().delays()) {
                delays.add(delay.job());
                lengths.add(promise.scale().toUnits(delay.by()));
            }
        }
        return all;
    }

    private static String textOf(Promise promise) {
        TimeScale scale = promise.scale();
        Facts facts = new Facts()
                .add("Order", promise.job())
                .add("Undisturbed", scale.formatTime(promise.undisturbed().end()) + ", if nothing else moves")
                .add("Harmless", scale.formatTime(promise.harmless().end()) + ", if no other job becomes late or later")
                .add("Soonest", scale.formatTime(promise.soonest().end()) + ", if it goes first");
        promise.soonest()
                .delays()
                .forEach(delay -> facts.add(
                        "  which delays",
                        delay.job() + " to " + scale.formatTime(delay.end()) + ", " + scale.format(delay.by())
                                + " more lateness"));
        return facts.toString();
    }
}
