package shopbench.planner;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import shopbench.io.tables.Field;
import shopbench.io.tables.Row;
import shopbench.io.tables.Words;

/** Gives the steps of a list that has no step numbers those that the job has already, by their machines, so that progress stays with its step. */
record StepAlignment(List<Row> earlier, List<Row> later) {
    private static final int DECIMALS = 3;

    /** The later rows, with steps between two known ones numbered between those. */
    List<Row> renumbered() {
        List<Map.Entry<BigDecimal, Set<String>>> old = stepsOf(earlier);
        List<Map.Entry<BigDecimal, Set<String>>> fresh = stepsOf(later);
        int[] partners = partners(old, fresh);
        if (Arrays.stream(partners).allMatch(partner -> partner < 0)
                || later.stream().anyMatch(row -> row.has(Field.AFTER))) {
            return later;
        }
        Map<BigDecimal, BigDecimal> numbers = new TreeMap<>();
        BigDecimal last = BigDecimal.ZERO;
        for (int step = 0; step < partners.length; step++) {
            int next = step;
            while (next < partners.length && partners[next] < 0) {
                next++;
            }
            last = next == partners.length
                    ? last.add(BigDecimal.ONE)
                    : next == step
                            ? old.get(partners[step]).getKey()
                            : last.add(old.get(partners[next])
                                    .getKey()
                                    .subtract(last)
                                    .divide(BigDecimal.valueOf(next - step + 1L), DECIMALS, RoundingMode.HALF_UP));
            numbers.put(fresh.get(step).getKey(), last);
        }
        return later.stream()
                .map(row -> row.with(
                        Field.STEP,
                        Objects.requireNonNull(numbers.get(new BigDecimal(row.get(Field.STEP))))
                                .stripTrailingZeros()
                                .toPlainString()))
                .toList();
    }

    private static List<Map.Entry<BigDecimal, Set<String>>> stepsOf(List<Row> rows) {
        return List.copyOf(rows.stream()
                .collect(Collectors.groupingBy(
                        row -> new BigDecimal(row.get(Field.STEP)),
                        TreeMap::new,
                        Collectors.mapping(row -> Words.nameKey(row.get(Field.MACHINE)), Collectors.toSet())))
                .entrySet());
    }

    /** By a longest common subsequence, each later step's place among the earlier, or -1. Lists drop the first steps, so ties go to the last. */
    private static int[] partners(
            List<Map.Entry<BigDecimal, Set<String>>> old, List<Map.Entry<BigDecimal, Set<String>>> fresh) {
        BiPredicate<Integer, Integer> same = (was, is) ->
                !Collections.disjoint(old.get(was).getValue(), fresh.get(is).getValue());
        int[][] common = new int[old.size() + 1][fresh.size() + 1];
        for (int was = 0; was < old.size(); was++) {
            for (int is = 0; is < fresh.size(); is++) {
                common[was + 1][is + 1] =
                        same.test(was, is) ? common[was][is] + 1 : Math.max(common[was][is + 1], common[was + 1][is]);
            }
        }
        int[] partners = new int[fresh.size()];
        Arrays.fill(partners, -1);
        for (int was = old.size(), is = fresh.size(); was > 0 && is > 0; ) {
            if (same.test(was - 1, is - 1)) {
                partners[--is] = --was;
            } else if (common[was - 1][is] > common[was][is - 1]) {
                was--;
            } else {
                is--;
            }
        }
        return partners;
    }
}
