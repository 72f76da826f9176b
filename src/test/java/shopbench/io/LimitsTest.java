package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shopbench.Folders;
import shopbench.Workbooks;
import shopbench.io.tables.Limits;
import shopbench.model.Refusal;

/** How fast these are refused, and in how little memory, is in the benchmarks. */
class LimitsTest {
    @TempDir
    Path folder;

    private void assertRefused(Path file, String message) {
        assertThatThrownBy(() -> Folders.open(file)).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }

    private void assertRefused(String text, String message) throws IOException {
        assertRefused(Files.writeString(folder.resolve("shop"), text), message);
    }

    @Test
    void twoHundredThousandOperationsAreRead() throws IOException {
        Path file = Files.writeString(folder.resolve("shop"), "2000 100\n" + ("7 ".repeat(100) + "\n").repeat(2000));

        assertThat(ShopReader.read(file, ReadOptions.DETECT).first().operationCount())
                .isEqualTo(200_000);
    }

    @Test
    void tooManyOperationsAreRefusedInAnyLayout() throws IOException {
        assertRefused("Job,Machine,Duration\n" + "A,M,1\n".repeat(Limits.ROWS), "more than 300,100 rows");
        assertRefused(("1,".repeat(999) + "1\n").repeat(301), "more than 300,000 operations");
        assertRefused("1000000000 20\n1 2 3\n", "number of jobs");
    }

    @Test
    void tooLargeAFileIsNotRead() throws IOException {
        Path file = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }
        assertRefused(file, "more than 64 MB");
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        assertRefused(Workbooks.swollen(folder.resolve("a.xlsx"), 401), "more than 400 MB once unpacked");
    }

    @Test
    void deeplyNestedJsonIsRefused() throws IOException {
        assertRefused("{\"a\":" + "[".repeat(100_000), "nested too deeply");
    }

    @Test
    void timesThatWouldOverflowAreRefused() throws IOException {
        assertRefused("1 2\n0 999999999999999.999999 1 999999999999999\n", "shop");
        assertRefused("Job,Machine,Duration,Quantity\nA,M,999999999999999,999999999999999\n", "row 2");
    }
}
