package shopbench.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.io.tables.Limits;
import shopbench.io.tables.Words;
import shopbench.model.Refusal;
import shopbench.model.Shop;

/** Reads the text layouts of the scheduling literature, and tells them apart by the shape of their numbers. */
final class TextShops {
    private TextShops() {}

    static Source.Finished read(String file, List<Line> lines, Optional<Layout> given) {
        if (lines.isEmpty()) {
            throw new Refusal(file + " is empty. It needs a size line, such as '20 5', and the times below it.");
        }
        List<Section> sections = Section.allOf(lines);
        Section first = sections.get(0);
        ShopFile read = read(file, sections, given.orElseGet(() -> likeliestLayout(first)));
        // Taillard's own size line, with its seed and bounds, leaves no doubt.
        if (given.isPresent() || first.sizeLine().isWhole(4)) {
            return new Source.Finished(read);
        }
        Stream<ShopFile> others = Layout.OF_TEXT.stream()
                .filter(layout -> !read.layout().equals(Optional.of(layout)))
                .flatMap(layout -> ifItFits(file, sections, layout).stream())
                .filter(other -> !other.shops().equals(read.shops()));
        return new Source.Finished(Stream.concat(Stream.of(read), others).toList())
                .noting(doubtAboutTheSize(first).stream().toList());
    }

    private static ShopFile read(String file, List<Section> sections, Layout layout) {
        List<Shop> shops = new ArrayList<>();
        long operations = 0;
        for (Section section : sections) {
            String fallback = Words.stemOf(file) + (sections.size() == 1 ? "" : "-" + (shops.size() + 1));
            Shop shop = LayoutReader.read(section, layout, section.name().orElse(fallback));
            shops.add(section.name().isEmpty() && sections.size() > 1 ? underPublicName(shop) : shop);
            operations += Math.max(shop.operationCount(), shop.machineCount());
            Limits.check(file, operations, Limits.OPERATIONS, "operations");
        }
        return new ShopFile(file, shops, Optional.of(layout), List.of());
    }

    private static Optional<ShopFile> ifItFits(String file, List<Section> sections, Layout layout) {
        try {
            return Optional.of(read(file, sections, layout));
        } catch (Refusal doesNotFit) {
            return Optional.empty();
        }
    }

    private static Optional<String> doubtAboutTheSize(Section section) {
        Line size = section.sizeLine();
        return Optional.of(size.file() + ": line " + size.number() + " was read as the number of jobs and of machines."
                        + " If it is a row of times too, put a size line above it.")
                .filter(note -> size.isWhole(2) && section.rows().stream().allMatch(row -> row.size() == size.size()));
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
        return Collections.max(Layout.OF_TEXT, Comparator.comparingDouble(layout -> fit(section, layout)));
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
}
