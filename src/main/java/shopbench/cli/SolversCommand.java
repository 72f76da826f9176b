package shopbench.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import shopbench.io.ReportJson;
import shopbench.io.files.Json;
import shopbench.model.Keyword;
import shopbench.search.Parameter;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.Catalogue;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code shopbench solvers}. */
@Command(
        name = "solvers",
        description = "List the solvers and their parameters.",
        footer = "  shopbench solvers --json")
final class SolversCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private JsonOption json;

    @Override
    public void run() {
        List<SolverSpec> specs = Catalogue.all().stream().map(Solver::spec).toList();
        PrintWriter out = command.commandLine().getOut();
        if (json.isAsked()) {
            Map<String, List<SolverSpec>> byId = specs.stream()
                    .collect(Collectors.groupingBy(SolverSpec::id, LinkedHashMap::new, Collectors.toList()));
            out.println(Json.text(Json.array()
                    .addAll(byId.values().stream().map(SolversCommand::asJson).toList())));
        } else {
            specs.forEach(spec -> print(spec, out));
        }
    }

    private static void print(SolverSpec spec, PrintWriter out) {
        out.println(spec.id() + ": " + spec.summary() + (spec.source().isEmpty() ? "" : " (" + spec.source() + ")"));
        out.println("  Shops: " + Keyword.join(spec.shops()) + ". Objectives: " + Keyword.join(spec.objectives())
                + ". One iteration: one " + spec.iteration() + ".");
        for (Parameter<?> parameter : spec.parameters()) {
            out.printf("  %-20s%s%n", parameter.key(), parameter.help());
            out.printf("  %-20sGive %s. Default: %s.%n", "", parameter.range(), parameter.defaultText());
        }
        out.println();
    }

    /** One entry for each id. Where its solvers differ by shop, each parameter says which shops it is for. */
    private static ObjectNode asJson(List<SolverSpec> specs) {
        ObjectNode json = Json.object()
                .put("id", specs.get(0).id())
                .put("summary", specs.get(0).summary())
                .put("source", specs.stream().map(SolverSpec::source).collect(Collectors.joining("; ")));
        addIds(json.putArray("shops"), specs.stream().flatMap(spec -> spec.shops().stream()));
        addIds(json.putArray("objectives"), specs.stream().flatMap(spec -> spec.objectives().stream()));
        ArrayNode parameters = json.putArray("parameters");
        specs.forEach(spec -> spec.parameters().forEach(parameter -> {
            ObjectNode entry = parameters
                    .addObject()
                    .put("key", parameter.key())
                    .put("type", parameter.type().id())
                    .put("range", parameter.range())
                    .put("help", parameter.help());
            ReportJson.putParameter(entry, "default", parameter.defaultText());
            parameter.choices().forEach(entry.putArray("choices")::add);
            addIds(entry.putArray("shops"), spec.shops().stream());
        }));
        return json;
    }

    private static void addIds(ArrayNode array, Stream<? extends Keyword> keywords) {
        keywords.map(Keyword::id).distinct().forEach(array::add);
    }
}
