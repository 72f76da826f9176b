package shopbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import shopbench.chart.Convergence;
import shopbench.chart.Grouping;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.TimeScale;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.Catalogue;
import shopbench.solvers.flowshop.NehSolver;

/** Solving and dragging in the real window. */
class WindowTest extends WindowFixture {
    /** The longest operation on the first machine, which is easy to hit. */
    private int widestBar() {
        Schedule schedule = schedule();
        return Grouping.BY_MACHINE
                .operationsIn(schedule, 0)
                .boxed()
                .max(Comparator.comparingLong(schedule.shop()::usualDuration))
                .orElseThrow();
    }

    private void startLongRun(String solver) throws TimeoutException {
        long before = schedule().makespan();
        chooseSolver(solver);
        robot.interact(() -> workspace.settings().time().set("1 h")).clickOn("#run");
        await(() -> workspace.document().schedule().makespan() < before);
    }

    @Test
    void dragRunStopUndoAndExport() throws Exception {
        robot.clickOn("#sample-flow");
        Schedule listed = schedule();
        robot.drag(middleOf(0)).moveTo(middleOf(listed.plan().operationAt(0, 4)).add(4, 0));
        assertThat(Headless.get(workspace.gantt()::schedule).plan())
                .isEqualTo(listed.plan().shift(0, 0, 4));
        robot.drop();
        Schedule dragged = schedule();
        assertThat(dragged.plan()).isEqualTo(listed.plan().shift(0, 0, 4));

        startLongRun("MSXF genetic search");
        assertThat(robot.lookup("#run").queryButton().getText()).isEqualTo("Stop");
        robot.clickOn("#run");
        await(() -> !isRunning());
        Schedule solved = schedule();
        assertThat(robot.lookup(".measure .value").queryLabeled().getText())
                .isEqualTo(TimeScale.WHOLE_UNITS.format(solved.makespan()));

        robot.clickOn("#undo");
        assertThat(schedule()).isEqualTo(dragged);
        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(schedule()).isEqualTo(listed);
        robot.clickOn("#redo").clickOn("#redo");
        assertThat(schedule()).isEqualTo(solved);

        assertThat(Files.readAllLines(export("Schedule as CSV…", "plan.csv")))
                .hasSize(201)
                .anyMatch(row -> row.endsWith("," + solved.makespan() + ",permutation"));
        assertThat(ImageIO.read(export("Chart as PNG…", "plan.png").toFile()).getWidth())
                .isGreaterThan(1000);
        assertThat(export("Convergence plot as SVG…", "plot.svg"))
                .content()
                .contains("1. msxf-ga", "Best known 1,582", "Bound 1,448");
    }

    @Test
    void aDragStopsTheRunAndKeepsItsBestAndEscapeCancelsTheDrag() throws Exception {
        robot.clickOn("#sample-job");
        Schedule listed = schedule();
        startLongRun("Tabu search");
        // Once the optimum is on screen the bars hold still.
        await(() -> workspace.document().schedule().makespan() == 1231);
        Schedule best = schedule();
        robot.drag(middleOf(widestBar())).moveBy(200, 0);
        assertThat(Headless.get(this::isRunning)).isFalse();
        assertThat(Headless.get(workspace.drag()::isActive)).isTrue();
        robot.push(KeyCode.ESCAPE).drop();
        assertThat(schedule()).isEqualTo(best);
        robot.clickOn("#undo");
        assertThat(schedule()).isEqualTo(listed);
    }

    @Test
    void aBarHasATooltipAClickTracesItsJobAndTheKeysMoveIt() {
        robot.clickOn("#sample-flow").moveTo(middleOf(0));
        assertThat(robot.lookup("#tooltip").queryLabeled().getText()).isEqualTo("J1 step 1 on M1\n0 to 74 · takes 74");
        robot.clickOn(MouseButton.PRIMARY);
        assertThat(robot.lookup("#steps").queryTableView().getItems()).hasSize(10);
        robot.type(KeyCode.ENTER, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.ENTER);
        assertThat(schedule().plan().jobOrder()).startsWith(1, 2, 0, 3);
    }

    @Test
    void aFileOfManyInstancesGetsAPicker() throws Exception {
        dialogs.answer(
                Files.writeString(folder.resolve("two.txt"), "instance first\n1 1\n0 4\ninstance second\n1 1\n0 9\n"));
        robot.clickOn("Open a file…");
        await(() -> workspace.open().choice().get().isPresent());
        robot.doubleClickOn("second");
        await(() -> stage.getTitle().startsWith("second"));
        assertThat(schedule().makespan()).isEqualTo(9);
    }

    @Test
    void aParameterOutOfRangeIsShownAndKeepsTheRunFromStarting() throws Exception {
        robot.clickOn("#sample-flow");
        chooseSolver("Beam search");
        robot.doubleClickOn("#setting-growth").write("0").clickOn("#run");
        assertThat(Headless.get(this::isRunning)).isFalse();
        assertThat(robot.lookup("Give a number from 1.01 to 100.").tryQuery()).isPresent();
        assertThat(robot.lookup(".notice").queryLabeled().getText()).startsWith("growth cannot be '0'");
    }

    @Test
    void aRunCanStartFromTheScheduleOnScreenAndEarlierRunsStayInThePlot() throws Exception {
        robot.clickOn("#sample-flow");
        chooseSolver("NEH insertion").clickOn("#run");
        await(() -> !isRunning());
        robot.clickOn("#startFromScreen");
        chooseSolver("Johnson's rule").clickOn("#run");
        await(() -> !isRunning());
        assertThat(schedule().makespan()).isEqualTo(1680);
        assertThat(Headless.get(workspace.convergence().plot()::get).runs())
                .extracting(Convergence.Curve::label)
                .containsExactly("1. neh", "2. johnson");
    }

    private void useSolver(Consumer<Run> search) {
        robot.interact(() -> workspace.settings().solver().set(new Solver() {
            @Override
            public SolverSpec spec() {
                return Catalogue.all().get(0).spec();
            }

            @Override
            public void search(Run run) {
                search.accept(run);
            }
        }));
    }

    @Test
    void aSolverThatReportsWithoutPauseLeavesTheChartMovingAndStopAnswering() throws Exception {
        robot.clickOn("#sample-flow");
        Set<Schedule> shown = ConcurrentHashMap.newKeySet();
        robot.interact(() -> workspace.document().draft().subscribe(draft -> shown.add(draft.schedule())));
        AtomicLong reports = new AtomicLong();
        useSolver(run -> {
            while (!run.isInterrupted()) {
                long claimed = Integer.MAX_VALUE - reports.incrementAndGet();
                run.offer(claimed, () -> Plan.ofJobOrder(run.shop(), Permutations.random(20, run.random())));
                run.visit(claimed);
                if (claimed % 100 == 0) {
                    LockSupport.parkNanos(500_000);
                }
            }
            run.offer(Plan.asListed(run.shop()));
        });
        robot.interact(() -> workspace.settings().time().set("1 h")).clickOn("#run");
        await(() -> shown.size() > 20 && reports.get() > 200_000);
        robot.clickOn("#run");
        await(() -> !isRunning());
        assertThat((long) shown.size()).isLessThan(reports.get() / 100);
        assertThat(Headless.get(workspace.convergence().plot()::get)
                        .runs()
                        .get(0)
                        .best())
                .hasSizeLessThan(1000);
    }

    @Test
    void aSolverThatFailsLeavesItsBestAndAMessage() throws Exception {
        robot.clickOn("#sample-flow");
        useSolver(run -> {
            NehSolver.construct(run);
            throw new OutOfMemoryError();
        });
        robot.clickOn("#run");
        await(() -> !isRunning());
        assertThat(schedule().makespan()).isEqualTo(1680);
        assertThat(robot.lookup(".notice").queryLabeled().getText()).contains("ran out of memory");
    }
}
