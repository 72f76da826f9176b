package shopbench.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import shopbench.model.Permutations;
import shopbench.model.Plan;

/** Makes the {@link Walk} events. It draws no random numbers and prices nothing, so it cannot change the walk. */
final class WalkNarrator<S> {
    private static final int NEIGHBOURS_TOLD = 12;
    private static final int FAILED_TESTS_TOLD = 4;

    private final Run run;
    private final MetricNeighbourhood<S> x;
    private final Function<S, Plan> toPlan;
    private final double temperature;
    private final List<Walk.Test> tests = new ArrayList<>();
    private List<S> parents = List.of();
    private Walk.Bias bias = Walk.Bias.NONE;
    private int[] ranking = new int[0];
    private List<Walk.Neighbour> ranked = List.of();
    private List<List<Integer>> blocks = List.of();
    private int tried;

    WalkNarrator(Run run, MetricNeighbourhood<S> neighbourhood, Function<S, Plan> toPlan, double temperature) {
        this.run = run;
        this.x = neighbourhood;
        this.toPlan = toPlan;
        this.temperature = temperature;
    }

    void begin(Walk.Bias leaning, Scored<S> p0, Scored<S> p1) {
        bias = leaning;
        parents = List.of(p0.solution(), p1.solution());
        run.emit(() -> new Walk.WalkBegin(bias, pointOf(p0), pointOf(p1)));
    }

    void ranked(int[] moves) {
        int count = x.moveCount();
        boolean even = bias == Walk.Bias.NONE;
        ranking = even ? Permutations.identity(count) : Arrays.copyOf(moves, count);
        double harmonic =
                IntStream.rangeClosed(1, count).mapToDouble(rank -> 1.0 / rank).sum();
        ranked = IntStream.range(0, Math.min(NEIGHBOURS_TOLD, count))
                .mapToObj(index -> new Walk.Neighbour(
                        x.describe(ranking[index]),
                        x.distanceChange(ranking[index]),
                        even ? 1.0 / count : 1 / harmonic / (index + 1)))
                .toList();
        blocks = IntStream.range(0, count)
                .mapToObj(move -> x.shiftOf(move).block())
                .distinct()
                .toList();
        tests.clear();
        tried = 0;
    }

    void tested(int move, long value, boolean passed) {
        if (++tried <= FAILED_TESTS_TOLD || passed) {
            tests.add(new Walk.Test(
                    x.describe(move),
                    Permutations.inverse(ranking)[move] + 1,
                    value,
                    Math.min(1, StrictMath.exp((x.value() - value) / temperature)),
                    passed,
                    x.distanceChange(move),
                    x.shiftOf(move)));
        }
    }

    void moved(int step) {
        run.emit(() -> new Walk.MsxfStep(
                step, ranking.length, ranked, tried, List.copyOf(tests), pointOf(x.scored()), blocks));
    }

    void end(Scored<S> child) {
        run.emit(() -> new Walk.WalkEnd(pointOf(child)));
    }

    private Walk.Point pointOf(Scored<S> point) {
        return new Walk.Point(
                toPlan.apply(point.solution()).jobNumbers(),
                point.value(),
                x.distance(point.solution(), parents.get(0)),
                x.distance(point.solution(), parents.get(1)));
    }
}
