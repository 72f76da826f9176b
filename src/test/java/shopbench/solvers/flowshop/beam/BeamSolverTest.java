package shopbench.solvers.flowshop.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Event;
import shopbench.search.Improvement;
import shopbench.search.Observer;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.solvers.flowshop.WarmUp;

class BeamSolverTest {
    private static final long AMPLE_MEMORY = 1 << 28;

    /** Without the warm-up, which would let the scalar twin stand in for the vector kernel. */
    private static BeamSolver beam(long memory) {
        return new BeamSolver(
                memory,
                choice -> choice == KernelChoice.VECTOR ? () -> WarmUp.loadVector(Kernel.class) : ScalarKernel::new);
    }

    @Provide
    Arbitrary<Variant> variants() {
        Stream<Variant> makespan = Arrays.stream(Branching.values())
                .flatMap(branching ->
                        Arrays.stream(Guide.values()).map(guide -> new Variant(Objective.MAKESPAN, branching, guide)));
        Stream<Variant> flowtime = Stream.of(Guide.G1, Guide.G2, Guide.G3, Guide.G4)
                .map(guide -> new Variant(Objective.FLOWTIME, Branching.FORWARD, guide));
        return Arbitraries.of(Stream.concat(makespan, flowtime).toList());
    }

    private static Request request(Shop shop, Variant variant, long passes, String kernel) {
        return Shops.request(shop, variant.objective(), passes)
                .withParameters(Map.of(
                        "branching",
                        variant.branching().id(),
                        "guide",
                        variant.guide().id(),
                        "kernel",
                        kernel));
    }

    /** The result and every level's size. */
    private static List<Object> course(Request request) {
        List<Object> course = new ArrayList<>();
        Result result = beam(AMPLE_MEMORY).solve(request.observedBy(new Observer() {
            @Override
            public boolean wantsEvents() {
                return true;
            }

            @Override
            public void event(Event event) {
                course.add(event);
            }

            @Override
            public void improved(Plan plan, Improvement improvement) {
                course.add(plan);
            }
        }));
        course.add(result.lowerBound());
        return course;
    }

    @Property(seed = "7", tries = 300)
    void anExhaustiveBeamEqualsBruteForce(
            @ForAll long seed, @ForAll("variants") Variant variant, @ForAll KernelChoice kernel) {
        Request request = request(Shops.random(ShopKind.PERMUTATION, 6, 5, seed), variant, 20, kernel.id());
        Result result = beam(AMPLE_MEMORY).solve(request);
        assertThat(result.optimal()).isTrue();
        assertThat(result.value()).isEqualTo(Shops.optimum(request.problem()));
    }

    @Property(seed = "8", tries = 150)
    void theKernelsTakeTheSameCourse(@ForAll long seed, @ForAll("variants") Variant variant) {
        Shop shop = Shops.random(ShopKind.PERMUTATION, 70, 9, seed);
        assertThat(course(request(shop, variant, 4, "vector"))).isEqualTo(course(request(shop, variant, 4, "scalar")));
    }

    @Property(seed = "9", tries = 14)
    void threadsDoNotChangeTheCourse(@ForAll("variants") Variant variant) {
        Request request = request(Shops.named("ta051"), variant, 9, "scalar");
        assertThat(course(request.withThreads(3))).isEqualTo(course(request));
    }

    @Test
    void theKernelMayChangeInTheMiddleOfAPass() {
        Request request = Shops.request(Shops.named("ta051"), Objective.MAKESPAN, 5);
        Kernel[] twins = {new ScalarKernel(), WarmUp.loadVector(Kernel.class)};
        SplittableRandom random = new SplittableRandom(1);
        BeamSolver fickle = new BeamSolver(AMPLE_MEMORY, choice -> () -> twins[random.nextInt(2)]);
        assertThat(fickle.solve(request).schedule())
                .isEqualTo(beam(AMPLE_MEMORY).solve(request).schedule());
    }

    @Test
    void aNarrowPassProvesNothing() {
        Result result = beam(AMPLE_MEMORY)
                .solve(Shops.request(Shops.named("ta021"), Objective.MAKESPAN, 99)
                        .withParameters(Map.of("width", "8")));
        assertThat(result.iterations()).isEqualTo(1);
        assertThat(result.optimal()).isFalse();
    }

    @Test
    void theGapGuideReachesTheOptimumOfTa082() {
        Request request = Shops.request(Shops.named("ta082"), Objective.MAKESPAN, 13);
        assertThat(new BeamSolver()
                        .solve(request.withParameters(Map.of("guide", "gap")))
                        .value())
                .isEqualTo(6183);
    }

    @Test
    void provesTa011Optimal() {
        Result result = beam(AMPLE_MEMORY).solve(Shops.request(Shops.named("ta011"), Objective.MAKESPAN, 20));
        assertThat(result.value()).isEqualTo(1582);
        assertThat(result.optimal()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"MAKESPAN", "FLOWTIME"})
    void goesOnImprovingAtTheWidestBeamThatFits(Objective objective) {
        // Room for about four nodes, which the third pass reaches.
        BeamSolver cramped = beam(4000);
        Shop shop = Shops.named("ta051");
        Result later = cramped.solve(Shops.request(shop, objective, 100));
        assertThat(later.value())
                .isLessThan(cramped.solve(Shops.request(shop, objective, 3)).value());
        assertThat(later.optimal()).isFalse();
    }

    @Test
    void refusesWhatItCannotDo() {
        Request flowtime = Shops.request(Shops.named("ta051"), Objective.FLOWTIME, 1);
        assertThatThrownBy(() -> beam(AMPLE_MEMORY).solve(flowtime.withParameters(Map.of("branching", "both"))))
                .hasMessageContaining("Use branching=forward");
        assertThatThrownBy(() -> beam(4000).solve(flowtime.withParameters(Map.of("width", "1000"))))
                .hasMessageContaining("does not fit in memory");
    }

    @Property(seed = "10")
    void selectionFindsTheKeyThatSortingWould(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] keys = random.longs(random.nextInt(1, 3000), 0, Long.MAX_VALUE)
                .map(key -> key >>> random.nextInt(60))
                .distinct()
                .toArray();
        int rank = random.nextInt(keys.length);
        assertThat(new Selection().smallestAt(keys, keys.length, rank))
                .isEqualTo(Arrays.stream(keys).sorted().toArray()[rank]);
    }
}
