package shopbench.model;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * An order to be made. Its route may have any length and may come back to a machine.
 *
 * @param release the earliest start, in ticks
 * @param due the wished end, in ticks
 * @param weight what a tick past the due date costs
 * @param family what decides its setups; empty for none
 * @param stepNumbers rising, as the planner's own tables have them, such as 10, 20, 30; empty for 1, 2, 3
 * @param goesInto the assemblies that it is a part of
 */
public record Job(
        String name,
        List<Operation> route,
        long release,
        OptionalLong due,
        int weight,
        String family,
        List<String> stepNumbers,
        List<Assembly> goesInto) {
    public Job {
        goesInto = List.copyOf(goesInto);
        route = List.copyOf(route);
        stepNumbers = stepNumbers.equals(counting(stepNumbers.size())) ? List.of() : List.copyOf(stepNumbers);
        if (!stepNumbers.isEmpty() && stepNumbers.size() != route.size()) {
            throw new Refusal("The job '" + name + "' has " + route.size() + " operations and " + stepNumbers.size()
                    + " step numbers. Give one for each.");
        }
        if (route.isEmpty()) {
            throw new Refusal("The job '" + name + "' has no operations. Give it at least one.");
        }
        if (release < 0 || weight < 0) {
            throw new Refusal(
                    "Job " + name + " has release " + release + " and weight " + weight + ". Neither may be negative.");
        }
    }

    /** A job that is part of no other. */
    public Job(
            String name,
            List<Operation> route,
            long release,
            OptionalLong due,
            int weight,
            String family,
            List<String> stepNumbers) {
        this(name, route, release, due, weight, family, stepNumbers, List.of());
    }

    /** A job whose steps count from 1. */
    public Job(String name, List<Operation> route, long release, OptionalLong due, int weight, String family) {
        this(name, route, release, due, weight, family, List.of());
    }

    /** A job of no family. */
    public Job(String name, List<Operation> route, long release, OptionalLong due, int weight) {
        this(name, route, release, due, weight, "");
    }

    private static List<String> counting(int steps) {
        return IntStream.rangeClosed(1, steps).mapToObj(String::valueOf).toList();
    }

    /** What people call the step with that index. */
    public String stepNumber(int step) {
        return stepNumbers.isEmpty() ? String.valueOf(step + 1) : stepNumbers.get(step);
    }

    /** How far past its due date the job is if it ends then; 0 if it is on time or has none. */
    public long latenessAt(long end) {
        return Math.max(0, end - due.orElse(end));
    }

    /** A job that is ready at once and has no due date. */
    public static Job of(String name, List<Operation> route) {
        return new Job(name, route, 0, OptionalLong.empty(), 1);
    }

    /** The work in the whole route, by each operation's shortest alternative. */
    public long totalTime() {
        long total = 0;
        for (Operation operation : route) {
            total += operation.shortestDuration();
        }
        return total;
    }
}
