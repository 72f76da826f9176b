package shopbench.solvers.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.SatParameters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import shopbench.Programs;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Refusal;
import shopbench.search.Ending;
import shopbench.search.Observer;
import shopbench.search.Request;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;

@DisabledOnOs(OS.WINDOWS)
class CpSatProcessTest {
    private final Request endless = Shops.request(Shops.named("ta01"), Objective.MAKESPAN, 10_000_000);
    private final List<ProcessHandle> workers = new ArrayList<>();
    private final List<String> statuses = new ArrayList<>();

    /** Acts on CP-SAT's first schedule. No idle process is left, so that the only worker is the one that searches. */
    private Request inMidSearch(Consumer<ProcessHandle> action) throws InterruptedException {
        for (ProcessHandle idle : runningWorkers()) {
            idle.destroyForcibly();
            Programs.awaitEnd(idle);
        }
        return endless.observedBy(new Observer() {
            @Override
            public void visited(long value) {
                if (statuses.contains("searching") && workers.isEmpty()) {
                    workers.addAll(runningWorkers());
                    workers.forEach(action);
                }
            }

            @Override
            public void status(String text) {
                statuses.add(text);
            }
        });
    }

    private static List<ProcessHandle> runningWorkers() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(CpSatWorker.class.getName()))
                .toList();
    }

    private static Process shell(String script) {
        try {
            return new ProcessBuilder("sh", "-c", script).start();
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }

    private static void crash(ProcessHandle worker) {
        shell("kill -SEGV " + worker.pid());
    }

    @Test
    void aStopEndsTheProcess() throws Exception {
        Request request = inMidSearch(worker -> endless.stop().raise());
        assertThat(Shops.solve("cp-sat", request).ending()).isEqualTo(Ending.STOPPED);
        assertThat(workers).hasSize(1);
        Programs.awaitEnd(workers.get(0));
    }

    @Test
    void aNativeCrashIsReportedAndTheNextSearchWorks() throws Exception {
        Request request = inMidSearch(CpSatProcessTest::crash);
        assertThatThrownBy(() -> Shops.solve("cp-sat", request))
                .isInstanceOf(CpSatProcess.Crash.class)
                .hasMessageContaining("SIGSEGV");
        assertThat(Shops.solve("cp-sat", Shops.request(Shops.named("example-job"), Objective.MAKESPAN, 100))
                        .optimal())
                .isTrue();
    }

    @Test
    void aSearchThatOnlyHopesForAProofOutlivesACrash() throws Exception {
        CpSatSolver exact = new CpSatSolver();
        Solver hopeful = new Solver() {
            @Override
            public SolverSpec spec() {
                return exact.spec();
            }

            @Override
            public void search(Run run) {
                exact.searchIfPossible(run);
            }
        };
        assertThat(hopeful.solve(inMidSearch(CpSatProcessTest::crash)).optimal())
                .isFalse();
        assertThat(statuses).last().asString().startsWith("no proof");
    }

    private static void solveBy(String script) {
        new CpSatProcess(shell(script))
                .solve(
                        CpModelProto.getDefaultInstance(),
                        SatParameters.getDefaultInstance(),
                        values -> {},
                        bound -> {});
    }

    /** The report need not come to its end. */
    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aCrashInAnOldCppRuntimeNamesTheRemedy() {
        assertThatThrownBy(() ->
                        solveBy("echo '# Problematic frame:'; echo '# C  [msvcp140.dll+0x132a8]'; exec cat >/dev/null"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("msvcp140.dll", "newest update of Java", "other solvers work");
    }

    @Test
    void anyOtherFailureToStartGivesItsReason() {
        assertThatThrownBy(() -> solveBy("echo 'java.lang.UnsatisfiedLinkError: failed to map segment'; exit 1"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("failed to map segment");
    }
}
