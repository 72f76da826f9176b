package shopbench.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.solvers.Catalogue;

class PortfolioTest {

    private static void inRun(long iterations, Consumer<Run> body) {
        body.accept(new Run(
                Catalogue.all().get(0).spec(), Shops.request(Shops.named("ta021"), Objective.MAKESPAN, iterations)));
    }

    private static Portfolio.Method method(Run run, Runnable turn) {
        return new Portfolio.Method() {
            @Override
            public double wants(double workDone) {
                return 1;
            }

            @Override
            public double takeTurn(double work) {
                run.countIterations(1);
                turn.run();
                return work;
            }
        };
    }

    @Test
    void workGoesByTheSharesWhileNothingPays() {
        inRun(400, run -> {
            int[] turns = new int[2];
            new Portfolio(run)
                    .with(3, method(run, () -> turns[0]++))
                    .with(1, method(run, () -> turns[1]++))
                    .search();

            assertThat(turns).containsExactly(300, 100);
        });
    }

    @Test
    void theMethodThatPaysGetsThreeTimesItsShare() {
        inRun(400, run -> {
            Plan plan = Plan.asListed(run.shop());
            int[] turns = new int[2];
            new Portfolio(run)
                    .with(1, method(run, () -> turns[0]++))
                    .with(1, method(run, () -> run.offer(10_000 - turns[1]++, () -> plan)))
                    .search();

            assertThat(turns).containsExactly(100, 300);
        });
    }

    @Test
    void aLegSeesItsOwnBudgetAndLeavesTheRest() {
        inRun(100, run -> {
            run.leg(0.25, Long.MAX_VALUE, 1, () -> {
                assertThat(run.iterationsLeft()).isEqualTo(25);
                run.countIterations(25);
                assertThat(run.isOver()).isTrue();
            });

            assertThat(run.isOver()).isFalse();
            assertThat(run.iterationsLeft()).isEqualTo(75);
        });
    }
}
