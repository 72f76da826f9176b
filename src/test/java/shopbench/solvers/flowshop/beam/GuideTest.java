package shopbench.solvers.flowshop.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.solvers.flowshop.FlowTimes;

/** The guides against the paper's formulas, worked by hand on its example. */
class GuideTest {
    private static final FlowTimes TIMES = new FlowTimes(Shops.named("example-flow"));

    /**
     * The guide of the child that adds J3 (1, 3, 3) after J1 (3, 3, 2). The front ends at 4, 9, 12 and has been idle for
     * 0, 3, 7. With {@code both}, J4 (3, 1, 2) is at the back, which ends at 2, 3, 6 and has been idle for 0, 2, 3.
     */
    private static double guide(Objective objective, Branching branching, Guide guide, long best) {
        Variant variant = new Variant(objective, branching, guide);
        Node node = new Node(TIMES);
        int depth = 1;
        node.place(0, 0, Node.FRONT, new Scoring(variant, TIMES, depth++, best).idleWeights());
        if (branching == Branching.BOTH) {
            node.place(3, 3, Node.BACK, new Scoring(variant, TIMES, depth++, best).idleWeights());
        }
        Scoring scoring = new Scoring(variant, TIMES, depth, best);
        Columns columns = new Columns(TIMES);
        Kernel kernel = columns.kernel();
        Children children = new Children(4);
        kernel.weighIdleTimes(columns, node, Node.FRONT, scoring.idleWeights(), children);
        if (branching == Branching.BOTH) {
            kernel.boundBothSides(columns, node, Children.NONE, children, new Children(4));
        } else {
            kernel.boundForward(columns, node, 0, true, Children.NONE, children);
        }
        if (variant.usesShares()) {
            kernel.sumIdleShares(columns, node, Node.FRONT, children);
        }
        Formula formula = new Formula();
        scoring.prepare(node, Node.FRONT, 0, formula);
        return scoring.asWritten(node, Node.FRONT, 0, formula, children.bounds[2], children.idle[2]);
    }

    @Test
    void bothWaysForMakespan() {
        // M2 decides the bound: 9 at the front, 4 for J2, and 3 at the back.
        double bound = 16;
        double idle = 10 + 5;
        double shares = 3 / 9.0 + 7 / 12.0 + 2 / 3.0 + 3 / 6.0;
        Map<Guide, Double> expected = Map.of(
                Guide.G1, bound,
                Guide.G2, idle,
                Guide.G3, 0.75 * bound + 0.25 * (3 / 3.0) * idle,
                Guide.G4, 0.25 * bound * shares + 0.75 * bound,
                Guide.GAP, bound * 20 / 4 + shares * 4 / 20);
        expected.forEach((guide, value) -> assertThat(guide(Objective.MAKESPAN, Branching.BOTH, guide, 20))
                .as(guide.id())
                .isCloseTo(value, within(1e-4)));
    }

    private static Formula gapFormula(long best, int leastBound) {
        FlowTimes times = new FlowTimes(Shops.named("ta082"));
        Formula formula = new Formula();
        new Scoring(new Variant(Objective.MAKESPAN, Branching.BOTH, Guide.GAP), times, 1, best)
                .prepare(new Node(times), Node.FRONT, leastBound, formula);
        return formula;
    }

    @ParameterizedTest
    @ValueSource(ints = {6_100, 900_000_000})
    void underTheGapGuideIdleSharesBreakTiesAndNeverOutweighATick(int bound) {
        Formula formula = gapFormula(bound + bound / 40, bound - 50);
        assertThat(formula.of(bound, 9.00f)).isLessThan(formula.of(bound, 9.01f));
        assertThat(formula.of(bound, 40)).isLessThan(formula.of(bound + 1, 0));
    }

    @Test
    void farFromTheBestIdleSharesCountAsInTheAuthorsFormula() {
        // The guide's slope is 4 at a gap of a half, and a unit of W adds a half.
        Formula formula = gapFormula(12_000, 6_000);
        assertThat(formula.of(6_000, 8)).isEqualTo(formula.of(6_001, 0));
    }

    @Test
    void theGapGuidesFirstPassGoesByTheBoundAlone() {
        Formula formula = gapFormula(Long.MAX_VALUE, 6_000);
        assertThat(formula.of(6_100, 30)).isEqualTo(formula.of(6_100, 0)).isLessThan(formula.of(6_101, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "MAKESPAN,BOTH,G3",
        "MAKESPAN,BOTH,G4",
        "MAKESPAN,FORWARD,G4",
        "FLOWTIME,FORWARD,G3",
        "FLOWTIME,FORWARD,G4"
    })
    void theOtherGuidesStillTellOneTickOfEitherTermOnFiveHundredJobs(
            Objective objective, Branching branching, Guide guide) {
        FlowTimes times = new FlowTimes(Shops.named("ta111"));
        Variant variant = new Variant(objective, branching, guide);
        Node node = new Node(times);
        Formula formula = new Formula();
        for (int job = 0; job < 450; job++) {
            Scoring scoring = new Scoring(variant, times, job + 1, Long.MAX_VALUE);
            scoring.place(node, job, job, branching == Branching.BOTH ? job % 2 : Node.FRONT);
            if (job % 50 == 49) {
                scoring.prepare(node, Node.FRONT, scoring.boundOf(node), formula);
                int end = node.ends[Node.FRONT][times.machines() - 1];
                int bound = objective == Objective.MAKESPAN ? node.bound() : end;
                float idle = variant.usesShares() ? node.idleShares(Node.FRONT) : 0;
                assertThat(formula.of(bound, idle))
                        .isLessThan(formula.of(bound + 1, idle))
                        .isLessThan(formula.of(bound, idle + (variant.usesShares() ? 1f / end : 1)));
            }
        }
    }

    @Test
    void forwardForFlowtime() {
        double ends = 8 + 12;
        // J1 left M2 and M3 idle for 3 and 6 at a quarter of the depth, and J3 leaves M3 idle for 1 at half of it.
        double weighted = 1.25 * (3 * 2 + 6) + 1.5;
        Map<Guide, Double> expected = Map.of(
                Guide.G1,
                ends,
                Guide.G2,
                10.0,
                Guide.G3,
                0.5 * ends + 0.5 * (2 / 3.0) * 10,
                Guide.G4,
                0.5 * ends + 0.5 * (weighted + 3 * 10) / 2);
        expected.forEach((guide, value) -> assertThat(guide(Objective.FLOWTIME, Branching.FORWARD, guide, 99))
                .as(guide.id())
                .isCloseTo(value, within(1e-4)));
    }
}
