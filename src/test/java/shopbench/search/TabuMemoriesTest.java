package shopbench.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The tabu searches on a ring of places, where the moves are one step either way and the attribute is the place. */
class TabuMemoriesTest {
    private static final int ON = 0;
    private static final int BACK = 1;

    private static final class Ring implements AttributedNeighbourhood<Integer> {
        private final long[] heights;
        private int at;

        Ring(long... heights) {
            this.heights = heights;
        }

        private int after(int move) {
            return Math.floorMod(at + (move == ON ? 1 : -1), heights.length);
        }

        void take(TabuMemory memory, int... moves) {
            for (int move : moves) {
                memory.record(move);
                make(move);
            }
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
            return heights[at];
        }

        @Override
        public int moveCount() {
            return 2;
        }

        @Override
        public long price(int move) {
            return heights[after(move)];
        }

        @Override
        public void make(int move) {
            at = after(move);
        }

        @Override
        public int attributeCount() {
            return heights.length;
        }

        @Override
        public int attributesOf(int move, int[] removed, int[] added) {
            removed[0] = at;
            added[0] = after(move);
            return 1;
        }
    }

    @Test
    void strictTabuClimbsOutOfAHollowBecauseItCannotGoBack() {
        Ring ring = new Ring(5, 6, 7, 1, 9, 9);
        TabuSearch search = new TabuSearch(ring, new StrictTabu(ring), new SplittableRandom(1));
        assertThat(IntStream.range(0, 3).map(step -> search.step(0) ? ring.solution() : -1))
                .containsExactly(1, 2, 3);
    }

    @Test
    void aspirationOverridesTheTabu() {
        Ring ring = new Ring(5, 6, 7, 1, 9, 9);
        TabuSearch search = new TabuSearch(ring, new StrictTabu(ring), new SplittableRandom(1));
        search.step(0);
        search.step(6);
        assertThat(ring.solution()).isZero();
    }

    @Test
    void staticTabuHoldsWhatWasAddedForItsLengthAndFromItsThreshold() {
        Ring ring = new Ring(0, 0, 0, 0);
        StaticTabu list = new StaticTabu(ring, 1, 2);
        StaticTabu lenient = new StaticTabu(ring, 2, 2);
        lenient.record(ON);
        ring.take(list, ON);
        assertThat(list.forbids(BACK)).isTrue();
        assertThat(lenient.forbids(BACK)).isFalse();
        ring.take(list, ON, ON);
        ring.standOn(2);
        assertThat(list.forbids(ON)).isTrue();
        ring.standOn(1);
        assertThat(list.forbids(ON)).isFalse();
    }

    @Test
    void reactiveTabuGrowsOnRepetitionAndShrinksInCalm() {
        Ring ring = new Ring(new long[50]);
        ReactiveTabu memory = new ReactiveTabu(ring, 1, 6, 4, 2);
        ring.take(memory, ON, BACK);
        assertThat(memory.length()).isEqualTo(3);
        ring.take(memory, ON, BACK, ON);
        assertThat(memory.length()).isEqualTo(6);
        ring.take(memory, ON, ON, ON, ON);
        assertThat(memory.length()).isEqualTo(4);
    }

    @Test
    void reactiveTabuEscapesWhenThreeDifferentSolutionsWereEachVisitedThreeTimes() {
        Ring ring = new Ring(new long[50]);
        ReactiveTabu memory = new ReactiveTabu(ring, 1, 6, 4, 2);
        for (int round = 0; round < 6; round++) {
            ring.take(memory, ON, BACK);
            assertThat(memory.isEscaping()).as("between two solutions").isFalse();
        }
        ring.take(memory, BACK, ON, BACK, ON);
        assertThat(memory.isEscaping()).isFalse();
        ring.take(memory, BACK);
        assertThat(memory.isEscaping()).isTrue();
        ring.take(memory, BACK, BACK);
        assertThat(memory.isEscaping()).isFalse();
    }

    @Test
    void tsaWidensItsDistanceWhenItMustUseTheBufferAndResetsItAtANewBest() {
        // From 5, both neighbours are too far. From 7, the next is within 1. Then comes a new best.
        Ring ring = new Ring(5, 7, 8, 2, 30, 20);
        AdaptiveTabuSearch search = new AdaptiveTabuSearch(ring, 50, true, new SplittableRandom(1));
        assertThat(IntStream.range(0, 3)
                        .mapToObj(step -> search.step(5) + " " + ring.value() + " " + search.adaptiveDistance()))
                .containsExactly("true 7 1", "true 8 1", "true 2 0");
    }

    @Test
    void theMetropolisCriterionAcceptsWithTheExponentialsProbability() {
        SplittableRandom random = new SplittableRandom(1);
        long accepted = IntStream.range(0, 100_000)
                .filter(draw -> Metropolis.accepts(6, 3, random))
                .count();
        assertThat(accepted / 1e5).isCloseTo(Math.exp(-2), within(0.004));
    }
}
