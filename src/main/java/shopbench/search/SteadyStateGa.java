package shopbench.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * The steady-state genetic algorithm (Yamada and Reeves 1997, Algorithm 5.1): each generation breeds one child, which
 * may replace the worst member.
 */
public final class SteadyStateGa<S> {
    /** Ranks count from 1, the best. */
    record Generation(int firstRank, int secondRank, long child, boolean inserted) implements Event {}

    private final List<Scored<S>> population;
    private final BinaryOperator<Scored<S>> breed;
    private final InverseRank inverseRank = new InverseRank();

    /**
     * Sets up the first population.
     *
     * @param members at least two
     * @param breed makes a child of two parents, and offers the run what it finds
     */
    public SteadyStateGa(List<Scored<S>> members, BinaryOperator<Scored<S>> breed) {
        population = new ArrayList<>(members);
        population.sort(Comparator.comparingLong(Scored::value));
        this.breed = breed;
    }

    public void evolve(Run run) {
        for (long generation = 1; !run.isOver(); generation++) {
            run.status("generation " + generation);
            int first = inverseRank.draw(population.size(), run.random());
            int second = anotherRank(first, run);
            Scored<S> child = breed.apply(population.get(first), population.get(second));
            boolean inserted = replaceWorst(child);
            run.countIterations(1);
            run.emit(() -> new Generation(first + 1, second + 1, child.value(), inserted));
        }
    }

    private int anotherRank(int taken, Run run) {
        int rank;
        do {
            rank = inverseRank.draw(population.size(), run.random());
        } while (rank == taken);
        return rank;
    }

    /** A child with a member's value stays out, or so small a population would soon be copies of one solution. */
    private boolean replaceWorst(Scored<S> child) {
        int worst = population.size() - 1;
        if (child.value() >= population.get(worst).value()
                || population.stream().anyMatch(member -> member.value() == child.value())) {
            return false;
        }
        population.set(worst, child);
        population.sort(Comparator.comparingLong(Scored::value));
        return true;
    }
}
