package shopbench.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.search.Budget;

class PairingTest {
    /** Each instance's reference is 1000, so ten ticks are a point. */
    private static List<Entry> runs(String solver, int seeds, IntBinaryOperator value, int instances) {
        List<Entry> entries = new ArrayList<>();
        for (int instance = 0; instance < instances; instance++) {
            Problem problem = new Problem(Shops.uniformFlowShop(4, 3, instance), Objective.MAKESPAN);
            for (int seed = 1; seed <= seeds; seed++) {
                entries.add(new Entry(
                        new Trial(problem, Contender.parse(solver), seed, Budget.DEFAULT),
                        new Outcome(value.applyAsInt(instance, seed), 0, 1, 1, List.of()),
                        1000,
                        true));
            }
        }
        return entries;
    }

    private static List<Entry> two(int instances, int seeds, IntBinaryOperator lead) {
        List<Entry> entries = runs("a", seeds, (instance, seed) -> 1000 + 300 * instance, instances);
        entries.addAll(runs(
                "b", seeds, (instance, seed) -> 1000 + 300 * instance + lead.applyAsInt(instance, seed), instances));
        return entries;
    }

    @Test
    void aSmallSteadyLeadShowsHoweverMuchTheInstancesDiffer() {
        List<Entry> entries = two(8, 2, (instance, seed) -> -1 - instance);
        Pairing pairing = Pairing.allOf(entries).get(0);
        // Of the 256 ways to sign eight ranks, two are so one-sided.
        assertThat(pairing.pValue()).isCloseTo(2.0 / 256, within(1e-12));
        assertThat(pairing.conclusion())
                .startsWith("b beats a in 8 of 8 instances, and loses 0; its mean gap is 0.45 points lower.")
                .endsWith("b is usually better on instances like these.");
        assertThat(Gaps.pairedOf(entries).get("b")).containsOnly(0.0);
        assertThat(Gaps.pairedOf(entries).get("a")).allMatch(gap -> gap > 0.09 && gap < 0.81);
    }

    @Test
    void seedsOnFewInstancesSpeakOfThoseInstancesAlone() {
        assertThat(Pairing.allOf(two(1, 10, (instance, seed) -> seed)).get(0).conclusion())
                .contains("10 of 10 paired runs", "better on this instance. To speak of others");
    }

    @Test
    void nothingIsConcludedFromFewPairsOrTiesOrAMixedRecord() {
        assertThat(Pairing.allOf(two(5, 1, (instance, seed) -> 7)))
                .singleElement()
                .satisfies(pairing -> {
                    assertThat(pairing.conclusion()).contains("too few for a test");
                    assertThat(pairing.pValue()).isEqualTo(2.0 / 32);
                });
        assertThat(Pairing.allOf(two(7, 3, (instance, seed) -> seed - 2)).get(0).conclusion())
                .contains("tie in all 7 instances");
        assertThat(Pairing.allOf(two(8, 1, (instance, seed) -> instance % 2 == 0 ? instance + 1 : -instance - 1))
                        .get(0)
                        .conclusion())
                .contains("may be chance", "does not show that they are equal");
    }

    @Test
    void oneGreatWinDoesNotMakeASolverUsuallyBetter() {
        assertThat(Pairing.allOf(two(20, 1, (instance, seed) -> instance == 0 ? 900 : -instance))
                        .get(0)
                        .conclusion())
                .startsWith("a beats b in 1 of 20")
                .contains("b is usually better");
    }

    @Test
    void seedsThatChangeNothingCountOnce() {
        assertThat(Pairing.allOf(two(2, 20, (instance, seed) -> instance == 0 ? 10 : -5))
                        .get(0)
                        .conclusion())
                .contains("1 of 2 paired runs", "too few");
    }

    @Test
    void equalSizesAreCountedOutExactly() {
        // Of the 256 ways to sign eight equal ranks, 9 have at most one minus, and as many at most one plus.
        assertThat(SignedRank.pValue(1, 1, 1, 1, 1, 1, 1, -1, 0)).isEqualTo(18.0 / 256);
        assertThat(SignedRank.pValue(2, 2, 2, 2, 2, -1)).isEqualTo(4.0 / 64);
    }

    @Test
    void fewGreatWinsAgainstManySmallLossesNameNoWinner() {
        assertThat(Pairing.allOf(two(60, 1, (instance, seed) -> instance < 29 ? 100 + instance : -1))
                        .get(0)
                        .conclusion())
                .contains("does not win more often");
    }

    @Test
    void threeSolversPayForThreeTests() {
        List<Entry> entries = two(8, 1, (instance, seed) -> 1 + instance);
        entries.addAll(runs("c", 1, (instance, seed) -> 990 + 299 * instance, 8));
        assertThat(Pairing.allOf(entries))
                .extracting(pairing -> pairing.first() + pairing.second() + " " + pairing.pValue() * 256)
                .containsExactly("ca 6.0", "cb 6.0", "ab 6.0");
    }
}
