package shopbench.workbench.solve;

import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.search.Solver;
import shopbench.workbench.common.Choices;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;

/** The part of the tool bar that sets up a run and starts it. */
public final class RunBarController {
    private final DocumentModel document;
    private final SolverSettings settings;
    private final SolveModel solve;

    @FXML
    private ComboBox<Solver> solver;

    @FXML
    private ComboBox<Objective> objective;

    @FXML
    private ComboBox<String> time;

    @FXML
    private Button run;

    @FXML
    private FontIcon runIcon;

    public RunBarController(DocumentModel document, SolverSettings settings, SolveModel solve) {
        this.document = document;
        this.settings = settings;
        this.solve = solve;
    }

    @FXML
    void initialize() {
        solver.setConverter(Views.labelledBy(each -> each.spec().title()));
        Choices.bind(solver, settings.solvers(), settings.solver(), settings.solver()::set);
        objective.setConverter(Views.labelledBy(Objective::fullLabel));
        Choices.bind(
                objective,
                FXCollections.observableArrayList(Objective.values()),
                document.problem().map(Problem::objective),
                document::changeObjective);
        // The box writes its value over its editor when it is first shown, so both must follow.
        settings.time().subscribe(text -> {
            if (!time.isFocused()) {
                time.setValue(text);
            }
        });
        time.getEditor().textProperty().bindBidirectional(settings.time());
        settings.time().subscribe(text -> time.pseudoClassStateChanged(SettingItem.DANGER, !settings.isTimeValid()));
        solve.running().subscribe(running -> {
            run.setText(running ? "Stop" : "Run");
            runIcon.setIconCode(running ? Feather.SQUARE : Feather.PLAY);
        });
    }

    @FXML
    void runOrStop() {
        solve.runOrStop();
    }
}
