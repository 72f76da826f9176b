package shopbench.solvers.cpsat;

import com.google.ortools.sat.CpSolver;
import com.google.protobuf.MessageLite;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts CP-SAT's processes, keeps those that are done for the next search, and leaves nothing behind when Java ends. */
final class CpSatProcesses {
    /** A start takes a few tenths of a second, but an idle process holds its memory. */
    private static final Duration LONGEST_IDLE = Duration.ofSeconds(30);

    /** An agent or a debugger's port in these is meant for Shopbench alone. */
    private static final List<String> JAVA_SETTINGS = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final CpSatProcesses SHARED = new CpSatProcesses();

    private final Deque<CpSatProcess> idle = new ArrayDeque<>();
    private final List<Process> started = new ArrayList<>();
    private @Nullable Path folder;
    private boolean closed;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(SHARED::close, "shopbench-cp-sat-cleanup"));
    }

    private CpSatProcesses() {}

    static CpSatProcesses shared() {
        return SHARED;
    }

    static void after(Duration delay, Runnable action) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(action);
    }

    synchronized CpSatProcess take() {
        idle.removeIf(process -> !process.canSolve());
        return idle.isEmpty() ? new CpSatProcess(start()) : idle.pop();
    }

    synchronized void giveBack(CpSatProcess process) {
        if (process.canSolve()) {
            idle.push(process);
            after(LONGEST_IDLE, () -> retire(process));
        } else {
            process.kill();
        }
    }

    private synchronized void retire(CpSatProcess process) {
        if (idle.remove(process)) {
            process.kill();
        }
    }

    private Process start() {
        if (closed) {
            throw CpSatProcess.unusable("Java is ending.");
        }
        Path library = unpacked();
        try {
            started.removeIf(process -> !process.isAlive());
            started.add(command(library).start());
            return started.get(started.size() - 1);
        } catch (IOException | URISyntaxException | IllegalArgumentException failure) {
            throw CpSatProcess.unusable("no second Java could be started for it (" + failure.getMessage() + ").");
        }
    }

    /** Anew if need be, since the system may clear its temporary folder while a window stays open. */
    private Path unpacked() {
        if (folder != null && Files.exists(folder.resolve(NativeLibrary.FILE))) {
            return folder;
        }
        deleteFolder();
        Path temporary = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        try {
            folder = Files.createTempDirectory(temporary, "shopbench-cp-sat-");
            NativeLibrary.unpackInto(folder);
            return folder;
        } catch (IOException failure) {
            deleteFolder();
            throw CpSatProcess.unusable("it could not be unpacked into the temporary folder " + temporary
                    + ". Free some space there, or name another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
        }
    }

    private static ProcessBuilder command(Path library) throws URISyntaxException {
        Set<String> classPath = new LinkedHashSet<>();
        for (Class<?> needed : List.of(CpSatWorker.class, CpSolver.class, MessageLite.class)) {
            classPath.add(Path.of(needed.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + Math.min(Runtime.getRuntime().maxMemory(), 1L << 35) / 1024 + "k",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-XX:-CreateCoredumpOnCrash",
                        "--enable-native-access=ALL-UNNAMED",
                        "-Dsun.misc.unsafe.memory.access=allow",
                        "-Djava.library.path=.",
                        "-cp",
                        String.join(File.pathSeparator, classPath),
                        CpSatWorker.class.getName())
                .directory(library.toFile())
                .redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(JAVA_SETTINGS);
        // That is where Windows looks for the libraries that a library needs. It spells the name in several ways.
        environment.replaceAll(
                (name, value) -> name.equalsIgnoreCase("PATH") ? library + File.pathSeparator + value : value);
        return builder;
    }

    /** Windows deletes no library that a process still has. */
    private synchronized void close() {
        closed = true;
        started.forEach(process -> process.toHandle().destroyForcibly());
        try {
            for (Process process : started) {
                process.waitFor(2, TimeUnit.SECONDS);
            }
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
        deleteFolder();
    }

    private void deleteFolder() {
        if (folder == null) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
            Files.delete(folder);
        } catch (IOException goneOrHeld) {
            // What is left is the system's to clear.
        }
        folder = null;
    }
}
