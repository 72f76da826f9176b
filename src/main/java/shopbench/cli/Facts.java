package shopbench.cli;

import java.util.Locale;
import java.util.StringJoiner;
import shopbench.model.Counts;
import shopbench.model.Shop;

/** Lines of a name and a value, with the values aligned. */
final class Facts {
    private final StringJoiner lines = new StringJoiner(System.lineSeparator());

    Facts add(String name, Object value) {
        lines.add(String.format(Locale.ROOT, "%-15s %s", name, value));
        return this;
    }

    static String describe(Shop shop) {
        return shop.name() + ", " + shop.kind().label().toLowerCase(Locale.ROOT) + ", "
                + Counts.of(shop.jobCount(), "job") + " x " + Counts.of(shop.machineCount(), "machine");
    }

    @Override
    public String toString() {
        return lines.toString();
    }
}
