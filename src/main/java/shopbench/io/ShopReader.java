package shopbench.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.model.Refusal;
import shopbench.model.Shop;

/** Opens a shop. Whatever is wrong with the input comes as a {@link Refusal} with its place and remedy. */
public final class ShopReader {
    private static final long MEGABYTE = 1 << 20;
    private static final long LARGEST_FILE = 64 * MEGABYTE;

    private ShopReader() {}

    /** A file, or if there is no such file, a built-in name such as ta051. */
    public static ShopFile open(String input, ReadOptions options) {
        Path path = toPath(input);
        if (Files.isRegularFile(path)) {
            return read(path, options);
        }
        Optional<Shop> builtIn = Library.find(input);
        if (builtIn.isEmpty() && !Files.exists(path)) {
            throw new Refusal("There is no file or built-in shop named '" + input + "'. Built in are ta001 to ta120"
                    + " (flow shops), ta01 to ta80 (job shops), example-flow, example-no-wait and example-job.");
        }
        return builtIn.map(shop -> new ShopFile(shop.name(), List.of(shop), Optional.empty(), List.of()))
                .orElseGet(() -> read(path, options));
    }

    public static ShopFile read(Path path, ReadOptions options) {
        String name = String.valueOf(path.getFileName());
        DecodedText text = DecodedText.of(name, bytesOf(path), options.encoding());
        ShopFile file = TextShops.read(name, text.content(), options.layout());
        List<String> notes =
                Stream.concat(text.note().stream(), file.notes().stream()).toList();
        return new ShopFile(name, file.shops(), file.layout(), notes);
    }

    private static Path toPath(String input) {
        try {
            return Path.of(input);
        } catch (InvalidPathException invalid) {
            throw new Refusal("'" + input + "' cannot be a file name here: " + invalid.getReason() + ".", invalid);
        }
    }

    private static byte[] bytesOf(Path path) {
        if (Files.isDirectory(path)) {
            throw new Refusal(path + " is a folder. Name one of the files in it.");
        }
        try (InputStream stream = Files.newInputStream(path)) {
            byte[] bytes = stream.readNBytes((int) LARGEST_FILE + 1);
            if (bytes.length > LARGEST_FILE) {
                throw new Refusal(
                        path + " is larger than " + LARGEST_FILE / MEGABYTE + " MB. Split it into smaller files.");
            }
            return bytes;
        } catch (IOException failure) {
            throw new Refusal("Cannot read " + path + ": " + FileFaults.explain(failure) + ".", failure);
        }
    }
}
