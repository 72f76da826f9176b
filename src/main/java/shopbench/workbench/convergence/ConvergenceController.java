package shopbench.workbench.convergence;

import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import shopbench.chart.ConvergencePlot;
import shopbench.chart.Theme;
import shopbench.workbench.common.Surface;

/** The plot, or before the first run a line on what will appear there. */
public final class ConvergenceController {
    private final ConvergenceModel model;
    private final ObservableValue<Theme> theme;

    @FXML
    private Surface plot;

    @FXML
    private Label empty;

    @FXML
    private Button clear;

    public ConvergenceController(ConvergenceModel model, ObservableValue<Theme> theme) {
        this.model = model;
        this.theme = theme;
    }

    @FXML
    void initialize() {
        plot.setPainter((pen, width, height) -> {
            if (plot.isVisible()) {
                new ConvergencePlot(model.plot().get(), theme.getValue(), width, height).paint(pen);
            }
        });
        model.plot().subscribe(data -> {
            plot.setVisible(!data.runs().isEmpty());
            plot.repaint();
        });
        theme.subscribe(changed -> plot.repaint());
        empty.visibleProperty().bind(plot.visibleProperty().not());
        clear.visibleProperty().bind(plot.visibleProperty());
    }

    @FXML
    void clear() {
        model.clear();
    }
}
