package shopbench.workbench.solve;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Pane;
import org.controlsfx.control.PropertySheet;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.workbench.common.Choices;
import shopbench.workbench.common.Messages;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;

/** The side panel: the shop and its kind, and the solver with its parameter sheet. With dates the selected job takes the solver's place. */
public final class SolverPanelController {
    private final DocumentModel document;
    private final SolverSettings settings;
    private final Messages messages;
    private final Supplier<Node> jobPanel;

    @FXML
    private Label shopName;

    @FXML
    private Label shopSize;

    @FXML
    private ComboBox<ShopKind> kind;

    @FXML
    private Label solverTitle;

    @FXML
    private Label solverSummary;

    @FXML
    private Label solverSource;

    @FXML
    private CheckBox startFromScreen;

    @FXML
    private PropertySheet sheet;

    @FXML
    private Pane jobSlot;

    @FXML
    private Node solverPart;

    @FXML
    private ToggleButton showSolver;

    public SolverPanelController(
            DocumentModel document, SolverSettings settings, Messages messages, Supplier<Node> jobPanel) {
        this.jobPanel = jobPanel;
        this.messages = messages;
        this.document = document;
        this.settings = settings;
    }

    @FXML
    void initialize() {
        ObservableList<ShopKind> kinds = FXCollections.observableArrayList();
        document.problem().subscribe(problem -> {
            Shop shop = problem.shop();
            shopName.setText(shop.name());
            shopSize.setText(count(shop.jobCount(), "job") + " × " + count(shop.machineCount(), "machine") + " · "
                    + count(shop.operationCount(), "operation"));
            kinds.setAll(Arrays.stream(ShopKind.values()).filter(shop::canBe).toList());
        });
        kind.setConverter(Views.labelledBy(ShopKind::label));
        Choices.bind(
                kind,
                kinds,
                document.problem().map(problem -> problem.shop().kind()),
                chosen -> messages.attempt(() -> document.changeKind(chosen)));

        settings.solver().subscribe(solver -> {
            solverTitle.setText(solver.spec().title());
            solverSummary.setText(solver.spec().summary());
            solverSource.setText(solver.spec().source());
            solverSource.setManaged(!solver.spec().source().isEmpty());
        });
        startFromScreen.selectedProperty().bindBidirectional(settings.startFromScreen());
        SettingItem.show(settings.sheet(), sheet);
        Views.showWhile(showSolver, document.dated());
        Views.showWhile(
                jobSlot,
                showSolver.visibleProperty().and(showSolver.selectedProperty().not()));
        Views.showWhile(solverPart, jobSlot.visibleProperty().not());
        document.dated().subscribe(dated -> {
            if (dated) {
                jobSlot.getChildren().setAll(jobPanel.get());
            }
        });
    }

    private static String count(int number, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
    }
}
