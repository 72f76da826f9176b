package shopbench.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.LongFunction;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** A schedule as a table with a row for each operation, job by job. */
final class ScheduleCsv {
    private ScheduleCsv() {}

    static void write(Schedule schedule, OutputStream out) throws IOException {
        Shop shop = schedule.shop();
        LongFunction<String> time = ticks -> shop.scale().toUnits(ticks).toPlainString();
        try (CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            csv.writeRecord("Job", "Step", "Machine", "Duration", "Start", "End");
            for (int operation = 0; operation < shop.operationCount(); operation++) {
                int machine = schedule.machine(operation);
                csv.writeRecord(
                        shop.jobs().get(shop.jobOf(operation)).name(),
                        String.valueOf(shop.stepOf(operation) + 1),
                        shop.machines().get(machine).name(),
                        time.apply(shop.duration(operation, machine)),
                        time.apply(schedule.start(operation)),
                        time.apply(schedule.end(operation)));
            }
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }
}
