package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CheckerTest {
    /** A of family a and B of family b, 4 long each, on a machine that is down from 10 to 20 and needs 3 between families. */
    private static List<String> faultsWithRules(UnaryOperator<Shop> pinning, long... startsAndEnds) {
        List<Job> jobs = Stream.of("A", "B")
                .map(name -> new Job(
                        name,
                        List.of(new Operation(List.of(new Alternative(0, 4)), name.equals("B"))),
                        0,
                        OptionalLong.empty(),
                        1,
                        name))
                .toList();
        Machine machine =
                new Machine("M", List.of(), List.of(new Downtime(10, 20, "")), List.of(new Setup("*", "*", 3)));
        return Checker.faultsOf(
                Plan.asListed(
                        pinning.apply(new Shop("two", ShopKind.JOB, jobs, List.of(machine), TimeScale.WHOLE_UNITS))),
                new Timetable() {
                    @Override
                    public int machine(int operation) {
                        return 0;
                    }

                    @Override
                    public long start(int operation) {
                        return startsAndEnds[2 * operation];
                    }

                    @Override
                    public long end(int operation) {
                        return startsAndEnds[2 * operation + 1];
                    }
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8|22|25|29|",
                "8|12|25|29|A step 1 does not last as long as its work takes",
                "15|24|27|31|A step 1 starts or ends while its machine is closed",
                "0|4|7|21|B step 1 pauses, but must be done whole",
                "5|9|21|25|B step 1 leaves no time for the setup after A step 1"
            })
    void holdsWorkAndSetupsToOpenTime(long startOfA, long endOfA, long startOfB, long endOfB, String fault) {
        assertThat(faultsWithRules(shop -> shop, startOfA, endOfA, startOfB, endOfB))
                .isEqualTo(Stream.ofNullable(fault).toList());
    }

    @Test
    void findsAMovedPinAndAStartInThePast() {
        assertThat(faultsWithRules(shop -> shop.withPins(2, List.of(new Pin(1, 0, 30))), 0, 4, 20, 24))
                .containsExactly("B step 1 is not where it is pinned", "A step 1 starts in the past");
    }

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

    /** A, a part with a wait of 2, goes into B. C needs the same operator as A, who is away from 10 to 20. Each takes 4 on its own machine. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|6|4|8|0|",
                "0|6|8|22|0|",
                "0|5|4|8|0|B step 1 starts before its part A has ended",
                "0|6|3|7|0|C step 1 starts while Op still attends A step 1",
                "0|6|8|12|0|C step 1 is not attended for as long as it must be",
                "0|6|12|24|0|C step 1 starts or ends while its operator is away",
                "0|6|4|8|-1|C step 1 lacks an operator who may attend it"
            })
    void holdsWorkToItsPartsAndItsOperator(
            long startOfA, long startOfB, long startOfC, long endOfC, int operatorOfC, String fault) {
        IntFunction<List<Alternative>> attended = machine -> List.of(new Alternative(machine, 4, 0, List.of(0), false));
        List<Job> jobs = List.of(
                new Job(
                        "A",
                        List.of(new Operation(attended.apply(0), false, 2, Optional.empty())),
                        0,
                        OptionalLong.empty(),
                        1,
                        "",
                        List.of(),
                        List.of(new Assembly(1, OptionalInt.empty()))),
                Job.of("B", List.of(Operation.on(1, 4))),
                Job.of("C", List.of(new Operation(attended.apply(2)))));
        Operator operator = new Operator("Op", List.of(), List.of(), List.of(new Downtime(10, 20, "")));
        Shop shop =
                new Shop("three", ShopKind.JOB, jobs, Machine.numbered(3), List.of(operator), TimeScale.WHOLE_UNITS);
        assertThat(Checker.faultsOf(Plan.asListed(shop), new Timetable() {
                    @Override
                    public int machine(int operation) {
                        return operation;
                    }

                    @Override
                    public int operator(int operation) {
                        return List.of(0, WorkRules.NONE, operatorOfC).get(operation);
                    }

                    @Override
                    public long start(int operation) {
                        return List.of(startOfA, startOfB, startOfC).get(operation);
                    }

                    @Override
                    public long end(int operation) {
                        return operation == 2 ? endOfC : start(operation) + 4;
                    }

                    @Override
                    public long attendedEnd(int operation) {
                        return end(operation);
                    }
                }))
                .isEqualTo(Stream.ofNullable(fault).toList());
    }
}
