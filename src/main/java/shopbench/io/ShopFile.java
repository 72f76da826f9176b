package shopbench.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Refusal;
import shopbench.model.Shop;

/**
 * What was read from one input.
 *
 * @param shops one or more
 * @param layout empty for a built-in shop
 * @param notes what was assumed, for the user to confirm
 */
public record ShopFile(String name, List<Shop> shops, Optional<Layout> layout, List<String> notes) {
    private static final int NAMES_LISTED = 12;

    public ShopFile {
        shops = List.copyOf(shops);
        notes = List.copyOf(notes);
    }

    public Shop first() {
        return shops.get(0);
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
