package shopbench.cli;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import shopbench.io.files.Json;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.solvers.Bounds;
import tools.jackson.databind.node.ObjectNode;

/** {@code shopbench bound}. */
@Command(
        name = "bound",
        description = "Compute the strongest lower bound, and name its method.",
        footer = "  shopbench bound ta001 --shop no-wait --objective flowtime")
final class BoundCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private QueryOptions query;

    @Mixin
    private InputOptions reading;

    @Override
    public void run() {
        Problem problem =
                reading.problemIn(reading.read(query.input, spec.commandLine().getErr()));
        Shop shop = problem.shop();
        Map<String, Long> bounds = Bounds.byMethod(problem);
        Map.Entry<String, Long> strongest = Collections.max(bounds.entrySet(), Map.Entry.comparingByValue());
        PrintWriter out = spec.commandLine().getOut();
        if (query.json.isAsked()) {
            ObjectNode report = Json.object()
                    .put("name", shop.name())
                    .put("shop", shop.kind().id())
                    .put("objective", problem.objective().id())
                    .put("lowerBound", problem.valueScale().toUnits(strongest.getValue()))
                    .put("method", strongest.getKey());
            ObjectNode all = report.putObject("bounds");
            bounds.forEach(
                    (method, value) -> all.put(method, problem.valueScale().toUnits(value)));
            out.println(Json.text(report));
        } else {
            out.println(new Facts()
                    .add("Shop", Facts.describe(shop))
                    .add(
                            "Lower bound",
                            problem.objective().id() + " "
                                    + problem.valueScale().format(strongest.getValue()))
                    .add("Method", strongest.getKey())
                    .add(
                            "All bounds",
                            bounds.entrySet().stream()
                                    .map(bound -> bound.getKey() + " "
                                            + problem.valueScale().format(bound.getValue()))
                                    .collect(Collectors.joining("; "))));
        }
    }
}
