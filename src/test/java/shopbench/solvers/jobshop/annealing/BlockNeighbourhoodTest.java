package shopbench.solvers.jobshop.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static shopbench.solvers.jobshop.Runs.timed;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shopbench.Shops;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.solvers.jobshop.DisjunctiveGraph;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;

class BlockNeighbourhoodTest {
    @Property(seed = "21")
    void asAndCbMovesArePricedExactly(@ForAll long seed, @ForAll boolean adjacent) {
        Shop shop = Shops.random(ShopKind.JOB, 7, 5, seed);
        SplittableRandom random = new SplittableRandom(seed);
        BlockNeighbourhood neighbourhood = new BlockNeighbourhood(
                new DisjunctiveGraph(new JobTimes(shop)),
                adjacent ? BlockNeighbourhood.Moves.AS : BlockNeighbourhood.Moves.CB,
                random);
        neighbourhood.standOn(OperationOrders.random(shop, random));
        for (int step = 0; step < 10 && neighbourhood.moveCount() > 0; step++) {
            Schedule before = timed(shop, neighbourhood.solution());
            int move = random.nextInt(neighbourhood.moveCount());
            long price = neighbourhood.price(move);
            assertThat(timed(shop, neighbourhood.solution())).isEqualTo(before);
            neighbourhood.make(move);
            assertThat(timed(shop, neighbourhood.solution()).makespan()).isEqualTo(price);
        }
    }
}
