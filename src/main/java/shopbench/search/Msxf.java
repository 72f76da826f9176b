package shopbench.search;

import java.util.Arrays;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import shopbench.model.Keyword;
import shopbench.model.Permutations;
import shopbench.model.Plan;

/**
 * Multi-step crossover fusion and its relatives, over any neighbourhood and distance (Yamada and Reeves 1997,
 * Algorithms 3.1 and 3.2). All three are one short walk at a fixed temperature; they differ in which neighbours they
 * try first.
 */
public final class Msxf<S> {
    /** Draws for each neighbour before a step stops waiting for the Metropolis test to pass. */
    static final int PATIENCE = 2;

    private static final long NOT_VISITED = Long.MIN_VALUE;

    /** What the neighbours are sorted by. */
    public enum Ranking implements Keyword {
        /** Their distance to p1. */
        DISTANCE,
        /** Only whether they are nearer, as far or further (Yamada and Nakano 1997, section 7.7.2). */
        SIGN
    }

    /** MSMF's result, on which the two papers differ. */
    public enum Mutant {
        /** The best solution of the walk, as in MSXF (Yamada and Nakano 1997). */
        BEST,
        /** Its most distant solution, unless the best beats both parents (Yamada and Reeves 1997). */
        BEST_OR_MOST_DISTANT
    }

    /**
     * How to walk.
     *
     * @param temperature the papers' c
     * @param steps the papers' L
     */
    record Settings(double temperature, int steps, Ranking ranking, Mutant mutant) {}

    private final MetricNeighbourhood<S> x;
    private final Settings settings;
    private final Run run;
    private final Function<S, Plan> toPlan;
    private final RandomGenerator random;
    private final InverseRank inverseRank = new InverseRank();
    private int[] ranking = new int[0];
    private long[] sortKeys = new long[0];
    private long[] values = new long[0];
    private final WalkNarrator<S> narrator;

    /** Walks in that neighbourhood, and offers the run what it finds. */
    Msxf(MetricNeighbourhood<S> neighbourhood, Settings settings, Run run, Function<S, Plan> toPlan) {
        this.x = neighbourhood;
        this.settings = settings;
        this.run = run;
        this.toPlan = toPlan;
        random = run.random();
        narrator = new WalkNarrator<>(run, neighbourhood, toPlan, settings.temperature());
    }

    /** MSXF: the best solution on a walk from p0 that leans towards p1. */
    public Scored<S> crossover(Scored<S> p0, Scored<S> p1) {
        return walk(p0, p1, Walk.Bias.TOWARDS);
    }

    /** MSMF: a walk from p0 that leans away from p1. */
    public Scored<S> mutate(Scored<S> p0, Scored<S> p1) {
        return walk(p0, p1, Walk.Bias.AWAY);
    }

    /** Algorithm 3.1: the best solution on a walk from p0 that leans nowhere. */
    public Scored<S> search(Scored<S> p0) {
        return search(p0, p0);
    }

    /** As {@link #search(Scored)}. Its events give the distance to {@code p1}, which has no say in the walk. */
    public Scored<S> search(Scored<S> p0, Scored<S> p1) {
        return walk(p0, p1, Walk.Bias.NONE);
    }

    /** A search of so many steps, and then a steepest descent. */
    public Scored<S> localOptimumFrom(Scored<S> p0, int steps) {
        Settings longer = new Settings(settings.temperature(), steps, settings.ranking(), settings.mutant());
        x.standOn(new Msxf<>(x, longer, run, toPlan).search(p0).solution());
        new Descent(x).iterate(0, random, run::isInterrupted);
        run.offer(x.value(), () -> toPlan.apply(x.solution()));
        return x.scored();
    }

    private Scored<S> walk(Scored<S> p0, Scored<S> p1, Walk.Bias bias) {
        x.standOn(p0.solution());
        x.aimAt(p1.solution());
        boolean heard = run.isHeard();
        if (heard) {
            narrator.begin(bias, p0, p1);
        }
        Scored<S> q = p0;
        Scored<S> mostDistant = p0;
        boolean seeksDistance = bias == Walk.Bias.AWAY && settings.mutant() == Mutant.BEST_OR_MOST_DISTANT;
        long greatestDistance = seeksDistance ? distanceTo(p1) : 0;
        for (int step = 1; step <= settings.steps() && x.moveCount() > 0 && !run.isOver(); step++) {
            int neighbours = x.moveCount();
            sortNeighbours(neighbours, bias);
            if (heard) {
                narrator.ranked(ranking);
            }
            int y = selectUntilAccepted(neighbours, bias, heard);
            if (heard) {
                narrator.tested(y, values[y], true);
            }
            x.make(y);
            assert x.value() == values[y] : "the move's price was not exact";
            if (x.value() < q.value()) {
                q = x.scored();
                run.offer(x.value(), () -> toPlan.apply(x.solution()));
            }
            long distance = seeksDistance ? distanceTo(p1) : 0;
            if (distance > greatestDistance) {
                greatestDistance = distance;
                mostDistant = x.scored();
            }
            run.visit(x.value());
            if (heard) {
                narrator.moved(step);
            }
        }
        Scored<S> child = seeksDistance && q.value() >= Math.min(p0.value(), p1.value()) ? mostDistant : q;
        if (heard) {
            narrator.end(child);
        }
        return child;
    }

    private long distanceTo(Scored<S> other) {
        return x.distance(x.solution(), other.solution());
    }

    /** Step 2 of Algorithm 5.1: one of the three walks, by chance and by how far apart the parents are. */
    public Scored<S> breed(Scored<S> p0, Scored<S> p1, double crossoverRate, int minDistance) {
        if (random.nextDouble() >= crossoverRate) {
            return search(p0, p1);
        }
        return x.distance(p0.solution(), p1.solution()) < minDistance ? mutate(p0, p1) : crossover(p0, p1);
    }

    /** Ranks the neighbours by their distance to p1, with ties in random order. */
    private void sortNeighbours(int count, Walk.Bias bias) {
        if (ranking.length < count) {
            ranking = new int[2 * count];
            sortKeys = new long[2 * count];
            values = new long[2 * count];
        }
        Arrays.fill(values, 0, count, NOT_VISITED);
        if (bias == Walk.Bias.NONE) {
            return;
        }
        int moveBits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
        for (int move = 0; move < count; move++) {
            long change = bias == Walk.Bias.TOWARDS ? x.distanceChange(move) : -x.distanceChange(move);
            long key = settings.ranking() == Ranking.SIGN ? Long.signum(change) : change;
            sortKeys[move] = key << Integer.SIZE | Integer.toUnsignedLong(random.nextInt() << moveBits | move);
        }
        Arrays.sort(sortKeys, 0, count);
        for (int index = 0; index < count; index++) {
            ranking[index] = (int) sortKeys[index] & ((1 << moveBits) - 1);
        }
    }

    /** The inner loop of Algorithm 3.2, steps 1 to 4. */
    private int selectUntilAccepted(int count, Walk.Bias bias, boolean heard) {
        for (int tried = 1; tried <= PATIENCE * count; tried++) {
            int index = bias == Walk.Bias.NONE ? random.nextInt(count) : inverseRank.draw(count, random);
            int y = bias == Walk.Bias.NONE ? index : ranking[index];
            if (values[y] == NOT_VISITED) {
                values[y] = x.price(y);
            }
            if (Metropolis.accepts(values[y] - x.value(), settings.temperature(), random)) {
                return y;
            }
            if (tried % 8 == 0 && run.isInterrupted()) {
                return y;
            }
            if (heard) {
                narrator.tested(y, values[y], false);
            }
            if (bias != Walk.Bias.NONE) {
                Permutations.shift(ranking, index, count - 1);
            }
        }
        return drawByAcceptance(count);
    }

    /**
     * In a deep local optimum the test could take years to pass. By then every neighbour is tried about equally often,
     * so the one that passes is drawn here at once, by its chance of passing.
     */
    private int drawByAcceptance(int count) {
        long lowest = Long.MAX_VALUE;
        for (int move = 0; move < count; move++) {
            if (values[move] == NOT_VISITED) {
                run.checkpoint();
                values[move] = x.price(move);
            }
            lowest = Math.min(lowest, values[move]);
        }
        long certain = Math.max(lowest, x.value());
        while (true) {
            int move = random.nextInt(count);
            if (Metropolis.accepts(values[move] - certain, settings.temperature(), random)) {
                return move;
            }
        }
    }
}
