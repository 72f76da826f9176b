package shopbench.solvers.cpsat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import shopbench.model.Refusal;

/** A {@link CpSatWorker} in a process of its own, so that a crash ends only that, and a stop can end it at once. */
final class CpSatProcess {
    /** The process died in the middle of a search. */
    static final class Crash extends RuntimeException {
        private static final long serialVersionUID = 1;

        Crash(String report) {
            super(report);
        }
    }

    record Outcome(boolean optimal, long value, double work) {}

    private static final Set<String> ANSWERS =
            Set.of(CpSatWorker.READY, CpSatWorker.SOLUTION, CpSatWorker.BOUND, CpSatWorker.END);
    private static final long POLL_NANOS = 2_000_000;

    private static final String PLACE_OF_A_CRASH = "# Problematic frame:";
    private static final Pattern SPACE = Pattern.compile(" ");
    private static final Pattern OLD_OR_NO_RUNTIME =
            Pattern.compile("(?i)msvcp140|vcruntime140|\\.dll: Can't find dependent");

    private final Process process;
    private final BufferedReader answers;
    /** All that the process has printed besides its answers. */
    private final List<String> remarks = new ArrayList<>();

    private boolean ready;
    private boolean solving;

    CpSatProcess(Process process) {
        this.process = process;
        answers = process.inputReader(UTF_8);
    }

    static Refusal unusable(String reason) {
        return new Refusal("cp-sat needs the native library of OR-Tools, which cannot be used on this computer: "
                + reason + " The other solvers work without it.");
    }

    boolean canSolve() {
        return !solving && process.isAlive();
    }

    /** Any thread may call it. The one that solves then gets a {@link Crash} or a refusal. */
    void kill() {
        process.toHandle().destroyForcibly();
    }

    /** Returns when the search has ended by itself. A solution is each variable's value. */
    Outcome solve(CpModelProto model, SatParameters parameters, Consumer<long[]> onSolution, LongConsumer onBound) {
        solving = true;
        try {
            while (!ready) {
                ready = nextLine()[0].equals(CpSatWorker.READY);
            }
            send(model, parameters);
            while (true) {
                String[] words = nextLine();
                switch (words[0]) {
                    case CpSatWorker.SOLUTION -> {
                        // A crash can cut a line short.
                        if (words.length == 1 + model.getVariablesCount()) {
                            onSolution.accept(Arrays.stream(words, 1, words.length)
                                    .mapToLong(Long::parseLong)
                                    .toArray());
                        }
                    }
                    case CpSatWorker.BOUND -> onBound.accept(Long.parseLong(words[1]));
                    case CpSatWorker.END -> {
                        solving = false;
                        return new Outcome(
                                CpSolverStatus.valueOf(words[1]) == CpSolverStatus.OPTIMAL,
                                Long.parseLong(words[2]),
                                Double.parseDouble(words[3]));
                    }
                    default -> {}
                }
            }
        } catch (IOException | NumberFormatException broken) {
            throw failure();
        }
    }

    private void send(CpModelProto model, SatParameters parameters) throws IOException {
        OutputStream requests = process.getOutputStream();
        parameters.writeDelimitedTo(requests);
        model.writeDelimitedTo(requests);
        requests.flush();
    }

    private String[] nextLine() throws IOException {
        String line = awaitLine();
        if (line == null) {
            throw new EOFException();
        }
        String[] words = SPACE.split(line, -1);
        if (!ANSWERS.contains(words[0])) {
            remarks.add(line);
            // The rest of a crash report can take seconds to write, and tells no more.
            if (remarks.contains(PLACE_OF_A_CRASH) && !line.equals(PLACE_OF_A_CRASH)) {
                throw new EOFException();
            }
        }
        return words;
    }

    /** Null once the process has ended. Its stream need not end with it: under Wine the console host holds the pipe. */
    private @Nullable String awaitLine() throws IOException {
        while (!answers.ready() && process.isAlive()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        return answers.ready() ? answers.readLine() : null;
    }

    private RuntimeException failure() {
        kill();
        try {
            for (String line = awaitLine(); line != null; line = awaitLine()) {
                remarks.add(line);
            }
        } catch (IOException nothingMore) {
            // What was read is still worth telling.
        }
        return ready
                ? new Crash("CP-SAT's process ended in mid-search.\n" + String.join("\n", remarks))
                : unusable(whyItDidNotStart());
    }

    private String whyItDidNotStart() {
        if (remarks.stream().anyMatch(OLD_OR_NO_RUNTIME.asPredicate())) {
            return "Microsoft's C++ runtime (msvcp140.dll), which comes with Java, is missing or too old for it."
                    + " Install the newest update of Java.";
        }
        return remarks.stream()
                .filter(line -> line.contains("Error") || line.startsWith("# C "))
                .findFirst()
                .map(line -> "its process failed with \""
                        + line.replaceFirst("^#", "").strip() + "\".")
                .orElse("its process ended without a word.");
    }
}
