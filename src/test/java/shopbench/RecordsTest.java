package shopbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shopbench.io.BestKnown;
import shopbench.io.Library;
import shopbench.io.ReadOptions;
import shopbench.io.ShopReader;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** Times each order of instances/records.tsv again. The VRF rows are skipped where their files are not beside the checkout. */
class RecordsTest {
    private static final List<Path> VRF_FOLDERS =
            List.of(Path.of("../shared/data/flowshop"), Path.of("../shared/data/yardsticks/large-flow"));

    record Row(String instance, Objective objective, long value, long published, String command, String order) {
        static Row of(String line) {
            String[] cells = line.split("\t", -1);
            return new Row(
                    cells[0],
                    Objective.valueOf(cells[1].toUpperCase(Locale.ROOT)),
                    Long.parseLong(cells[2]),
                    Long.parseLong(cells[3]),
                    cells[4],
                    cells[5]);
        }

        @Override
        public String toString() {
            return instance + " " + objective.id();
        }
    }

    static Stream<Row> rows() throws IOException {
        return Files.readAllLines(Path.of("instances/records.tsv")).stream()
                .skip(1)
                .map(Row::of);
    }

    private static Optional<Shop> shopOf(Row row) {
        return Library.find(row.instance())
                .or(() -> VRF_FOLDERS.stream()
                        .map(folder -> folder.resolve(row.instance() + "_Gap.txt"))
                        .filter(Files::exists)
                        .findFirst()
                        .map(file -> ShopReader.read(file, ReadOptions.DETECT).first()));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void hasItsValueWhichIsBelowThePublishedOne(Row row) {
        Optional<Shop> found = shopOf(row);
        assumeTrue(found.isPresent() || !row.instance().startsWith("VFR"));
        Shop shop = found.orElseThrow();
        int[] order = Arrays.stream(row.order().split(",", -1))
                .mapToInt(job -> Integer.parseInt(job) - 1)
                .toArray();

        assertThat(Arrays.stream(order).sorted().toArray()).isEqualTo(Permutations.identity(shop.jobCount()));
        assertThat(row.value())
                .isEqualTo(byTheTextbook(shop, row.objective(), order))
                .isEqualTo(row.objective().of(Schedule.of(Plan.ofJobOrder(shop, order))))
                .isLessThan(row.published());
        assertThat(BestKnown.of(new Problem(shop, row.objective())).map(BestKnown::value))
                .contains(row.published());
        assertThat(row.command())
                .contains(
                        "solve " + row.instance(),
                        "--objective " + row.objective().id());
    }

    /** The usual recurrence, which shares no code with the model's timing. */
    private static long byTheTextbook(Shop shop, Objective objective, int[] order) {
        long[] ends = new long[shop.machineCount()];
        long flowtime = 0;
        for (int job : order) {
            long end = 0;
            for (int machine = 0; machine < ends.length; machine++) {
                end = Math.max(end, ends[machine]) + shop.usualDuration(shop.firstOperation(job) + machine);
                ends[machine] = end;
            }
            flowtime += end;
        }
        return objective == Objective.FLOWTIME ? flowtime : ends[ends.length - 1];
    }

    @Test
    void theProgramHoldsThePublishedValuesButNotTheseOrders() {
        assertThat(Shopbench.class.getResource("instances/best-known.tsv")).isNotNull();
        assertThat(Shopbench.class.getResource("instances/records.tsv")).isNull();
    }
}
