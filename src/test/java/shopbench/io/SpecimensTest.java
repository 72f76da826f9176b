package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Shop;

/** Reads public files, which are not ours to include. Skipped where they are not beside the checkout. */
class SpecimensTest {
    private static final Path FORMATS = Path.of("../shared/data/formats");

    @BeforeEach
    void needsTheSpecimens() {
        assumeTrue(Files.isDirectory(FORMATS));
    }

    private static ShopFile read(String name) {
        return ShopReader.read(FORMATS.resolve(name), ReadOptions.DETECT);
    }

    @Test
    void everyFileReadsAsItsIndexSays() throws IOException {
        List<List<String>> rows = Files.readAllLines(FORMATS.resolve("INDEX.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            ShopFile file = read(row.get(0));
            Shop shop = file.first();
            assertThat(Stream.of(
                                    file.shops().size(),
                                    shop.jobCount(),
                                    shop.machineCount(),
                                    shop.operationCount(),
                                    shop.totalTime())
                            .map(String::valueOf))
                    .as(row.get(0))
                    .isEqualTo(row.subList(4, 9));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"tai20_5.txt", "tai15_15.txt"})
    void theSeedsRebuildTaillardsOwnFiles(String name) {
        assertThat(read(name).shops())
                .hasSize(10)
                .allSatisfy(shop -> assertThat(shop).isEqualTo(Shops.named(shop.name())));
    }

    @Test
    void anAlteredCopyIsNotRecognisedByItsName() {
        assertThat(BestKnown.of(new Problem(read("flowshop1.txt").pick("car1"), Objective.MAKESPAN))
                        .orElseThrow()
                        .value())
                .isEqualTo(7038);
        assertThat(BestKnown.of(new Problem(read("course-3instances.txt").pick("car1"), Objective.MAKESPAN)))
                .isEmpty();
    }
}
