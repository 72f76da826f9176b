package shopbench.lab;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import shopbench.model.Shop;

/** A row for each finished trial. */
final class RunsCsv {
    private RunsCsv() {}

    static String of(Standings standings) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(
                    "instance",
                    "shop",
                    "jobs",
                    "machines",
                    "objective",
                    "solver",
                    "seed",
                    "value",
                    "bestKnown",
                    "gap",
                    "lowerBound",
                    "optimal",
                    "seconds",
                    "iterations");
            standings.entries().forEach(entry -> csv.writeRecord(cellsOf(entry)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static List<String> cellsOf(Entry entry) {
        Shop shop = entry.shop();
        Outcome outcome = entry.outcome();
        LongFunction<String> units = ticks -> shop.scale().toUnits(ticks).toPlainString();
        return Stream.of(
                        shop.name(),
                        shop.kind().id(),
                        shop.jobCount(),
                        shop.machineCount(),
                        entry.trial().problem().objective().id(),
                        entry.solver(),
                        entry.trial().seed(),
                        units.apply(outcome.value()),
                        entry.published() ? units.apply(entry.reference()) : "",
                        entry.published() ? String.format(Locale.ROOT, "%.4f", entry.gap()) : "",
                        units.apply(outcome.lowerBound()),
                        outcome.value() <= outcome.lowerBound(),
                        String.format(Locale.ROOT, "%.3f", outcome.seconds()),
                        outcome.iterations())
                .map(String::valueOf)
                .toList();
    }
}
