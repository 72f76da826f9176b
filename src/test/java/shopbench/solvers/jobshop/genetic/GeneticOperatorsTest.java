package shopbench.solvers.jobshop.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static shopbench.solvers.jobshop.Runs.timed;
import static shopbench.solvers.jobshop.Runs.withRun;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Budget;
import shopbench.search.Request;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.Catalogue;
import shopbench.solvers.jobshop.JobTimes;

class GeneticOperatorsTest {
    @Test
    void sxxExchangesTheSubsequencesOfFigure77() {
        int[] scratch = new int[7];
        assertThat(SxxEncoding.exchange(
                        new int[] {1, 2, 3, 4, 5, 6}, new int[] {6, 2, 1, 3, 4, 5}, scratch, () -> true))
                .containsExactly(2, 1, 3, 4, 5, 6);
        assertThat(SxxEncoding.exchange(
                        new int[] {3, 2, 1, 5, 6, 4}, new int[] {3, 2, 6, 4, 5, 1}, scratch, () -> true))
                .containsExactly(3, 2, 5, 1, 6, 4);
        // The figure takes the third machine's second exchangeable stretch, 3 5 6 for 6 3 5.
        Iterator<Boolean> second =
                Stream.concat(Stream.of(false), Stream.generate(() -> true)).iterator();
        assertThat(SxxEncoding.exchange(
                        new int[] {2, 3, 5, 6, 1, 4}, new int[] {6, 3, 5, 4, 2, 1}, scratch, second::next))
                .startsWith(2, 6, 3, 5);
    }

    @Test
    void thePermutationCrossoversPlaceTheDonorsGenes() {
        int[] receiver = {0, 1, 2, 3, 4, 5};
        int[] donor = {5, 4, 0, 3, 2, 1};
        assertThat(PermutationCrossover.GOX.implant(receiver, donor, 1, 3)).containsExactly(1, 2, 3, 4, 0, 5);
        assertThat(PermutationCrossover.GPMX.implant(receiver, donor, 1, 3)).containsExactly(1, 4, 0, 2, 3, 5);
        Iterator<Boolean> template =
                List.of(false, true, true, true, false, true).iterator();
        assertThat(PermutationCrossover.preservePrecedence(receiver, donor, template::next))
                .containsExactly(0, 5, 4, 3, 1, 2);
    }

    @Test
    void cycleCrossoverKeepsEveryMachineAtAParentsPlace() {
        assertThat(MachineOrderEncoding.cycleCrossover(new int[] {0, 1, 2, 3, 4}, new int[] {2, 4, 0, 1, 3}, 0))
                .containsExactly(0, 4, 2, 1, 3);
    }

    @Test
    void localHarmonizationBreaksACircleOfPriorities() {
        // The arcs (7,8), (7,9) and (8,9): 7 before 8, 9 before 7, and 8 before 9.
        assertThat(Harmonization.harmonizeLocally(
                        new int[] {7, 8, 9}, BitSet.valueOf(new long[] {0b101}), Permutations.identity(3)))
                .containsExactly(7, 8, 9);
        assertThat(Harmonization.harmonizeLocally(
                        new int[] {7, 8, 9}, BitSet.valueOf(new long[] {0b100}), Permutations.identity(3)))
                .containsExactly(8, 9, 7);
    }

    @Property(seed = "24")
    void harmonizationRepairsAnyBitsAndLeavesFeasibleOnesAlone(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.JOB, 6, 4, seed);
        withRun(shop, seed, run -> {
            Harmonization harmonization = new Harmonization(new JobTimes(shop), run);
            Scored<int[]> repaired =
                    harmonization.decode(BitSet.valueOf(run.random().longs(5).toArray()));
            Schedule schedule = timed(shop, repaired.solution());
            assertThat(schedule.makespan()).isEqualTo(repaired.value());
            assertThat(timed(
                            shop,
                            harmonization
                                    .decode(harmonization.encode(repaired.solution()))
                                    .solution()))
                    .isEqualTo(schedule);
        });
    }

    @Test
    void nsxTakesTheBestStringThatIsOneBitFromAParent() {
        BitSet p0 = BitSet.valueOf(new long[] {0b0000});
        BitSet p1 = BitSet.valueOf(new long[] {0b0111});
        assertThat(BinaryEncoding.bestIntermediate(p0, p1, bits -> -bits.toLongArray()[0])
                        .toLongArray())
                .containsExactly(0b0110);
        assertThat(BinaryEncoding.mix(p0, p1, BitSet.valueOf(new long[] {0b1100}))
                        .toLongArray())
                .containsExactly(0b0100);
    }

    @Property(seed = "25", tries = 50)
    void gtCrossoverOfAScheduleWithItselfGivesThatSchedule(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.JOB, 7, 5, seed);
        withRun(shop, seed, run -> {
            GtEncoding encoding = new GtEncoding(run);
            int[] parent = encoding.random().solution();
            assertThat(encoding.breed(parent, parent, false).solution()).isEqualTo(parent);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary-ga", "sxx-ga", "gp-ga", "gt-ga", "priority-ga", "sb-ga", "msxf-ga"})
    void everyGaImprovesOnItsFirstPopulation(String id) {
        long generations = Map.of("sb-ga", 40, "msxf-ga", 40).getOrDefault(id, 3000);
        Request request = Shops.request(Shops.named("ta01"), Objective.MAKESPAN, 1)
                .withParameters(
                        id.equals("msxf-ga") ? Map.of("population", "4", "steps", "50") : Map.of("population", "4"));
        assertThat(bestBred(id, request.withBudget(Budget.ofIterations(generations))))
                .isLessThan(bestBred(id, request));
    }

    /** The GA's own best, before the run moves work into idle time. */
    private static long bestBred(String id, Request request) {
        Solver ga = Catalogue.find(id, request.problem());
        long[] best = {0};
        new Solver() {
            @Override
            public SolverSpec spec() {
                return ga.spec();
            }

            @Override
            public void search(Run run) {
                ga.search(run);
                best[0] = run.bestValue();
            }
        }.solve(request);
        return best[0];
    }
}
