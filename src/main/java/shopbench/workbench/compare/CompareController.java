package shopbench.workbench.compare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.util.Duration;
import shopbench.chart.GapBoxes;
import shopbench.chart.GapCurves;
import shopbench.chart.Pen;
import shopbench.chart.Picture;
import shopbench.chart.Theme;
import shopbench.lab.Standings;
import shopbench.workbench.common.Surface;
import shopbench.workbench.common.Views;

/** The Compare tab: the racing curves, the box plots and the table. */
public final class CompareController {
    private static final double SECONDS_BETWEEN_LOOKS = 0.25;

    private final CompareModel model;
    private final ObservableValue<Theme> theme;

    @FXML
    private Node noRace;

    @FXML
    private Node raceResults;

    @FXML
    private Label raceProgress;

    @FXML
    private Label conclusions;

    @FXML
    private Surface curves;

    @FXML
    private Surface boxes;

    @FXML
    private TableView<Standings.Row> standings;

    public CompareController(CompareModel model, ObservableValue<Theme> theme) {
        this.model = model;
        this.theme = theme;
    }

    @FXML
    void initialize() {
        Views.addColumn(standings, "Instances", 120, Standings.Row::group).setSortable(false);
        Views.addColumn(standings, "Solver", 200, Standings.Row::solver).setSortable(false);
        addFigure("Runs", row -> String.valueOf(row.gap().count()));
        addFigure("Best gap", row -> twoPlaces("%s%%", row.gap().best()));
        addFigure("Mean gap", row -> twoPlaces("%s%%", row.gap().mean()));
        addFigure("95% interval", row -> twoPlaces("± %s", row.gap().margin()));
        addFigure("Deviation", row -> twoPlaces("%s", row.gap().deviation()));
        addFigure("Seconds", row -> twoPlaces("%s", row.meanSeconds()));
        curves.setPainter((pen, width, height) -> paint(
                pen,
                width,
                height,
                shown -> Optional.of(shown.curves())
                        .filter(all -> !all.isEmpty())
                        .map(all -> new GapCurves(all, theme.getValue(), width, height))));
        boxes.setPainter((pen, width, height) -> paint(
                pen,
                width,
                height,
                shown -> Optional.of(shown.finished().pairedGaps())
                        .filter(all -> !all.isEmpty())
                        .map(all -> new GapBoxes(all, theme.getValue(), width, height))));
        noRace.visibleProperty().bind(raceResults.visibleProperty().not());
        Stream.<ObservableValue<?>>of(theme, model.results(), model.running())
                .forEach(source -> source.subscribe(changed -> refresh()));
        Timeline looks = new Timeline(new KeyFrame(Duration.seconds(SECONDS_BETWEEN_LOOKS), beat -> model.poll()));
        looks.setCycleCount(Animation.INDEFINITE);
        model.running().subscribe(running -> {
            if (running) {
                looks.play();
            } else {
                looks.stop();
            }
        });
    }

    private void addFigure(String title, Function<Standings.Row, String> figure) {
        TableColumn<Standings.Row, String> column = Views.addColumn(standings, title, 90, figure);
        column.getStyleClass().add("number");
        column.setSortable(false);
    }

    /** A single run has no deviation. */
    private static String twoPlaces(String pattern, double number) {
        return Double.isNaN(number) ? "" : pattern.formatted(String.format(Locale.ROOT, "%.2f", number));
    }

    private void paint(Pen pen, int width, int height, Function<CompareModel.Results, Optional<Picture>> picture) {
        pen.box(0, 0, width, height, theme.getValue().paper);
        model.results().get().flatMap(picture).ifPresent(plot -> plot.paint(pen));
    }

    private void refresh() {
        Optional<CompareModel.Results> results = model.results().get();
        List<Standings.Row> rows = results.map(shown -> shown.finished().rows()).orElse(List.of());
        raceResults.setVisible(results.isPresent() || model.running().get());
        raceProgress.setText(results.map(CompareModel.Results::progress).orElse(""));
        if (!rows.equals(standings.getItems())) {
            conclusions.setText(String.join(
                    "\n", results.map(shown -> shown.finished().conclusions()).orElse(List.of())));
            standings.getItems().setAll(rows);
        }
        curves.repaint();
        boxes.repaint();
    }
}
