package shopbench.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import shopbench.io.Json;
import shopbench.io.ReportJson;
import shopbench.model.Keyword;
import shopbench.model.Objective;
import shopbench.model.ShopKind;
import shopbench.search.Parameter;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.Catalogue;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code shopbench solvers}. */
@Command(name = "solvers", description = "List the solvers and their parameters.")
final class SolversCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--json", description = "Print one JSON value and nothing else.")
    private boolean json;

    @Override
    public void run() {
        List<SolverSpec> specs = Catalogue.all().stream().map(Solver::spec).toList();
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(Json.text(Json.array()
                    .addAll(specs.stream().map(SolversCommand::asJson).toList())));
        } else {
            specs.forEach(spec -> print(spec, out));
        }
    }

    private static void print(SolverSpec spec, PrintWriter out) {
        out.println(spec.id() + ": " + spec.summary() + (spec.source().isEmpty() ? "" : " (" + spec.source() + ")"));
        out.println("  Shops: " + Keyword.join(spec.shops()) + ". Objectives: " + Keyword.join(spec.objectives())
                + ". One iteration: one " + spec.iteration() + ".");
        for (Parameter<?> parameter : spec.parameters()) {
            out.printf("  %-16s%s%n", parameter.key(), parameter.help());
            out.printf("  %-16sGive %s. Default: %s.%n", "", parameter.range(), parameter.defaultText());
        }
        out.println();
    }

    private static ObjectNode asJson(SolverSpec spec) {
        ObjectNode json = Json.object()
                .put("id", spec.id())
                .put("summary", spec.summary())
                .put("source", spec.source());
        spec.shops().stream().map(ShopKind::id).forEach(json.putArray("shops")::add);
        spec.objectives().stream().map(Objective::id).forEach(json.putArray("objectives")::add);
        ArrayNode parameters = json.putArray("parameters");
        for (Parameter<?> parameter : spec.parameters()) {
            ObjectNode entry = parameters
                    .addObject()
                    .put("key", parameter.key())
                    .put("type", parameter.type().id())
                    .put("range", parameter.range())
                    .put("help", parameter.help());
            ReportJson.putParameter(entry, "default", parameter.defaultText());
            parameter.choices().forEach(entry.putArray("choices")::add);
        }
        return json;
    }
}
