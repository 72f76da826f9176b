package shopbench.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.search.Budget;

/** The options that say when a search ends. */
final class BudgetOptions {
    @Option(names = "--time", paramLabel = "TIME", description = "Such as 500ms, 10s or 2m. Default: 10s.")
    private @Nullable String time;

    @Option(names = "--iterations", paramLabel = "N", description = "Without --time, there is then no time limit.")
    private @Nullable Long iterations;

    @Option(names = "--target", paramLabel = "VALUE", description = "Stop at this value or a better one.")
    private @Nullable BigDecimal target;

    Budget budget(Problem problem) {
        if (target != null && target.signum() < 0 && problem.objective() != Objective.MAX_LATENESS) {
            throw new Refusal("--target cannot be " + target + ". Give 0 or more.");
        }
        Optional<Duration> usualTime = iterations == null ? Budget.DEFAULT.time() : Optional.empty();
        return new Budget(
                time == null ? usualTime : Optional.of(Budget.parseTime(time)),
                iterations == null ? OptionalLong.empty() : OptionalLong.of(iterations),
                target == null
                        ? OptionalLong.empty()
                        : OptionalLong.of(problem.valueScale().toTicks(target)));
    }
}
