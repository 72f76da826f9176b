package shopbench.io;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shopbench.model.Keyword;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/** The built-in shops: the papers' worked examples and Taillard's 200 instances. */
public final class Library {
    /** A built-in shop, described without building it. */
    public record Entry(String name, ShopKind kind, int jobs, int machines, String source, Supplier<Shop> shop) {}

    private static final List<Entry> ENTRIES = Stream.concat(
                    Resources.table("examples.tsv").stream().map(Library::example),
                    Resources.table("taillard-seeds.tsv").stream().map(Library::taillard))
            .toList();

    private Library() {}

    public static List<Entry> entries() {
        return ENTRIES;
    }

    /** The shop of that name, such as ta051, in any case. */
    public static Optional<Shop> find(String name) {
        return ENTRIES.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst()
                .map(entry -> entry.shop().get());
    }

    private static Entry example(List<String> row) {
        String name = row.get(0);
        ShopKind kind = Keyword.parse(ShopKind.class, "kind", row.get(1));
        Supplier<Shop> shop = () -> {
            String file = name + ".txt";
            return TextShops.read(file, Resources.text("examples/" + file), Optional.empty())
                    .first()
                    .as(kind);
        };
        return new Entry(name, kind, Integer.parseInt(row.get(2)), Integer.parseInt(row.get(3)), row.get(4), shop);
    }

    private static Entry taillard(List<String> row) {
        String name = row.get(0);
        boolean flows = row.get(1).equals("flowshop");
        int jobs = Integer.parseInt(row.get(2));
        int machines = Integer.parseInt(row.get(3));
        long timeSeed = Long.parseLong(row.get(4));
        Supplier<Shop> shop = () -> flows
                ? TaillardGenerator.flowShop(name, jobs, machines, timeSeed)
                : TaillardGenerator.jobShop(name, jobs, machines, timeSeed, Long.parseLong(row.get(5)));
        return new Entry(name, flows ? ShopKind.PERMUTATION : ShopKind.JOB, jobs, machines, "Taillard 1993", shop);
    }
}
