package shopbench.solvers.cpsat;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The program that a {@link CpSatProcess} runs: the only place where OR-Tools' native code is loaded. It reads pairs of
 * parameters and a model, and answers in lines of text, so that a crash report among them is still readable.
 */
final class CpSatWorker {
    static final String LIBRARY = "jniortools";

    // The first word of each answer.
    static final String READY = "ready";
    /** Then each variable's value. */
    static final String SOLUTION = "solution";
    /** Then a lower bound. */
    static final String BOUND = "bound";
    /** Then the status, the objective's value and the deterministic time. */
    static final String END = "end";

    /** Such as "#Bound 0.52s best:981 next:[808,980]". Larger numbers are rounded there, and are passed over. */
    private static final Pattern BOUND_IN_LOG = Pattern.compile("#\\w+ .* next:\\[(-?\\d{1,9}),");

    private static final PrintStream ANSWERS =
            new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), true, US_ASCII);

    private CpSatWorker() {}

    public static void main(String[] arguments) throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            thrown.printStackTrace(ANSWERS);
            Runtime.getRuntime().halt(1);
        });
        System.loadLibrary(LIBRARY);
        rehearse();
        ANSWERS.println(READY);
        while (true) {
            CpSolver solver = new CpSolver();
            CpModel model = new CpModel();
            if (!solver.getParameters().mergeDelimitedFrom(System.in)
                    || !model.getBuilder().mergeDelimitedFrom(System.in)) {
                // Shopbench has ended. This thread is free to notice that, because another one searches.
                Runtime.getRuntime().halt(0);
            }
            new Thread(() -> solve(solver, model)).start();
        }
    }

    /** A library that does not suit the computer may load well, and crash only when it first solves. */
    private static void rehearse() {
        CpModel model = new CpModel();
        model.minimize(model.newBoolVar(""));
        CpSolver solver = new CpSolver();
        solver.getParameters().mergeFrom(quiet()).setNumWorkers(1);
        solver.solve(model);
    }

    private static SatParameters quiet() {
        return SatParameters.newBuilder()
                .setCatchSigintSignal(false)
                .setLogToStdout(false)
                .build();
    }

    private static void solve(CpSolver solver, CpModel model) {
        int variables = model.getBuilder().getVariablesCount();
        solver.getParameters().mergeFrom(quiet()).setLogSearchProgress(true);
        solver.setLogCallback(new LogReader());
        CpSolverStatus status = solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                StringBuilder line = new StringBuilder(SOLUTION);
                for (int variable = 0; variable < variables; variable++) {
                    line.append(' ').append(solutionIntegerValue(variable));
                }
                ANSWERS.println(line);
            }
        });
        if (status == CpSolverStatus.INFEASIBLE || status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("The model is " + status + ": " + solver.getSolutionInfo());
        }
        if (status != CpSolverStatus.UNKNOWN) {
            ANSWERS.println(BOUND + " " + (long) Math.ceil(solver.bestObjectiveBound() - 1e-6));
        }
        ANSWERS.println(END + " " + status + " " + Math.round(solver.objectiveValue()) + " "
                + solver.response().getDeterministicTime());
    }

    /** Bounds come from the log, because the callback that OR-Tools 9.15 has for them crashes the JVM. */
    private record LogReader() implements Consumer<String> {
        @Override
        public void accept(String line) {
            Matcher bound = BOUND_IN_LOG.matcher(line);
            if (bound.lookingAt()) {
                ANSWERS.println(BOUND + " " + bound.group(1));
            }
        }
    }
}
