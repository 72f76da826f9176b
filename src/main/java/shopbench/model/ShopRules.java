package shopbench.model;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What must hold of a shop's data before anything is built on it. */
final class ShopRules {
    private ShopRules() {}

    static void check(ShopKind kind, List<Job> jobs, List<Machine> machines) {
        if (jobs.isEmpty()) {
            throw new Refusal("A shop needs at least one job.");
        }
        checkDistinct("jobs", jobs.stream().map(Job::name).toList());
        checkDistinct("machines", machines.stream().map(Machine::name).toList());
        jobs.forEach(job -> checkMachinesExist(job, machines.size()));
        checkSumsFit(jobs);
        if (kind.isFlowShop()) {
            firstJobOffTheLine(jobs, machines.size()).ifPresent(job -> {
                throw new Refusal("This cannot be a " + kind.label().toLowerCase(Locale.ROOT) + ": job " + job.name()
                        + " does not pass every machine once, from the first to the last. Open it as a job shop.");
            });
        }
    }

    /** The first job whose route is not a flow shop's: every machine once, in order, with no alternatives. */
    static Optional<Job> firstJobOffTheLine(List<Job> jobs, int machineCount) {
        return jobs.stream().filter(job -> !followsTheLine(job, machineCount)).findFirst();
    }

    private static boolean followsTheLine(Job job, int machineCount) {
        return job.route().size() == machineCount
                && IntStream.range(0, machineCount).allMatch(step -> {
                    List<Alternative> alternatives = job.route().get(step).alternatives();
                    return alternatives.size() == 1 && alternatives.get(0).machine() == step;
                });
    }

    private static void checkDistinct(String what, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new Refusal("Two " + what + " are named '" + name + "'. Rename one of them.");
            }
        }
    }

    private static void checkMachinesExist(Job job, int machineCount) {
        for (Operation operation : job.route()) {
            for (Alternative alternative : operation.alternatives()) {
                if (alternative.machine() < 0 || alternative.machine() >= machineCount) {
                    throw new Refusal("Job " + job.name() + " uses machine index " + alternative.machine()
                            + ", but the indices run from 0 to " + (machineCount - 1) + ".");
                }
            }
        }
    }

    /** No measure of any schedule may overflow: the worst is every job ending after all the work there is. */
    private static void checkSumsFit(List<Job> jobs) {
        double horizon = 0;
        double weights = 0;
        for (Job job : jobs) {
            horizon += job.release();
            weights += Math.max(1, job.weight());
            for (Operation operation : job.route()) {
                for (Alternative alternative : operation.alternatives()) {
                    horizon += alternative.duration();
                }
            }
        }
        if (horizon * weights > 1e18) {
            throw new Refusal("The times are too large to add up exactly. Give them in a larger unit.");
        }
    }
}
