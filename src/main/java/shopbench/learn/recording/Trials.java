package shopbench.learn.recording;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.film.Tally;
import shopbench.model.Operation;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** Repeats a lesson's contest for its tally. The larger the shop, the fewer the trials, so that it takes about a second. */
public record Trials(Recorder recorder) {
    private static final int MOST = 100;
    private static final int LEAST = 6;
    private static final int MOST_JOBS = 50;
    /** In operations timed. */
    private static final double WORK = 2e8;

    /** What a tally calls them. */
    public String name() {
        return areOfFullSize()
                ? "seeds, each with this shop's times dealt out anew"
                : "seeds, each with this shop's times dealt out to " + MOST_JOBS + " jobs";
    }

    /** If not, the run that was watched has no place among them. */
    public boolean areOfFullSize() {
        return recorder.shop().jobCount() <= MOST_JOBS;
    }

    /**
     * The take with the seeds from 1. Each seed has a shop of its own, so that no choice of an example can bend the count.
     *
     * @param work how many schedules one trial on the whole shop would time, roughly
     */
    public Stream<Recorder> each(double work) {
        double shrunk = Math.min(1, (double) MOST_JOBS / recorder.shop().jobCount());
        double affordable = WORK / (work * recorder.shop().operationCount() * shrunk * shrunk);
        int count = (int) Math.max(LEAST, Math.min(MOST, affordable));
        return IntStream.rangeClosed(1, count)
                .takeWhile(seed -> !recorder.stop().isRaised())
                .mapToObj(seed -> {
                    recorder.report((seed - 1.0) / count);
                    return recorder.on(dealtAnew(seed), seed);
                });
    }

    /** The lead is in ticks. */
    public Tally tally(Tally.Contest contest, double work, ToLongFunction<Recorder> lead) {
        TimeScale scale = recorder.shop().scale();
        Function<Recorder, Double> inUnits = trial -> Phrases.units(scale, lead.applyAsLong(trial));
        return new Tally(
                contest,
                name(),
                each(work).map(inUnits).toList(),
                areOfFullSize() ? OptionalDouble.of(inUnits.apply(recorder)) : OptionalDouble.empty(),
                1.0 / scale.ticksPerUnit(),
                "");
    }

    /** The shop's times on other operations, and in a job shop each job's machines in another order. */
    private Shop dealtAnew(int seed) {
        Shop shop = recorder.shop();
        SplittableRandom random = new SplittableRandom(seed);
        int[] lender = Permutations.random(shop.operationCount(), random);
        List<List<Operation>> routes = IntStream.range(0, Math.min(MOST_JOBS, shop.jobCount()))
                .mapToObj(job -> {
                    int first = shop.firstOperation(job);
                    int steps = shop.lastOperation(job) - first + 1;
                    int[] route = shop.kind().isFlowShop()
                            ? Permutations.identity(steps)
                            : Permutations.random(steps, random);
                    return Arrays.stream(route)
                            .mapToObj(step -> Operation.on(
                                    shop.usualMachine(first + step), shop.usualDuration(lender[first + step])))
                            .toList();
                })
                .toList();
        return Shop.ofRoutes(shop.name(), routes, shop.machineCount(), shop.scale())
                .as(shop.kind());
    }
}
