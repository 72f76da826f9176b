package shopbench.workbench;

import java.util.function.Supplier;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Pane;
import shopbench.workbench.document.DocumentModel;

/** The Plan tab. With dates, the orders get all the width below the chart, and the job panel goes to the side. */
final class PlanController {
    private final DocumentModel document;
    private final Supplier<Node> jobPanel;

    @FXML
    private SplitPane whole;

    @FXML
    private SplitPane below;

    @FXML
    private Pane jobSlot;

    PlanController(DocumentModel document, Supplier<Node> jobPanel) {
        this.document = document;
        this.jobPanel = jobPanel;
    }

    @FXML
    void initialize() {
        document.dated().subscribe(dated -> {
            below.getItems().remove(jobSlot);
            if (!dated) {
                jobSlot.getChildren().setAll(jobPanel.get());
                below.getItems().add(jobSlot);
                below.setDividerPositions(0.53);
            }
            whole.setDividerPositions(dated ? 0.67 : 0.7);
        });
    }
}
