package shopbench.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import shopbench.model.Keyword;

/** The steady-state genetic algorithm: each generation breeds one child, which may replace one member. */
public final class SteadyStateGa<S> {
    /** How parents are drawn, and whom a child replaces. */
    public enum Scheme implements Keyword {
        /** Parents by inverse rank; the child replaces the worst member (Yamada and Reeves 1997, Algorithm 5.1). */
        RANKED,
        /** Any two parents; the child replaces the worse of them. A large population stays varied for far longer. */
        FAMILY
    }

    private static final long GENERATIONS_IN_A_STATUS = 1000;

    public static final int MEMBERS_TOLD = 40;

    /** The first members' values, and the two parents' places among all members, from 1. */
    public record Parents(List<Long> population, int first, int second) implements Event {}

    /** The parents' and the child's values. */
    public record Generation(long first, long second, long child, boolean inserted) implements Event {}

    private final Run run;
    private final Scheme scheme;
    private final List<Scored<S>> population = new ArrayList<>();
    private final InverseRank inverseRank = new InverseRank();

    public SteadyStateGa(Run run, Scheme scheme) {
        this.run = run;
        this.scheme = scheme;
    }

    /**
     * Evolves until the run is over. Both functions offer the run what they find.
     *
     * @param size at least two
     * @param founder makes the first population's member of that index
     */
    public void evolve(int size, IntFunction<Scored<S>> founder, BinaryOperator<Scored<S>> breed) {
        run.status("first population");
        while (population.size() < size && !run.isOver()) {
            population.add(founder.apply(population.size()));
        }
        rank();
        for (long generation = 1; !run.isOver(); generation++) {
            if (generation < GENERATIONS_IN_A_STATUS || generation % GENERATIONS_IN_A_STATUS == 0) {
                run.status("generation " + generation);
            }
            int first = draw();
            int second = draw();
            while (second == first) {
                second = draw();
            }
            Scored<S> p0 = population.get(first);
            Scored<S> p1 = population.get(second);
            if (run.isHeard()) {
                tell(first, second);
            }
            Scored<S> child = breed.apply(p0, p1);
            boolean inserted = scheme == Scheme.RANKED ? replaceWorst(child) : replaceParent(first, second, child);
            run.countIterations(1);
            run.emit(() -> new Generation(p0.value(), p1.value(), child.value(), inserted));
        }
    }

    private void tell(int first, int second) {
        run.emit(() -> new Parents(
                population.stream().limit(MEMBERS_TOLD).map(Scored::value).toList(), first + 1, second + 1));
    }

    private void rank() {
        population.sort(Comparator.comparingLong(Scored::value));
    }

    private int draw() {
        return scheme == Scheme.RANKED
                ? inverseRank.draw(population.size(), run.random())
                : run.random().nextInt(population.size());
    }

    /** A child with a member's value stays out, or a small population would soon be copies of one solution. */
    private boolean replaceWorst(Scored<S> child) {
        int worst = population.size() - 1;
        if (child.value() >= population.get(worst).value()
                || population.stream().anyMatch(member -> member.value() == child.value())) {
            return false;
        }
        population.set(worst, child);
        rank();
        return true;
    }

    private boolean replaceParent(int first, int second, Scored<S> child) {
        int worse = population.get(first).value() >= population.get(second).value() ? first : second;
        int better = first + second - worse;
        if (child.value() > population.get(worse).value()) {
            return false;
        }
        // A likeness of the better parent takes its place, which lets it drift along a plateau without multiplying.
        population.set(child.value() == population.get(better).value() ? better : worse, child);
        return true;
    }
}
