package shopbench.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Operator;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.search.Budget;

class TrialTest {
    private static String keyOf(Shop shop) {
        return new Trial(new Problem(shop, Objective.TARDINESS), Contender.parse("auto"), 1, Budget.ofIterations(5))
                .key();
    }

    /** The key is the one that the first release gave, so that its comparisons can be resumed. */
    @Test
    void aStoredTrialKeepsItsKey() {
        assertThat(keyOf(Shops.named("machine-shop"))).isEqualTo("14415e11fad97a38f1c836f8");
    }

    @Test
    void otherHoursForThePeopleAreAnotherTrial() {
        Shop shop = Shops.named("pump-works");
        List<Operator> alwaysIn = shop.operators().stream()
                .map(operator -> new Operator(operator.name()))
                .toList();
        assertThat(keyOf(new Shop(shop.name(), shop.kind(), shop.jobs(), shop.machines(), alwaysIn, shop.scale())))
                .isNotEqualTo(keyOf(shop));
    }
}
