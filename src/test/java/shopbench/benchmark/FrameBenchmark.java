package shopbench.benchmark;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.stage.Stage;
import shopbench.Shops;
import shopbench.chart.Grouping;
import shopbench.io.project.Project;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.workbench.Headless;
import shopbench.workbench.MainWindow;
import shopbench.workbench.ScriptedDialogs;
import shopbench.workbench.Workspace;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.Surface;
import shopbench.workbench.gantt.GanttPointer;

/**
 * Frames of the real window at 800 jobs by 60 machines, on JavaFX's software pipeline. A frame is the event, all that
 * the models do about it, the painting, the layout, and the rendering of the measures and the chart into pixels.
 */
final class FrameBenchmark {
    private static final int WARM_UP = 150;
    private static final int FRAMES = 200;

    private final Shop shop;
    private final Workspace workspace;
    private final Scene scene;
    private final Surface chart;
    private WritableImage pixels;

    FrameBenchmark(Instances instances) {
        shop = instances.vrfOrAlike(800, 60);
        Headless.start();
        workspace = Headless.get(() -> new Workspace(
                Background.onDaemonThreads(), new ScriptedDialogs(), Path.of("target", "benchmark-home")));
        scene = Headless.get(() -> {
            Stage stage = new Stage();
            workspace.document().open(Project.of(new Problem(shop, Objective.MAKESPAN)));
            MainWindow.show(stage, workspace);
            return stage.getScene();
        });
        chart = Headless.get(() -> (Surface) scene.lookup("#chart"));
        // Each frame is rendered below, and the stage would render it a second time.
        Headless.run(() -> scene.getRoot().setVisible(false));
    }

    void run() {
        Benchmarks.table("Frames, with 48,000 bars unless stated", "Shop", "Frame", "Median", "Slowest tenth from");
        for (ShopKind kind : ShopKind.values()) {
            Headless.run(() -> workspace.document().open(Project.of(new Problem(shop.as(kind), Objective.MAKESPAN))));
            measure(kind, "repaint", frame -> workspace.gantt().labels().set(frame % 2 == 0));
            GanttPointer pointer = new GanttPointer(workspace.gantt(), workspace.drag());
            Rectangle2D bar = Headless.get(
                    () -> workspace.gantt().layout().barOf(workspace.document().schedule(), shop.firstOperation(10)));
            Headless.run(() -> pointer.press(bar.getCenterX(), bar.getCenterY(), true));
            // Each step passes at least one job, so every frame has a new schedule to time and check.
            measure(
                    kind,
                    "drag preview",
                    frame -> pointer.dragTo(bar.getCenterX() + 10 + 4 * (frame % 150), bar.getCenterY()));
            if (!Headless.get(() -> workspace.drag().isActive()
                    && !workspace.gantt().schedule().equals(workspace.document().schedule()))) {
                throw new IllegalStateException("The drag moved nothing");
            }
        }
        dragIn(PlanningBenchmark.factory(1), Grouping.BY_MACHINE, "2,000 operations with shifts and setups");
        dragIn(RealShopBenchmark.factory(1), Grouping.BY_MACHINE, "4,000 operations with operators and assemblies");
        dragIn(RealShopBenchmark.factory(1), Grouping.BY_OPERATOR, "the same in rows of operators");
        dragIn(RealShopBenchmark.factory(10), Grouping.BY_MACHINE, "ten times that shop");
    }

    private void dragIn(Shop factory, Grouping rows, String name) {
        Schedule planned = Shops.solve("dispatch", Shops.request(factory, Objective.TARDINESS, 1))
                .schedule();
        Headless.run(() -> workspace.document().open(Project.of(planned, Objective.TARDINESS)));
        Headless.run(() -> workspace.gantt().grouping().set(rows));
        GanttPointer pointer = new GanttPointer(workspace.gantt(), workspace.drag());
        // A job's last step, because any other soon meets its successor and then has no new schedule to show.
        int operation = rows.operationsIn(planned, 0)
                .filter(each -> factory.precedences().successors().count(each) == 0)
                .findFirst()
                .orElseThrow();
        Rectangle2D bar = Headless.get(() -> workspace.gantt().layout().barOf(planned, operation));
        Headless.run(() -> pointer.press(bar.getCenterX(), bar.getCenterY(), true));
        Set<Schedule> previews = new HashSet<>();
        measure(ShopKind.JOB, "drag preview, " + name, frame -> {
            pointer.dragTo(bar.getCenterX() + 10 + 8 * (frame % 2 == 0 ? 1 : 2 + frame % 40), bar.getCenterY());
            previews.add(workspace.gantt().schedule());
        });
        if (previews.size() < 10) {
            throw new IllegalStateException("The drag showed only " + previews.size() + " schedules");
        }
    }

    private void measure(ShopKind kind, String name, IntConsumer event) {
        double[] milliseconds = IntStream.range(0, WARM_UP + FRAMES)
                .mapToDouble(frame -> Headless.get(() -> frame(() -> event.accept(frame))))
                .toArray();
        double[] measured = Arrays.stream(milliseconds).skip(WARM_UP).sorted().toArray();
        Benchmarks.row(
                "%s | %s | %.1f ms | %.1f ms",
                kind.id(), name, Benchmarks.median(Arrays.stream(measured)), measured[FRAMES * 9 / 10]);
    }

    private double frame(Runnable event) {
        long began = System.nanoTime();
        event.run();
        chart.paintNow();
        pixels = scene.lookup("#measures").getParent().snapshot(null, pixels);
        return (System.nanoTime() - began) / 1e6;
    }
}
