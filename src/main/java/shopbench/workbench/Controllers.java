package shopbench.workbench;

import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;
import shopbench.workbench.common.Views;
import shopbench.workbench.compare.CompareController;
import shopbench.workbench.compare.ComparePanelController;
import shopbench.workbench.compare.CompareToolsController;
import shopbench.workbench.convergence.ConvergenceController;
import shopbench.workbench.data.DataController;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.ChartToolsController;
import shopbench.workbench.gantt.GanttController;
import shopbench.workbench.lessons.LessonPanelController;
import shopbench.workbench.lessons.LessonToolsController;
import shopbench.workbench.lessons.SlideController;
import shopbench.workbench.lessons.TransportController;
import shopbench.workbench.measures.AnswersController;
import shopbench.workbench.measures.JobDetailsController;
import shopbench.workbench.measures.MeasuresController;
import shopbench.workbench.orders.LoadController;
import shopbench.workbench.orders.OrdersController;
import shopbench.workbench.progress.ProgressMenu;
import shopbench.workbench.replan.ReplanDialog;
import shopbench.workbench.scenarios.ScenarioComparisonController;
import shopbench.workbench.scenarios.ScenarioListController;
import shopbench.workbench.solve.RunBarController;
import shopbench.workbench.solve.SolverPanelController;

/** Gives each view its controller, and each controller its models. */
final class Controllers {
    private final Map<Class<?>, Supplier<Object>> makers;

    private @Nullable Parent jobPanel;

    Controllers(Workspace workspace) {
        DocumentModel document = workspace.document();
        StringProperty answerInView = new SimpleStringProperty("");
        makers = Map.ofEntries(
                Map.entry(MainController.class, () -> new MainController(workspace, this::view)),
                Map.entry(ShopToolsController.class, () -> new ShopToolsController(workspace)),
                Map.entry(MenusController.class, () -> new MenusController(workspace)),
                Map.entry(WelcomeController.class, () -> new WelcomeController(workspace)),
                Map.entry(
                        RunBarController.class,
                        () -> new RunBarController(document, workspace.settings(), workspace.solve())),
                Map.entry(
                        SolverPanelController.class,
                        () -> new SolverPanelController(
                                document, workspace.settings(), workspace.messages(), this::jobPanel)),
                Map.entry(PlanController.class, () -> new PlanController(document, this::jobPanel)),
                Map.entry(DayToolsController.class, () -> new DayToolsController(workspace)),
                Map.entry(
                        OrdersController.class,
                        () -> new OrdersController(workspace.orders(), answerInView.isEqualTo("ordersTab"))),
                Map.entry(LoadController.class, () -> new LoadController(document, answerInView.isEqualTo("loadTab"))),
                Map.entry(
                        ScenarioListController.class, () -> new ScenarioListController(document, workspace.messages())),
                Map.entry(
                        ScenarioComparisonController.class,
                        () -> new ScenarioComparisonController(
                                document, workspace.theme(), workspace.page().isEqualTo(Page.SCENARIOS))),
                Map.entry(
                        DataController.class,
                        () -> new DataController(
                                workspace.data(), workspace.page().isEqualTo(Page.DATA))),
                Map.entry(MeasuresController.class, () -> new MeasuresController(document, workspace.drag())),
                Map.entry(
                        ChartToolsController.class,
                        () -> new ChartToolsController(
                                workspace.drag(),
                                workspace.pins(),
                                owner -> ReplanDialog.show(owner, workspace.replan()))),
                Map.entry(
                        GanttController.class,
                        () -> new GanttController(
                                workspace.gantt(),
                                workspace.drag(),
                                workspace.pins(),
                                workspace.theme(),
                                owner -> ProgressMenu.items(
                                        workspace.progress(),
                                        workspace.gantt(),
                                        list -> DayCommands.showChecklist(owner.get(), workspace, list)))),
                Map.entry(
                        AnswersController.class,
                        () -> new AnswersController(document, workspace.gantt(), workspace.orders(), answerInView)),
                Map.entry(
                        ConvergenceController.class,
                        () -> new ConvergenceController(workspace.convergence(), workspace.theme())),
                Map.entry(
                        SlideController.class,
                        () -> new SlideController(workspace.lessons(), workspace.challenge(), workspace.theme())),
                Map.entry(TransportController.class, () -> new TransportController(workspace.lessons())),
                Map.entry(
                        LessonPanelController.class,
                        () -> new LessonPanelController(workspace.lessons().setup())),
                Map.entry(
                        LessonToolsController.class,
                        () -> new LessonToolsController(workspace.lessons(), workspace.lessonFiles())),
                Map.entry(CompareController.class, () -> new CompareController(workspace.compare(), workspace.theme())),
                Map.entry(ComparePanelController.class, () -> new ComparePanelController(workspace.compare())),
                Map.entry(CompareToolsController.class, () -> new CompareToolsController(workspace.compare())),
                Map.entry(JobDetailsController.class, () -> new JobDetailsController(document, workspace.gantt())));
    }

    /** There is one, which goes wherever the shop has room for it. */
    private Parent jobPanel() {
        if (jobPanel == null) {
            jobPanel = view("job-details");
        }
        return jobPanel;
    }

    Parent view(String name) {
        return Views.load(
                name,
                type -> Objects.requireNonNull(makers.get(type), type.getName()).get());
    }
}
