package shopbench.search;

import java.util.Map;
import java.util.Optional;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Schedule;

/**
 * Everything that decides a run. The same seed, iteration budget and thread count give the same schedule.
 *
 * @param parameters values by key, as text; those left out take their defaults
 * @param start a schedule to improve on; the result is never worse
 */
public record Request(
        Problem problem,
        Map<String, String> parameters,
        Budget budget,
        long seed,
        int threads,
        Optional<Schedule> start,
        StopSignal stop,
        Observer observer) {

    public static final int MOST_THREADS = 1024;

    public Request {
        parameters = Map.copyOf(parameters);
        checkThreads(threads);
        if (start.isPresent() && !start.get().shop().equals(problem.shop())) {
            throw new Refusal("The starting schedule belongs to another shop, "
                    + start.get().shop() + ".");
        }
    }

    public static void checkThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new Refusal("A run cannot have " + threads + " threads. Give 1 to " + MOST_THREADS + ".");
        }
    }

    /** Default parameters, ten seconds, seed 1 and all cores. */
    public static Request of(Problem problem) {
        int cores = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        return new Request(
                problem, Map.of(), Budget.DEFAULT, 1, cores, Optional.empty(), new StopSignal(), Observer.NONE);
    }

    public Request withParameters(Map<String, String> given) {
        return new Request(problem, given, budget, seed, threads, start, stop, observer);
    }

    public Request withBudget(Budget limits) {
        return new Request(problem, parameters, limits, seed, threads, start, stop, observer);
    }

    public Request withSeed(long number) {
        return new Request(problem, parameters, budget, number, threads, start, stop, observer);
    }

    public Request withThreads(int count) {
        return new Request(problem, parameters, budget, seed, count, start, stop, observer);
    }

    public Request startingFrom(Schedule schedule) {
        return new Request(problem, parameters, budget, seed, threads, Optional.of(schedule), stop, observer);
    }

    public Request stoppedBy(StopSignal signal) {
        return new Request(problem, parameters, budget, seed, threads, start, signal, observer);
    }

    public Request observedBy(Observer watcher) {
        return new Request(problem, parameters, budget, seed, threads, start, stop, watcher);
    }
}
