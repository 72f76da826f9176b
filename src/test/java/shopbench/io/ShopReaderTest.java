package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.model.Job;
import shopbench.model.Operation;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

class ShopReaderTest {
    private static final String PAIRS = "3 2\n0 5 1 6\n1 7 0 8\n0 1 1 2\n";

    @TempDir
    Path folder;

    private ShopFile read(byte[] content) throws IOException {
        return ShopReader.read(Files.write(folder.resolve("shop.txt"), content), ReadOptions.DETECT);
    }

    private ShopFile read(String content) throws IOException {
        return read(content.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void readsPairs() throws IOException {
        Shop shop = read(PAIRS).first();
        assertThat(shop.name()).isEqualTo("shop");
        assertThat(shop.kind()).isEqualTo(ShopKind.JOB);
        assertThat(shop.jobs().get(1)).isEqualTo(Job.of("J2", List.of(Operation.on(1, 7), Operation.on(0, 8))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 2\n1 5 2 6\n2 7 1 8\n1 1 2 2",
                "# a comment\r\n\r\n 3\t2 \r\n0 5 1 6 # another\r\n1 7 0 8\r\n0\u00A01 1 2\r\n",
                "3 2\n0 5 1 6 -1 -1\n1 7 0 8 -1 -1\n0 1 1 2 -1 -1\n",
                "3\n2\n5 6\n7 8\n1 2\n1 2\n2 1\n1 2\n",
                "Nb of jobs, Nb of Machines, Time seed\n3 2 11 12 20 10\nTimes\n5 6\n7 8\n1 2\nMachines\n1 2\n2 1\n1 2\n"
            })
    void otherSpellingsGiveTheSameShop(String content) throws IOException {
        assertThat(read(content).first()).isEqualTo(read(PAIRS).first());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void everyUsualEncodingGivesTheSameShop(String encoding) throws IOException {
        assertThat(read(("# Fräse\n" + PAIRS).getBytes(Charset.forName(encoding)))
                        .first())
                .isEqualTo(read("\uFEFF" + PAIRS).first());
    }

    @Test
    void readsTaillardsFlowShopsByMachine() throws IOException {
        String header = "number of jobs, number of machines, initial seed, upper bound and lower bound :\n";
        ShopFile file = read(header + "2 2 1 9 9\nprocessing times :\n1 2\n3 4\n" + header
                + "2 2 1 9 9\nprocessing times :\n5 6\n7 8\n");
        assertThat(file.notes()).isEmpty();
        assertThat(file.first().kind()).isEqualTo(ShopKind.PERMUTATION);
        assertThat(file.pick("2").jobs().get(0).route()).containsExactly(Operation.on(0, 5), Operation.on(1, 7));
    }

    @Test
    void readsOrLibraryFilesWithTheirProse() throws IOException {
        ShopFile file = read(
                "Two shops, since\n1993. Each\ninstance consists of lines.\n+++\n instance one\n+++\n 10 by 10 it is not\n"
                        + PAIRS + "+++\n instance two\n+++\nA title\n1 1\n0 4\n+++ EOF +++\n");
        assertThat(file.shops()).extracting(Shop::name).containsExactly("one", "two");
        assertThat(file.pick("TWO").totalTime()).isEqualTo(4);
        assertThatThrownBy(() -> file.pick("3")).hasMessageContaining("a number from 1 to 2 or a name: one, two");
    }

    @Test
    void readsRoutesThatAreUnevenAndComeBack() throws IOException {
        Shop shop = read("3 3\n0 1\n2 1 0 2 2 3 1 0\n1 4 0 4\n").first();
        assertThat(shop.jobs()).extracting(job -> job.route().size()).containsExactly(1, 4, 2);
    }

    @Test
    void keepsDecimalsExact() throws IOException {
        Shop shop = read("1 3\n0 0.1 1 0.2 2 1.25\n").first();
        assertThat(shop.scale().toUnits(shop.totalTime())).isEqualByComparingTo("1.55");
    }

    @Test
    void warnsThatASquareMatrixFitsBothWays() throws IOException {
        assertThat(read("3 3\n11 12 13\n14 15 16\n17 18 19\n").notes())
                .singleElement()
                .asString()
                .contains("--layout job-rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        3 2/0 5 1 6/1 x 0 8/0 1 1 2      | line 3: 'x' is not a time
        3 2/0 5 1 6/1 -7 0 8/0 1 1 2     | line 3: the time '-7' is negative
        3 2/0 5 1 6/1 7 0/0 1 1 2        | line 3: job 2 has 3 numbers
        3 2/0 5 1 6//2 7 0 8/0 1 1 2     | line 4: there is no machine 2
        3 2/0 5  1 6/2 7  0 8/0 1  1 2   | line 3: there is no machine 2
        3 2/0 5 1 6/1 7 0 8              | line 3: the numbers end after 2 rows
        3 2/0 5 1 6/1 7 0 8/0 1          | line 4: the last job stops after 2 numbers
        2 2/0 5 1 6/1 7 0 8/0 1 1 2      | line 4: this row, which starts with '0', is one too many
        5 3/9 9 9 9 9/9 9 9 9/9 9 9 9 9  | line 3: this row has 4 numbers, but needs 5
        999999999 2/0 5 1 6              | line 1: a shop cannot have 999999999 jobs
            299999 2/0 5 1 6                 | line 2: the numbers end after 1 rows
        0 2                              | line 1: a shop cannot have 0 jobs
        Dear reader                      | line 1: no line from here on gives the number of jobs
        /                                | is empty
        """)
    void aBadFileGetsItsLineAndCause(String content, String message) {
        assertThatThrownBy(() -> read(content.replace('/', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("shop.txt", message);
    }

    @Test
    void refusesWhatIsNoTextFile() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0, 0})).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> ShopReader.open(folder.toString(), ReadOptions.DETECT))
                .hasMessageContaining("is a folder");
        assertThatThrownBy(() -> ShopReader.open("ta121", ReadOptions.DETECT)).hasMessageContaining("ta001 to ta120");
    }
}
