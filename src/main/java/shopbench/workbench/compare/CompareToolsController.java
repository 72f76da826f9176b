package shopbench.workbench.compare;

import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shopbench.io.export.Format;
import shopbench.model.Objective;
import shopbench.workbench.common.Views;

/** The tool bar of the Compare tab. */
public final class CompareToolsController {
    private final CompareModel model;

    @FXML
    private ComboBox<Objective> raceObjective;

    @FXML
    private TextField raceSeeds;

    @FXML
    private Label afterSeeds;

    @FXML
    private TextField raceTime;

    @FXML
    private Button race;

    @FXML
    private FontIcon raceIcon;

    @FXML
    private MenuButton exportRace;

    public CompareToolsController(CompareModel model) {
        this.model = model;
    }

    @FXML
    void initialize() {
        raceObjective.getItems().setAll(Objective.values());
        raceObjective.setConverter(Views.labelledBy(Objective::fullLabel));
        raceObjective.valueProperty().bindBidirectional(model.setup().objective());
        raceSeeds.textProperty().bindBidirectional(model.setup().seeds());
        raceSeeds
                .textProperty()
                .subscribe(
                        seeds -> afterSeeds.setText((seeds.strip().equals("1") ? "seed" : "seeds") + ", each run for"));
        raceTime.textProperty().bindBidirectional(model.setup().time());
        model.running().subscribe(running -> {
            race.setText(running ? "Stop" : "Race");
            raceIcon.setIconCode(running ? Feather.SQUARE : Feather.PLAY);
        });
        exportRace
                .getItems()
                .setAll(
                        Views.item("Report as a web page…", model::exportReport),
                        Views.item("Runs as CSV…", model::exportRuns),
                        new SeparatorMenuItem(),
                        Views.item("Curves as PNG…", () -> model.exportCurves(Format.PNG)),
                        Views.item("Curves as SVG…", () -> model.exportCurves(Format.SVG)),
                        Views.item("Box plots as PNG…", () -> model.exportBoxes(Format.PNG)),
                        Views.item("Box plots as SVG…", () -> model.exportBoxes(Format.SVG)));
        exportRace
                .disableProperty()
                .bind(model.results()
                        .map(results -> results.map(
                                        shown -> shown.finished().rows().isEmpty())
                                .orElse(true)));
    }

    @FXML
    void startOrStop() {
        model.startOrStop();
    }
}
