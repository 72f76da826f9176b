package shopbench.workbench.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import shopbench.chart.Verdict;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.DragModel;

/** The row of figures. Its tiles keep their places, so that changing numbers do not push each other about. */
public final class MeasuresController {
    private static final PseudoClass BETTER = PseudoClass.getPseudoClass("better");
    private static final PseudoClass WORSE = PseudoClass.getPseudoClass("worse");

    private record Tile(VBox box, Label name, Label value, Label note) {}

    private final DocumentModel document;
    private final DragModel drag;
    private final List<Tile> tiles = new ArrayList<>();

    @FXML
    private HBox measures;

    public MeasuresController(DocumentModel document, DragModel drag) {
        this.document = document;
        this.drag = drag;
    }

    @FXML
    void initialize() {
        Stream.<ObservableValue<?>>of(document.draft(), document.lastChange(), document.lowerBound(), drag.move())
                .forEach(source -> source.subscribe((was, now) -> show()));
        show();
    }

    private void show() {
        List<Measure> figures = Measure.allOf(document, drag);
        if (figures.size() != tiles.size()) {
            tiles.clear();
            figures.forEach(figure -> tiles.add(newTile()));
            measures.getChildren().setAll(tiles.stream().map(Tile::box).toList());
        }
        for (int index = 0; index < figures.size(); index++) {
            Measure figure = figures.get(index);
            Tile tile = tiles.get(index);
            tile.name().setText(figure.name());
            tile.value().setText(figure.value());
            tile.note().setText(figure.note());
            tile.note().pseudoClassStateChanged(BETTER, figure.verdict() == Verdict.BETTER);
            tile.note().pseudoClassStateChanged(WORSE, figure.verdict() == Verdict.WORSE);
        }
    }

    private static Tile newTile() {
        Label name = styled("name");
        Label value = styled("value");
        Label note = styled("note");
        HBox line = new HBox(8, value, note);
        line.setAlignment(Pos.BASELINE_LEFT);
        VBox box = new VBox(name, line);
        box.getStyleClass().add("measure");
        HBox.setHgrow(box, Priority.ALWAYS);
        return new Tile(box, name, value, note);
    }

    private static Label styled(String styleClass) {
        Label label = new Label();
        label.getStyleClass().add(styleClass);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }
}
