package shopbench.solvers.jobshop.tabu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import shopbench.search.Cycle;

/**
 * The best schedules of past searches, and new starting points between them. Members must keep a distance that shrinks
 * to nothing as the cycle ends, so the pool explores first and converges last (Constantino and Segura 2022).
 *
 * <p>Threads read it during a round. It changes only between rounds.
 */
final class ElitePool {
    private static final int MOST_MEMBERS = 40;
    private static final double PATIENCES_FOR_A_PAIR = 11;

    /** As a share of the distance between the first members. */
    private static final double FIRST_RADIUS = 0.55;

    private final Function<RandomGenerator, int[]> freshStarts;
    private final Cycle cycle;
    private final double usualPatience;
    private final int mates;
    private final List<Elite> members = new ArrayList<>();
    private boolean filling = true;
    private double firstDistance;

    ElitePool(Function<RandomGenerator, int[]> freshStarts, Cycle cycle, int patience, Tuning tuning) {
        this.freshStarts = freshStarts;
        this.cycle = cycle;
        usualPatience = patience / Math.sqrt(tuning.soonerIfPoor());
        mates = tuning.mates();
    }

    /** Takes the searches that have ended in a round of so many moves. */
    void admit(List<Elite> newcomers, long moves) {
        cycle.count(moves);
        for (Elite newcomer : newcomers) {
            // In front, so that it outlasts older members of the same makespan.
            members.add(0, newcomer);
            members.sort(Comparator.comparingInt(member -> member.makespan));
            int capacity = capacity();
            if (filling && members.size() >= capacity) {
                filling = false;
                firstDistance = meanDistance();
            }
            while (members.size() > capacity) {
                members.remove(leastWanted(FIRST_RADIUS * firstDistance * (1 - cycle.shareDone())));
            }
        }
        if (cycle.turnsOver()) {
            members.subList(Math.min(1, members.size()), members.size()).clear();
            filling = true;
        }
    }

    /** The moves that a pool needs to converge grow as the square of its size. */
    private int capacity() {
        return (int) Math.max(
                2, Math.min(MOST_MEMBERS, Math.sqrt(cycle.expectedSteps() / usualPatience / PATIENCES_FOR_A_PAIR)));
    }

    private double meanDistance() {
        return members.stream()
                .skip(1)
                .mapToLong(members.get(0)::distanceTo)
                .average()
                .orElse(0);
    }

    /** The worse of the closest pair if they are too close, and else the worst of all. */
    private int leastWanted(double radius) {
        int unwanted = members.size() - 1;
        double closest = Math.max(1, radius);
        for (int worse = 1; worse < members.size(); worse++) {
            for (int better = 0; better < worse; better++) {
                long distance = members.get(worse).distanceTo(members.get(better));
                if (distance < closest) {
                    closest = (double) distance;
                    unwanted = worse;
                }
            }
        }
        return unwanted;
    }

    /** Whether it is the first search, or one that is no worse than the worst member of a full pool. */
    boolean isPromising(int makespan) {
        return members.isEmpty() || (!filling && makespan <= members.get(members.size() - 1).makespan);
    }

    /** Where to search next: afresh while the pool fills, and then between two members. */
    int[] nextStart(RandomGenerator random) {
        if (filling) {
            return freshStarts.apply(random);
        }
        int size = members.size();
        int first = random.nextInt(size);
        int second = size;
        for (int mate = 0; mate < mates; mate++) {
            second = Math.min(second, (first + 1 + random.nextInt(size - 1)) % size);
        }
        return members.get(first).blend(members.get(second), random.nextInt(35, 66));
    }
}
