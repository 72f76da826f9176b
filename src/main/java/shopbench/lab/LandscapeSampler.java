package shopbench.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.Crew;
import shopbench.search.MetricNeighbourhood;
import shopbench.search.Request;
import shopbench.search.Run;
import shopbench.search.StopSignal;
import shopbench.search.Terrain;
import shopbench.solvers.Catalogue;

/** Samples a {@link Landscape}. Each run has a seed of its own, so the number of threads changes nothing. */
public record LandscapeSampler(int runs, int steps, double temperature, long seed) {
    static final int MOST_RUNS = 20_000;
    /** A mean distance is to the first so many optima, which keeps the work from growing with the square. */
    private static final int MOST_COMPARED = 2500;

    private static final int MOST_STEPS_FOR_AN_OPERATION = 3;

    public LandscapeSampler {
        if (runs < 2 || runs > MOST_RUNS || steps < 1 || !(temperature > 0)) {
            throw new Refusal("A landscape cannot have " + runs + " runs of " + steps + " steps at the temperature "
                    + temperature + ". Give 2 to " + MOST_RUNS + " runs, and more than 0 of the others.");
        }
    }

    /** If stopped, it has the runs that were done. {@code progress} hears of each, on any thread. */
    public Landscape sample(Shop shop, int threads, StopSignal stop, Runnable progress) {
        Request request = Request.of(new Problem(shop, Objective.MAKESPAN)).withSeed(seed);
        Catalogue.find("msxf-ga", request.problem());
        Schedule yardstick = Yardstick.of(request.problem(), stop).schedule();
        long[] seeds = new SplittableRandom(seed).longs(runs).toArray();
        Map<Integer, Schedule> found = new ConcurrentSkipListMap<>();
        AtomicInteger next = new AtomicInteger();
        try (Crew crew = new Crew(threads)) {
            crew.run(member -> {
                for (int index = next.getAndIncrement();
                        index < runs && !stop.isRaised();
                        index = next.getAndIncrement()) {
                    Schedule optimum =
                            localOptimum(request.withSeed(seeds[index]).stoppedBy(stop));
                    if (!stop.isRaised()) {
                        found.put(index, optimum);
                        progress.run();
                    }
                }
            });
        }
        List<Schedule> distinct = found.values().stream().distinct().toList();
        long best = distinct.stream().mapToLong(Schedule::makespan).reduce(yardstick.makespan(), Math::min);
        List<Schedule> bests = Stream.concat(distinct.stream(), Stream.of(yardstick))
                .filter(schedule -> schedule.makespan() == best)
                .limit(MOST_COMPARED)
                .toList();
        List<Landscape.Optimum> optima = new ArrayList<>();
        new Excursion() {
            @Override
            public <S> void explore(Run run, Terrain<S> terrain) {
                optima.addAll(survey(terrain, distinct, bests));
            }
        }.make(request);
        return new Landscape(shop, found.size(), best, List.copyOf(optima), seed);
    }

    /** Algorithm 3.1 from a random schedule. Its L is taken to count Metropolis tests; docs/papers.md says why. */
    private Schedule localOptimum(Request request) {
        List<Plan> result = new ArrayList<>();
        new Excursion() {
            @Override
            public <S> void explore(Run run, Terrain<S> terrain) {
                Shop shop = run.shop();
                int[] shuffled = Permutations.random(
                        shop.kind().isFlowShop() ? shop.jobCount() : shop.operationCount(), run.random());
                Plan start = shop.kind().isFlowShop()
                        ? Plan.ofJobOrder(shop, shuffled)
                        : Plan.ofJobSequence(
                                shop, Arrays.stream(shuffled).map(shop::jobOf).toArray());
                result.add(terrain.toPlan().apply(terrain.bestOfTests(run, start, temperature, steps)));
            }
        }.make(request);
        return Schedule.of(result.isEmpty() ? Plan.initial(request.problem().shop()) : result.get(0));
    }

    private static <S> List<Landscape.Optimum> survey(Terrain<S> terrain, List<Schedule> optima, List<Schedule> bests) {
        MetricNeighbourhood<S> metric = terrain.neighbourhood();
        List<S> solutions =
                optima.stream().map(Schedule::plan).map(terrain.fromPlan()).toList();
        List<S> goals =
                bests.stream().map(Schedule::plan).map(terrain.fromPlan()).toList();
        int compared = Math.min(MOST_COMPARED, solutions.size());
        return IntStream.range(0, optima.size())
                .mapToObj(index -> {
                    S own = solutions.get(index);
                    Plan plan = optima.get(index).plan();
                    int nearest = Permutations.sortedBy(goals.size(), goal -> metric.distance(own, goals.get(goal)))[0];
                    double sum = solutions.stream()
                            .limit(compared)
                            .mapToLong(other -> metric.distance(own, other))
                            .sum();
                    return new Landscape.Optimum(
                            plan.jobNumbers(),
                            optima.get(index).makespan(),
                            sum / Math.max(1, index < compared ? compared - 1 : compared),
                            metric.distance(own, goals.get(nearest)),
                            positionDistance(plan, bests.get(nearest).plan()),
                            stepsBetween(terrain, own, bests.get(nearest)));
                })
                .toList();
    }

    private static long positionDistance(Plan first, Plan second) {
        return IntStream.range(
                        0, first.shop().kind().isFlowShop() ? 1 : first.shop().machineCount())
                .mapToLong(machine -> IntStream.range(0, first.lengthOn(machine))
                        .map(place -> Math.abs(place - second.placeOf(machine, first.operationAt(machine, place))))
                        .sum())
                .sum();
    }

    /** To the goal or its equal, always by the move that comes nearest it. No move is made twice from one place, or it would go round in circles. */
    private static <S> OptionalInt stepsBetween(Terrain<S> terrain, S start, Schedule goal) {
        MetricNeighbourhood<S> walk = terrain.neighbourhood();
        S target = terrain.fromPlan().apply(goal.plan());
        walk.standOn(start);
        walk.aimAt(target);
        Map<Plan, Integer> visits = new HashMap<>();
        for (int step = 0; step <= MOST_STEPS_FOR_AN_OPERATION * goal.shop().operationCount(); step++) {
            if (walk.value() <= goal.makespan()) {
                return OptionalInt.of(step);
            }
            int earlier = visits.merge(terrain.toPlan().apply(walk.solution()), 1, Integer::sum) - 1;
            if (earlier >= walk.moveCount()) {
                break;
            }
            walk.make(Permutations.sortedBy(walk.moveCount(), walk::distanceChange)[earlier]);
        }
        return OptionalInt.empty();
    }
}
