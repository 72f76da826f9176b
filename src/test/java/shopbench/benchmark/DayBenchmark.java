package shopbench.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.Shops;
import shopbench.io.project.Project;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.ShopTables;
import shopbench.planner.Remedy;
import shopbench.search.Request;
import shopbench.workbench.progress.Checklist;
import shopbench.workbench.promise.Enquiry;

/** What a planner waits for on the 4,000-operation shop, on its second morning. Each is timed from cold, and then twice more. */
final class DayBenchmark {
    private static final int ROUNDS = 3;

    private DayBenchmark() {}

    static void run() {
        Benchmarks.table("The planner's day, on 4,000 operations", "Work", "Seconds", "Outcome");
        Project first = Project.of(ShopBuilder.build(ShopTables.of(RealShopBenchmark.factory(1))));
        Project planned =
                first.with(Shops.solve("auto", Request.of(first.problem())).schedule());
        Checklist list = new Checklist(planned, 3 * 24 * 60);
        list.takeAllAsPlanned();
        Project project = measure(
                "Recording three days",
                () -> list.change().get().project(),
                done -> done.shop().progress().actuals().size() + " steps");
        measure(
                "A promise",
                () -> new Enquiry("New", project.shop().jobs().get(1).name(), "", "", "", "", true)
                        .answeredFor(project, Optional.empty())
                        .promise(),
                promise -> Stream.of(promise.undisturbed(), promise.harmless(), promise.soonest())
                                .map(offer -> promise.scale().formatTime(offer.end()))
                                .collect(Collectors.joining("; "))
                        + ", which delays " + promise.soonest().delays().size());
        measure(
                "Remedies for " + project.schedule().lateJobs().size() + " late orders",
                () -> Remedy.allFor(project, Remedy.USUAL_TIME, share -> {}),
                found -> found.stream()
                        .map(remedy -> remedy.title() + ": " + remedy.effect())
                        .collect(Collectors.joining("; ")));
    }

    private static <T> T measure(String name, Supplier<T> work, Function<T, String> describe) {
        List<String> seconds = new ArrayList<>();
        T outcome = null;
        for (int round = 0; round < ROUNDS; round++) {
            long began = System.nanoTime();
            outcome = work.get();
            seconds.add(String.format(Locale.ROOT, "%.2f", (System.nanoTime() - began) / 1e9));
        }
        Benchmarks.row("%s | %s | %s", name, String.join("; ", seconds), describe.apply(outcome));
        return outcome;
    }
}
