package shopbench.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import shopbench.io.sheets.SheetRole;

/** Keeps exports from harming what a shop was read from. */
public final class Inputs {
    private Inputs() {}

    /** Whether writing the file, and perhaps those beside it, would replace the input or add to its tables. */
    public static boolean wouldChange(Path input, Path file, List<Path> beside) {
        return isTableOf(input, file)
                || Stream.concat(Stream.of(file), beside.stream()).anyMatch(written -> isSame(input, written));
    }

    /** Whether the file is, or would become, one of the CSV tables that are read with the input. */
    private static boolean isTableOf(Path input, Path file) {
        boolean isFolder = Files.isDirectory(input);
        String name = TableFiles.nameOf(file).toLowerCase(Locale.ROOT);
        if (!name.endsWith(".csv")
                || !Files.exists(input)
                || !isSame(isFolder ? input : folderOf(input), folderOf(file))) {
            return false;
        }
        String stem = isFolder
                ? "operations."
                : TableFiles.nameOf(input).toLowerCase(Locale.ROOT).replaceFirst("csv$", "");
        return (name.startsWith(stem) && SheetRole.isTableName(name.substring(stem.length())))
                || (isFolder && (SheetRole.isTableName(name) || !Files.exists(input.resolve("operations.csv"))));
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling(".");
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
