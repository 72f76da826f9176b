package shopbench.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import shopbench.model.Refusal;
import shopbench.model.Shop;

/** Reads the text layouts of the scheduling literature, and tells them apart by the shape of their numbers. */
final class TextShops {
    private TextShops() {}

    static ShopFile read(String file, String text, Optional<Layout> given) {
        List<Line> lines = Line.allOf(file, text);
        if (lines.isEmpty()) {
            throw new Refusal(file + " is empty. It needs a size line, such as '20 5', and the times below it.");
        }
        List<Section> sections = Section.allOf(lines);
        Layout layout = given.orElseGet(() -> likeliestLayout(sections.get(0)));
        String stem = file.replaceFirst("(?<=.)\\.[A-Za-z]\\w{0,3}$", "");
        List<Shop> shops = new ArrayList<>();
        for (Section section : sections) {
            String fallback = sections.size() == 1 ? stem : stem + "-" + (shops.size() + 1);
            Shop shop = LayoutReader.read(section, layout, section.name().orElse(fallback));
            shops.add(section.name().isEmpty() && sections.size() > 1 ? underPublicName(shop) : shop);
        }
        List<String> notes = given.isPresent() ? List.of() : otherReadings(sections.get(0), layout, shops.get(0));
        return new ShopFile(file, shops, Optional.of(layout), notes);
    }

    /** Taillard's files do not name their instances. */
    private static Shop underPublicName(Shop shop) {
        return PublicInstances.rowsOf(shop)
                .findFirst()
                .map(row -> new Shop(row.instance(), shop.kind(), shop.jobs(), shop.machines(), shop.scale()))
                .orElse(shop);
    }

    /** The layout whose shape is nearest, so that a damaged file's error is told in the terms that it was written in. */
    private static Layout likeliestLayout(Section section) {
        return Collections.max(List.of(Layout.values()), Comparator.comparingDouble(layout -> fit(section, layout)));
    }

    /** Up to 2 for rows of the right width, and up to 1 for the right number of them. */
    private static double fit(Section section, Layout layout) {
        int width = LayoutReader.widthExpected(section, layout);
        double found = section.rows().size();
        double expected = (double) LayoutReader.rowsExpected(section, layout);
        double rightWidth = section.rows().stream()
                        .filter(row -> layout == Layout.FJS ? FjsReader.fits(row) : row.size() == width)
                        .count()
                / Math.max(1, found);
        // Rows of any length may be pairs, so that is the reading where no matrix is near.
        double widths = layout == Layout.PAIRS ? Math.max(0.7, rightWidth) : rightWidth;
        return 2 * widths + Math.min(found, expected) / Math.max(found, expected);
    }

    private static List<String> otherReadings(Section section, Layout chosen, Shop shop) {
        // Taillard's own size line, with its seed and bounds, leaves no doubt.
        if (section.sizeLine().isWhole(4)) {
            return List.of();
        }
        return Arrays.stream(Layout.values())
                .filter(layout -> layout != chosen && readsDifferently(section, layout, shop))
                .map(layout -> section.sizeLine().file() + " was read as " + chosen.description()
                        + ", but it also fits " + layout.description() + ". If that is what it holds, give --layout "
                        + layout.id() + ".")
                .toList();
    }

    private static boolean readsDifferently(Section section, Layout layout, Shop shop) {
        try {
            return !LayoutReader.read(section, layout, shop.name()).equals(shop);
        } catch (Refusal doesNotFit) {
            return false;
        }
    }
}
