package shopbench.io.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where Shopbench keeps its own files for this user: settings, autosaves and the error log. */
public final class UserFolder {
    private UserFolder() {}

    /** The system's usual place, unless the property {@code shopbench.home} names another. */
    public static Path path() {
        return find(System.getProperties(), System.getenv());
    }

    static Path find(Properties system, Map<String, String> environment) {
        String given = system.getProperty("shopbench.home", "");
        if (!given.isEmpty()) {
            return Path.of(given);
        }
        // Java's home is "?" for a user whom the system does not list.
        Path home = absolute(system.getProperty("user.home"))
                .or(() -> absolute(environment.get("HOME")))
                .orElseGet(() -> Path.of(system.getProperty("java.io.tmpdir")).toAbsolutePath());
        Path here = Path.of(system.getProperty("user.dir"));
        String name = system.getProperty("os.name", "");
        if (name.startsWith("Windows")) {
            Path own = Path.of("Shopbench", "data");
            return adopting(
                    absolute(environment.get("LOCALAPPDATA"))
                            .orElse(home.resolve("AppData/Local"))
                            .resolve(own),
                    Stream.of(here.resolve("null"), home.resolve("null"), here.resolve("/"))
                            .map(base -> base.resolve(own))
                            .toList());
        }
        if (name.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Shopbench");
        }
        String data = environment.getOrDefault("XDG_DATA_HOME", "");
        return data.isEmpty()
                ? adopting(home.resolve(".local/share/shopbench"), List.of(here.resolve("?/.local/share/shopbench")))
                : here.resolve(data).resolve("shopbench");
    }

    private static Optional<Path> absolute(@Nullable String name) {
        try {
            return Optional.ofNullable(name).map(Path::of).filter(Path::isAbsolute);
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    /** The first release kept its files in those stray folders when the system did not tell it the usual place. */
    private static Path adopting(Path folder, List<Path> strays) {
        for (Path stray : strays) {
            if (Files.isDirectory(stray)) {
                try (Stream<Path> files = Files.walk(stray, 2)) {
                    files.filter(Files::isRegularFile)
                            .toList()
                            .forEach(file -> adopt(file, folder.resolve(stray.relativize(file))));
                } catch (IOException | UncheckedIOException unreadable) {
                    // Then they stay where they are.
                }
            }
        }
        return folder;
    }

    private static void adopt(Path file, Path target) {
        try {
            Files.createDirectories(target.resolveSibling(""));
            Files.move(file, target);
        } catch (IOException takenOrHeld) {
            // Nothing is overwritten, and the file stays where it is.
        }
    }
}
