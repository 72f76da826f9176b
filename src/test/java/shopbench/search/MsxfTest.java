package shopbench.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.solvers.Catalogue;

/** MSXF on a problem that is no shop: a walk on the whole numbers. */
class MsxfTest {
    private static final class NumberLine implements MetricNeighbourhood<Integer> {
        private final IntToLongFunction height;
        private int at;
        private int reference;

        NumberLine(IntToLongFunction height) {
            this.height = height;
        }

        private static int stride(int move) {
            return move < 4 ? -1 : 1;
        }

        @Override
        public void standOn(Integer solution) {
            at = solution;
        }

        @Override
        public Integer solution() {
            return at;
        }

        @Override
        public long value() {
            return height.applyAsLong(at);
        }

        @Override
        public int moveCount() {
            return 8;
        }

        @Override
        public long price(int move) {
            return height.applyAsLong(at + stride(move));
        }

        @Override
        public void make(int move) {
            at += stride(move);
        }

        @Override
        public long distance(Integer first, Integer second) {
            return Math.abs(first - second);
        }

        @Override
        public void aimAt(Integer other) {
            reference = other;
        }

        @Override
        public Walk.Shift shiftOf(int move) {
            return new Walk.Shift(1, List.of(1));
        }

        @Override
        public int distanceChange(int move) {
            return Math.abs(at + stride(move) - reference) - Math.abs(at - reference);
        }
    }

    private static final long PLATEAU = 1000;

    private static Msxf<Integer> msxf(IntToLongFunction height, int steps) {
        return msxf(height, steps, Msxf.Mutant.BEST_OR_MOST_DISTANT);
    }

    private static Msxf<Integer> msxf(IntToLongFunction height, int steps, Msxf.Mutant mutant) {
        Shop shop = Shops.named("example-flow");
        Run run = new Run(Catalogue.all().get(0).spec(), Shops.request(shop, Objective.MAKESPAN, 1));
        return new Msxf<>(
                new NumberLine(height),
                new Msxf.Settings(1, steps, Msxf.Ranking.DISTANCE, mutant),
                run,
                number -> Plan.asListed(shop));
    }

    private static Scored<Integer> at(int number) {
        return new Scored<>(number, PLATEAU);
    }

    @Test
    void crossoverFindsAHollowBetweenTheParentsThatTheUnguidedSearchMisses() {
        IntToLongFunction hollowAt150 = number -> number == 150 ? PLATEAU - 1 : PLATEAU;
        assertThat(msxf(hollowAt150, 400).crossover(at(0), at(200)).solution()).isEqualTo(150);
        assertThat(msxf(hollowAt150, 400).search(at(0)).solution()).isZero();
    }

    @Test
    void mutationReturnsItsMostDistantSolutionIfItFindsNoneBetter() {
        assertThat(msxf(number -> PLATEAU, 400).mutate(at(0), at(20)).solution())
                .isLessThan(-150);
    }

    @Test
    void theChaptersMutationReturnsItsBestSolutionEvenIfThatIsTheParent() {
        assertThat(msxf(number -> PLATEAU, 400, Msxf.Mutant.BEST)
                        .mutate(at(0), at(20))
                        .solution())
                .isZero();
    }

    @Test
    void aDescentEndsTheSearchForALocalOptimum() {
        Scored<Integer> start = new Scored<>(0, 50);
        assertThat(msxf(number -> Math.abs(number - 50), 1)
                        .localOptimumFrom(start, 3)
                        .solution())
                .isEqualTo(50);
    }

    @Test
    void mutationReturnsABetterSolutionIfItFindsOne() {
        assertThat(msxf(number -> number == -30 ? PLATEAU - 1 : PLATEAU, 400)
                        .mutate(at(0), at(20))
                        .solution())
                .isEqualTo(-30);
    }

    @Test
    void leavesAPitThatTheMetropolisTestNeverWould() {
        IntToLongFunction walled =
                number -> number == 0 ? PLATEAU : number == 1 ? 5 * PLATEAU : number < 0 ? 9 * PLATEAU : 100;
        Scored<Integer> child = IntStream.range(2, 40)
                .mapToObj(steps -> msxf(walled, steps).search(at(0)))
                .min(Comparator.comparingLong(Scored::value))
                .orElseThrow();
        assertThat(child.value()).isEqualTo(100);
    }

    @Test
    void ranksAreDrawnInInverseProportion() {
        InverseRank ranks = new InverseRank();
        SplittableRandom random = new SplittableRandom(1);
        int[] counts = new int[3];
        IntStream.range(0, 110_000).forEach(draw -> counts[ranks.draw(3, random)]++);
        assertThat(counts[0]).isCloseTo(60_000, within(600));
        assertThat(counts[1]).isCloseTo(30_000, within(600));
    }
}
