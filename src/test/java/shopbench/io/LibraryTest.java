package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.Job;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Operation;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

class LibraryTest {
    private static Optional<BestKnown> known(Shop shop, Objective objective) {
        return BestKnown.of(new Problem(shop, objective));
    }

    private static Shop withJobs(Shop shop, String name, List<Job> jobs) {
        return new Shop(name, shop.kind(), jobs, shop.machines(), shop.scale());
    }

    @Test
    void everyEntryIsTheInstanceThatItsPublishedValueIsFor() {
        assertThat(Library.entries())
                .filteredOn(entry -> !entry.credit().startsWith("Sample"))
                .hasSize(203)
                .allSatisfy(entry -> {
                    Shop shop = entry.read().first();
                    assertThat(List.of(shop.kind(), shop.jobCount(), shop.machineCount()))
                            .containsExactly(entry.kind(), entry.jobs(), entry.machines());
                    Objective objective = shop.kind() == ShopKind.NO_WAIT ? Objective.FLOWTIME : Objective.MAKESPAN;
                    BestKnown known = known(shop, objective).orElseThrow();
                    assertThat(known.instance()).isEqualTo(entry.name());
                    assertThat(known.value()).isGreaterThanOrEqualTo(LowerBound.of(new Problem(shop, objective)));
                });
    }

    @Test
    void anInstanceIsRecognisedUnderAnyNameAndJobOrder() {
        Shop shop = Shops.named("ta10");
        List<Job> reversed = new ArrayList<>(shop.jobs());
        Collections.reverse(reversed);
        // ta02 has the same size and total time.
        assertThat(known(withJobs(shop, "ta02", reversed), Objective.MAKESPAN)
                        .orElseThrow()
                        .value())
                .isEqualTo(1241);
    }

    @Test
    void aCopyWithTwoTimesExchangedIsNotRecognised() {
        Shop shop = Shops.named("ta001");
        List<Operation> route = new ArrayList<>(shop.jobs().get(0).route());
        route.set(0, Operation.on(0, shop.usualDuration(1)));
        route.set(1, Operation.on(1, shop.usualDuration(0)));
        List<Job> jobs = new ArrayList<>(shop.jobs());
        jobs.set(0, Job.of("J1", route));
        assertThat(known(withJobs(shop, "ta001", jobs), Objective.MAKESPAN)).isEmpty();
    }

    @Test
    void theValueGoesByKindAndObjective() {
        Shop noWait = Shops.named("ta031").as(ShopKind.NO_WAIT);
        assertThat(known(noWait, Objective.MAKESPAN).orElseThrow().label()).isEqualTo("Best known");
        assertThat(known(noWait, Objective.FLOWTIME).orElseThrow().label()).isEqualTo("Published 2001");
        assertThat(known(noWait, Objective.FLOWTIME).orElseThrow().value()).isEqualTo(76_016);
        assertThat(known(noWait.as(ShopKind.JOB), Objective.MAKESPAN)).isEmpty();
    }
}
