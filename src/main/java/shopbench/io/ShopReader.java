package shopbench.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.io.project.ProjectFile;
import shopbench.io.sheets.Csv;
import shopbench.io.sheets.Grid;
import shopbench.io.sheets.SheetRole;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.sheets.XlsxReader;
import shopbench.model.Refusal;

/** Opens a shop. Whatever is wrong with the input comes as a {@link Refusal} with its place and remedy. */
public final class ShopReader {
    private static final long MEGABYTE = 1 << 20;
    private static final long LARGEST_FILE = 64 * MEGABYTE;

    private ShopReader() {}

    /** A file, a folder of CSV tables, or if there is neither, a built-in name such as ta051. */
    public static ShopFile open(String input, ReadOptions options) {
        Path path = toPath(input);
        Optional<Library.Entry> builtIn =
                Files.isRegularFile(path) || hasTables(path) ? Optional.empty() : Library.entry(input);
        if (builtIn.isEmpty() && !Files.exists(path)) {
            throw new Refusal(
                    "There is no file or built-in shop named '" + input + "'. Built in are " + Library.NAMES + ".");
        }
        return builtIn.map(entry -> finish(entry.source().get(), options)).orElseGet(() -> read(path, options));
    }

    public static ShopFile read(Path path, ReadOptions options) {
        return finish(load(List.of(path), options), options);
    }

    private static ShopFile finish(Source source, ReadOptions options) {
        if (source instanceof Source.Sheets sheets) {
            ShopFile file = TableShops.read(sheets.spreadsheet(), options.tables());
            return new ShopFile(
                    file.name(),
                    file.shops(),
                    file.layout(),
                    Stream.concat(sheets.notes().stream(), file.notes().stream())
                            .toList(),
                    file.stored());
        }
        return Overrides.applyTo(((Source.Finished) source).file(), options.tables());
    }

    /** Several files are the tables of one shop. */
    public static Source load(List<Path> paths, ReadOptions options) {
        Path path = paths.get(0);
        String name = nameOf(paths.size() == 1 ? path : path.toAbsolutePath().resolveSibling("."));
        if (paths.size() > 1) {
            return sheetsIn(name, paths, options);
        }
        if (Files.isDirectory(path)) {
            return folder(name, path, options);
        }
        byte[] bytes = bytesOf(path);
        if (XlsxReader.isWorkbook(bytes)) {
            return sheetsIn(name, paths, options);
        }
        DecodedText text = DecodedText.of(name, bytes, options.encoding());
        if (text.content().stripLeading().startsWith("{")) {
            return new Source.Finished(
                    ShopFile.of(
                            name,
                            new ShopFile.Stored(ProjectFile.read(name, text.content()), true, List.of()),
                            List.of()),
                    true);
        }
        if (options.layout().isEmpty() && Csv.isTable(text.content())) {
            Spreadsheet alone = Spreadsheet.of(name, List.of(Csv.read(name, text.content())));
            return alone.furtherFiles().isEmpty()
                    ? new Source.Sheets(alone, text.note().stream().toList())
                    : sheetsIn(
                            name,
                            Stream.concat(
                                            Stream.of(path),
                                            alone.furtherFiles().stream().map(further -> beside(path, further)))
                                    .toList(),
                            options);
        }
        ShopFile file = TextShops.read(name, text.content(), options.layout());
        return new Source.Finished(
                new ShopFile(
                        name,
                        file.shops(),
                        file.layout(),
                        Stream.concat(text.note().stream(), file.notes().stream())
                                .toList()),
                false);
    }

    private static Path beside(Path file, String name) {
        if (name.contains("/") || name.contains("\\") || !Files.isRegularFile(file.resolveSibling(toPath(name)))) {
            throw new Refusal(nameOf(file) + " keeps one of its tables in " + name
                    + ", which is not beside it. Put that file there, or clear the column 'Plan: Tables'.");
        }
        return file.resolveSibling(name);
    }

    private static Source.Sheets sheetsIn(String name, List<Path> files, ReadOptions options) {
        List<Grid> grids = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Path file : files) {
            byte[] bytes = bytesOf(file);
            if (XlsxReader.isWorkbook(bytes)) {
                grids.addAll(XlsxReader.read(nameOf(file), bytes));
            } else {
                DecodedText text = DecodedText.of(nameOf(file), bytes, options.encoding());
                text.note().ifPresent(notes::add);
                grids.add(Csv.read(nameOf(file), text.content()));
            }
        }
        return new Source.Sheets(Spreadsheet.of(name, grids), notes);
    }

    private static boolean hasTables(Path path) {
        return Files.isDirectory(path) && Files.exists(path.resolve("operations.csv"));
    }

    /** Where there is an operations.csv, files with other names than the tables' may be exports or old copies, and are left alone. */
    private static Source folder(String name, Path folder, ReadOptions options) {
        List<Path> all = tablesIn(folder);
        List<Path> named =
                all.stream().filter(file -> SheetRole.isTableName(nameOf(file))).toList();
        if (named.stream().noneMatch(file -> nameOf(file).equalsIgnoreCase("operations.csv"))) {
            return sheetsIn(name, all, options);
        }
        Source.Sheets first = sheetsIn(name, named, options);
        List<Path> used = Stream.concat(
                        named.stream(),
                        first.spreadsheet().furtherFiles().stream().map(further -> beside(named.get(0), further)))
                .distinct()
                .toList();
        Source.Sheets sheets = used.equals(named) ? first : sheetsIn(name, used, options);
        Stream<String> unused = all.stream()
                .filter(file -> !used.contains(file))
                .map(file -> nameOf(file) + " was not used. To use it, name it after its table, such as downtime.csv.");
        return new Source.Sheets(
                sheets.spreadsheet(),
                Stream.concat(sheets.notes().stream(), unused).toList());
    }

    private static List<Path> tablesIn(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> files = all.filter(file -> nameOf(file).matches("(?i)[^.~].*\\.csv"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new Refusal(folder
                        + " is a folder with no CSV tables. Put operations.csv in it, or name one of its files.");
            }
            return files;
        } catch (IOException failure) {
            throw new Refusal("Cannot read " + folder + ": " + FileFaults.explain(failure) + ".", failure);
        }
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }

    private static Path toPath(String input) {
        try {
            return Path.of(input);
        } catch (InvalidPathException invalid) {
            throw new Refusal("'" + input + "' cannot be a file name here: " + invalid.getReason() + ".", invalid);
        }
    }

    /** A file of up to the largest size that is read. */
    public static byte[] bytesOf(Path path) {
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
