package shopbench.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.project.Project;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Shop;

/**
 * What was read from one input.
 *
 * @param shops one or more
 * @param layout for all but projects and built-in shops
 * @param notes what was assumed, for the user to confirm
 * @param stored for tables and projects, which hold more than a shop
 */
public record ShopFile(
        String name, List<Shop> shops, Optional<Layout> layout, List<String> notes, Optional<Stored> stored) {
    private static final int NAMES_LISTED = 12;

    /**
     * The project of a file with one shop.
     *
     * @param scheduled whether its schedule is the file's own, whole or in part
     * @param impossibleStarts why each of the file's starts that had to move could not be kept
     */
    public record Stored(Project project, boolean scheduled, List<String> impossibleStarts) {}

    public ShopFile {
        shops = List.copyOf(shops);
        notes = List.copyOf(notes);
    }

    ShopFile(String name, List<Shop> shops, Optional<Layout> layout, List<String> notes) {
        this(name, shops, layout, notes, Optional.empty());
    }

    static ShopFile of(String name, Stored stored, Optional<Layout> layout, List<String> notes) {
        return new ShopFile(name, List.of(stored.project().shop()), layout, notes, Optional.of(stored));
    }

    /** With those notes before its own. */
    ShopFile noting(List<String> earlier) {
        return new ShopFile(
                name,
                shops,
                layout,
                Stream.concat(earlier.stream(), notes.stream()).toList(),
                stored);
    }

    /** Whether it is a project file, which Save may write back to. */
    public boolean isProject() {
        return stored.isPresent() && layout.isEmpty();
    }

    public Shop first() {
        return shops.get(0);
    }

    /** The project for one of its shops: the stored one, or else a new one with a first plan. */
    public Project projectOf(Shop shop) {
        return stored.map(Stored::project).orElseGet(() -> Project.of(new Problem(shop, Objective.usualFor(shop))));
    }

    /** The shop with that name, or with that number counted from 1. */
    public Shop pick(String nameOrNumber) {
        return Stream.concat(
                        shops.stream().filter(shop -> shop.name().equalsIgnoreCase(nameOrNumber)),
                        IntStream.range(0, shops.size())
                                .filter(index -> String.valueOf(index + 1).equals(nameOrNumber))
                                .mapToObj(shops::get))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(name + " has no instance '" + nameOrNumber + "'. Give " + choices() + "."));
    }

    /** What {@link #pick} takes, in words. */
    public String choices() {
        String names = shops.stream().limit(NAMES_LISTED).map(Shop::name).collect(Collectors.joining(", "));
        return "a number from 1 to " + shops.size() + " or a name: " + names
                + (shops.size() > NAMES_LISTED ? " and more" : "");
    }
}
