package shopbench.solvers.jobshop.tabu;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.solvers.jobshop.JobTimes;

/**
 * Starting schedules for a shop whose work mostly flows one way, as from one set of machines to another. There the order
 * of the jobs matters most, and moves of single operations change it far too slowly. So it is chosen first, by annealing
 * a {@link FlowRelaxation}. Threads may share this.
 */
final class FlowStarts {
    /** The deviation of the machines' stages. It is 0.29 in a flow shop, and 0.25 with two sets of machines. */
    private static final double LEAST_FLOW = 0.13;

    private static final int INSERTIONS_FOR_A_JOB = 10;
    /** An insertion visits every operation. This keeps a start to some hundredths of a second. */
    private static final int MOST_VISITS = 2_000_000;

    // Against the logarithm of an order's weight.
    private static final double FIRST_TEMPERATURE = 0.01;
    private static final double LAST_TEMPERATURE = 0.0001;

    private final JobTimes times;
    private final JobTimes reversedTimes;
    private final FlowRelaxation relaxation;
    private final int[] bySlope;

    private FlowStarts(JobTimes times, JobTimes reversedTimes, double[] stages) {
        this.times = times;
        this.reversedTimes = reversedTimes;
        relaxation = new FlowRelaxation(times);
        // Palmer's rule: jobs whose work lies on the late machines go first.
        bySlope = Permutations.sortedBy(
                times.firstOperations.length,
                job -> Math.round(-1000
                        * times.routeOf(job)
                                .mapToDouble(operation -> stages[times.machine[operation]] * times.duration[operation])
                                .sum()));
    }

    /** Nothing, if the routes have no common direction. */
    static Optional<FlowStarts> of(Shop shop) {
        JobTimes times = new JobTimes(shop);
        double[] stages = stagesOf(times);
        double variance = IntStream.range(0, times.none)
                .mapToDouble(operation -> stages[times.machine[operation]])
                .map(stage -> stage * stage)
                .average()
                .orElse(0);
        return Math.sqrt(variance) < LEAST_FLOW
                ? Optional.empty()
                : Optional.of(new FlowStarts(times, new JobTimes(shop, true), stages));
    }

    /** By machine: its mean place in the routes, from -0.5 to 0.5. */
    private static double[] stagesOf(JobTimes times) {
        double[] stages = new double[times.machines];
        for (int job = 0; job < times.firstOperations.length; job++) {
            int[] route = times.routeOf(job).toArray();
            for (int step = 0; step < route.length; step++) {
                int machine = times.machine[route[step]];
                stages[machine] += ((step + 0.5) / route.length - 0.5) / times.onMachine[machine].length;
            }
        }
        return stages;
    }

    /** A non-delay schedule begins densely and ends raggedly, so it is dispatched once from the end too. */
    int[] draw(RandomGenerator random) {
        int[] forwards = NonDelay.dispatch(times, staggered(annealedJobs(random)));
        return NonDelay.dispatch(times, reversed(NonDelay.dispatch(reversedTimes, reversed(forwards))));
    }

    private static int[] reversed(int[] order) {
        return IntStream.range(0, order.length)
                .map(place -> order[order.length - 1 - place])
                .toArray();
    }

    private int[] annealedJobs(RandomGenerator random) {
        int[] jobs = bySlope.clone();
        int last = jobs.length - 1;
        int insertions = Math.min(INSERTIONS_FOR_A_JOB * jobs.length, MOST_VISITS / times.none);
        // Too few insertions could not mend what the heat would spoil.
        int skipped = INSERTIONS_FOR_A_JOB * jobs.length - insertions;
        for (int done = 0; done < insertions; done++) {
            double cooled = (skipped + done + 1.0) / (skipped + insertions);
            double temperature = FIRST_TEMPERATURE * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, cooled);
            Permutations.shift(jobs, random.nextInt(jobs.length), last);
            Permutations.shift(jobs, last, drawPlace(relaxation.weightsWithLastJobAt(jobs), temperature, random));
        }
        return jobs;
    }

    /** Each place has its Boltzmann chance, since the logarithm of an exponential draw is Gumbel's noise. */
    private static int drawPlace(double[] weights, double temperature, RandomGenerator random) {
        double[] costs = Arrays.stream(weights)
                .map(weight -> StrictMath.log(weight) + temperature * StrictMath.log(random.nextExponential()))
                .toArray();
        int best = 0;
        for (int place = 1; place < costs.length; place++) {
            best = costs[place] < costs[best] ? place : best;
        }
        return best;
    }

    /** The operations by their middles, if the jobs started at the pace that the machines can keep, and never waited. */
    private int[] staggered(int[] jobs) {
        double interval = times.meanDuration() * times.none / times.machines / jobs.length;
        long[] twiceMiddle = new long[times.none];
        for (int place = 0; place < jobs.length; place++) {
            long time = Math.round(place * interval);
            for (int operation : times.routeOf(jobs[place]).toArray()) {
                twiceMiddle[operation] = 2 * time + times.duration[operation];
                time += times.duration[operation];
            }
        }
        return Permutations.sortedBy(times.none, operation -> twiceMiddle[operation]);
    }
}
