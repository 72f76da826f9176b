package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CheckerTest {
    /** Two jobs on two machines, each operation 2 long. */
    private static List<String> faults(ShopKind kind, long release, long[] starts, long[] ends) {
        List<Operation> route = List.of(Operation.on(0, 2), Operation.on(1, 2));
        List<Job> jobs = List.of(new Job("A", route, release, OptionalLong.empty(), 1), Job.of("B", route));
        Shop shop = new Shop("two", kind, jobs, Machine.numbered(2), TimeScale.WHOLE_UNITS);
        return Checker.faultsOf(Plan.asListed(shop), new Timetable() {
            @Override
            public int machine(int operation) {
                return operation % 2;
            }

            @Override
            public long start(int operation) {
                return starts[operation];
            }

            @Override
            public long end(int operation) {
                return ends[operation];
            }
        });
    }

    private static List<String> faults(ShopKind kind, long... starts) {
        return faults(
                kind, 0, starts, Arrays.stream(starts).map(start -> start + 2).toArray());
    }

    @ParameterizedTest
    @EnumSource(ShopKind.class)
    void acceptsAFeasibleSchedule(ShopKind kind) {
        assertThat(faults(kind, 0, 2, 2, 4)).isEmpty();
    }

    @Test
    void findsAnOverlap() {
        assertThat(faults(ShopKind.JOB, 0, 2, 1, 4)).containsExactly("B step 1 starts on M1 before A step 1 has ended");
    }

    @Test
    void findsAStepBeforeItsPredecessor() {
        assertThat(faults(ShopKind.JOB, 0, 1, 2, 4)).containsExactly("A step 2 starts before the step before it ends");
    }

    @Test
    void findsOvertakingInAPermutationShop() {
        assertThat(faults(ShopKind.PERMUTATION, 0, 6, 2, 4))
                .containsExactly("B step 2 starts on M2 before A step 2 has ended");
    }

    @Test
    void findsAWaitOnlyInANoWaitShop() {
        assertThat(faults(ShopKind.PERMUTATION, 0, 2, 2, 5)).isEmpty();
        assertThat(faults(ShopKind.NO_WAIT, 0, 2, 2, 5)).containsExactly("B step 2 waits, in a no-wait shop");
    }

    @Test
    void findsAnEarlyStartAndAWrongLength() {
        assertThat(faults(ShopKind.JOB, 1, new long[] {0, 2, 2, 4}, new long[] {2, 4, 4, 5}))
                .containsExactly(
                        "A step 1 starts before its job is released",
                        "B step 2 does not last as long as its work takes");
    }
}
