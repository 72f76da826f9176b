package shopbench.io.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The files that ship in the jar. */
public final class Resources {
    private Resources() {}

    /** A file of {@code instances/}. */
    public static String text(String name) {
        return read("instances/" + name);
    }

    /** A file of {@code resources/}. */
    public static String read(String name) {
        return new String(bytes("/shopbench/" + name), StandardCharsets.UTF_8);
    }

    /** Any file of the class path. */
    public static byte[] bytes(String path) {
        try (InputStream stream = Resources.class.getResourceAsStream(path)) {
            return Objects.requireNonNull(stream, path).readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The rows of a tab-separated table, without its header. */
    public static List<List<String>> table(String name) {
        return text(name)
                .lines()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
    }
}
