package shopbench.cli;

import java.io.PrintWriter;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shopbench.io.Report;
import shopbench.io.ShopFile;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** {@code shopbench evaluate}. */
@Command(
        name = "evaluate",
        description = "Time an order of the jobs, or check the input's own schedule.",
        footer = {"  shopbench evaluate example-flow --order 3,1,2,4", "  shopbench evaluate plan.xlsx --out plan.pdf"})
final class EvaluateCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "INPUT", description = InputOptions.INPUT_HELP)
    private String input = "";

    @Option(
            names = "--order",
            paramLabel = "JOBS",
            description = "Names or numbers from 1, such as 3,1,2. In a job shop, a job may be named once for each of"
                    + " its operations. Default: the input's schedule, or else its jobs as listed.")
    private @Nullable String order;

    @Mixin
    private InputOptions reading;

    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        ShopFile file = reading.read(input, err);
        Problem problem = reading.problemIn(file);
        output.check(input);
        Optional<ShopFile.Stored> own = file.stored().filter(stored -> stored.scheduled() && order == null);
        own.map(ShopFile.Stored::impossibleStarts)
                .filter(faults -> !faults.isEmpty())
                .ifPresent(faults -> {
                    throw new Refusal("The schedule in " + file.name()
                            + " cannot be carried out. Correct these starts, or clear them:\n"
                            + String.join("\n", faults.subList(0, Math.min(Refusal.MOST_TOLD, faults.size()))));
                });
        if (order == null && own.isEmpty()) {
            err.println("Note: " + input
                    + " holds no schedule, so its jobs are timed as listed. --order gives another order.");
        }
        Schedule schedule = own.map(stored -> stored.project().schedule())
                .orElseGet(() ->
                        Schedule.of(order == null ? Plan.asListed(problem.shop()) : planOf(problem.shop(), order)));
        Report report = Report.of(schedule, problem.objective());
        output.deliver(report, file, spec.commandLine().getOut(), err);
    }

    private static Plan planOf(Shop shop, String order) {
        Map<String, Integer> jobs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        IntStream.range(0, shop.jobCount()).forEach(job -> jobs.put(String.valueOf(job + 1), job));
        IntStream.range(0, shop.jobCount())
                .forEach(job -> jobs.put(shop.jobs().get(job).name(), job));
        int[] mentions = Pattern.compile(order.contains(",") ? "," : "\\s+")
                .splitAsStream(order.strip())
                .mapToInt(word -> Optional.ofNullable(jobs.get(word.strip()))
                        .orElseThrow(() -> new Refusal("--order names '" + word + "', which is no job. Use the jobs'"
                                + " names, or numbers from 1 to " + shop.jobCount() + ".")))
                .toArray();
        boolean byOperation = !shop.kind().isFlowShop() && mentions.length > shop.jobCount();
        return byOperation ? Plan.ofJobSequence(shop, mentions) : Plan.ofJobOrder(shop, mentions);
    }
}
