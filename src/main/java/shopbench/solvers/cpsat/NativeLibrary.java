package shopbench.solvers.cpsat;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Takes OR-Tools' native files out of their jar. Its own loader is not used, because that loads them too, and leaves 140 MB
 * behind at each start on Windows.
 */
final class NativeLibrary {
    static final String FILE = System.mapLibraryName(CpSatWorker.LIBRARY);

    private NativeLibrary() {}

    static void unpackInto(Path folder) throws IOException {
        String inside = "ortools-" + platform() + "/";
        URL library = NativeLibrary.class.getResource("/" + inside + FILE);
        if (library == null || !(library.openConnection() instanceof JarURLConnection connection)) {
            throw CpSatProcess.unusable("this copy of Shopbench does not have it for " + platform() + ".");
        }
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(inside) && !entry.isDirectory()) {
                    try (InputStream content = jar.getInputStream(entry)) {
                        Files.copy(
                                content, folder.resolve(Path.of(entry.getName()).getFileName()));
                    }
                }
            }
        }
    }

    private static String platform() {
        String system = System.getProperty("os.name", "");
        return (system.startsWith("Windows") ? "win32" : system.startsWith("Mac") ? "darwin" : "linux") + "-"
                + System.getProperty("os.arch", "").replaceFirst("amd64|x86_64", "x86-64");
    }
}
