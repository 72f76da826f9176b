package shopbench.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One machine's setups by the numbers of the families. The families that no setup comes from share one row. */
final class SetupTable {
    private final long[][] rows;
    private final long[] withinFamily;

    SetupTable(List<Setup> setups, Map<String, Integer> families) {
        Map<String, List<Setup>> byFrom = setups.stream().collect(Collectors.groupingBy(Setup::from));
        long[] usual = row(new long[families.size()], byFrom.getOrDefault(Setup.ANY_OTHER, List.of()), families);
        rows = new long[families.size()][];
        withinFamily = new long[families.size()];
        families.forEach((family, index) -> {
            List<Setup> own = byFrom.getOrDefault(family, List.of());
            rows[index] = own.isEmpty() ? usual : row(usual.clone(), own, families);
            own.stream()
                    .filter(setup -> setup.to().equals(family))
                    .forEach(setup -> withinFamily[index] = setup.duration());
        });
    }

    private static long[] row(long[] row, List<Setup> setups, Map<String, Integer> families) {
        setups.stream()
                .filter(setup -> setup.to().equals(Setup.ANY_OTHER))
                .forEach(setup -> Arrays.fill(row, setup.duration()));
        for (Setup setup : setups) {
            Integer to = families.get(setup.to());
            if (to != null) {
                row[to] = setup.duration();
            }
        }
        return row;
    }

    long between(int from, int to) {
        return from == to ? withinFamily[from] : rows[from][to];
    }
}
