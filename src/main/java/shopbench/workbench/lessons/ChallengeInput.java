package shopbench.workbench.lessons;

import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import shopbench.workbench.common.Surface;

/** Gives the challenge's chart its mouse and keys. */
record ChallengeInput(Surface surface, ChallengeChart chart, Node slide) {
    /** The chart is shown {@code zoom} times larger than its own size. */
    void connect(DoubleSupplier zoom) {
        surface.setOnMousePressed(event -> {
            surface.requestFocus();
            chart.pointer().press(event.getX() / zoom.getAsDouble(), event.getY() / zoom.getAsDouble(), true);
            event.consume();
        });
        surface.setOnMouseDragged(event -> drag(event, zoom.getAsDouble()));
        surface.setOnMouseReleased(event -> {
            drag(event, zoom.getAsDouble());
            chart.pointer().release();
            // The arrows step the lesson again, and no job stays picked out.
            chart.gantt().selected().set(OptionalInt.empty());
            slide.requestFocus();
        });
        surface.setOnKeyPressed(event -> {
            if (!event.isShortcutDown() && !event.isAltDown() && chart.press(event.getCode(), event.isShiftDown())) {
                event.consume();
            }
        });
        surface.focusedProperty().subscribe((was, now) -> chart.drag().cancel());
    }

    private void drag(MouseEvent event, double zoom) {
        chart.pointer().dragTo(event.getX() / zoom, event.getY() / zoom);
        surface.repaint();
    }
}
