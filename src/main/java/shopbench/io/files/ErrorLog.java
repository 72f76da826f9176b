package shopbench.io.files;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import shopbench.model.Refusal;
import shopbench.search.Memory;

/** Turns whatever was thrown into a plain message. What no one expected goes to a file, which the message names. */
public final class ErrorLog {
    private static final long LARGEST = 1_000_000;

    private ErrorLog() {}

    public static String explain(Throwable thrown) {
        if (thrown instanceof Refusal refusal) {
            return refusal.getMessage();
        }
        if (Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(OutOfMemoryError.class::isInstance)) {
            return "Java ran out of memory. " + Memory.REMEDY;
        }
        Path log = UserFolder.path().resolve("errors.log");
        try {
            append(log, thrown);
            return "Something went wrong that should not have. Please report it, with the file " + log + ".";
        } catch (IOException unwritable) {
            thrown.printStackTrace(System.err);
            return "Something went wrong that should not have: " + thrown + ". It could not be written to " + log + ".";
        }
    }

    private static synchronized void append(Path log, Throwable thrown) throws IOException {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        Files.createDirectories(log.resolveSibling(""));
        if (Files.exists(log) && Files.size(log) > LARGEST) {
            Files.move(log, log.resolveSibling("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(
                log,
                String.join(
                                " ",
                                Instant.now().toString(),
                                Version.text(),
                                "on Java",
                                Runtime.version().toString(),
                                System.getProperty("os.name"))
                        + System.lineSeparator()
                        + trace
                        + System.lineSeparator(),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }
}
