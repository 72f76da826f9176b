package shopbench.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where JavaFX unpacks the bundled fonts. If it cannot, it draws empty boxes for the icons and says nothing. */
final class TemporaryFolder {
    private TemporaryFolder() {}

    static Optional<String> fault() {
        Path folder = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        try {
            Path trial = Files.createTempFile(folder, "shopbench-", null);
            try {
                // A full disk may still take an empty file.
                Files.write(trial, new byte[1 << 16]);
            } finally {
                trial.toFile().delete();
            }
            return Optional.empty();
        } catch (IOException unusable) {
            return Optional.of("Cannot write in the temporary folder " + folder
                    + ", so the icons are missing and CP-SAT cannot run."
                    + " Free some space there, or name another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
        }
    }
}
