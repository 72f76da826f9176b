package shopbench.workbench.gantt;

import java.util.OptionalInt;
import javafx.scene.input.KeyCode;

/** What the keyboard does in the chart: the arrows select, and with a bar in hand they move it. */
public record GanttKeys(GanttModel gantt, DragModel drag, PinModel pins) {
    private static final int PAGE = 10;

    /** Returns whether the key meant something. */
    public boolean press(KeyCode key, boolean shift) {
        switch (key) {
            case LEFT, KP_LEFT -> along(-1, shift);
            case RIGHT, KP_RIGHT -> along(1, shift);
            case PAGE_UP -> along(-PAGE, shift);
            case PAGE_DOWN -> along(PAGE, shift);
            case HOME -> along(-Integer.MAX_VALUE, shift);
            case END -> along(Integer.MAX_VALUE, shift);
            case UP, KP_UP -> across(-1);
            case DOWN, KP_DOWN -> across(1);
            case ENTER, SPACE -> pickUpOrDrop();
            case COMMA -> drag.nudge(-1);
            case PERIOD -> drag.nudge(1);
            case P -> pins.toggle();
            case S ->
                drag.move()
                        .get()
                        .ifPresent(move -> drag.choose(
                                move.way() == DragWay.in(move.preview().shop(), false, false), false));
            case O -> drag.move().get().ifPresent(move -> drag.choose(false, move.way() != DragWay.WHOLE_ORDER));
            case ESCAPE -> back();
            case PLUS, ADD, EQUALS -> gantt.zoomIn();
            case MINUS, SUBTRACT -> gantt.zoomOut();
            case DIGIT0, NUMPAD0 -> gantt.fit();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void along(int places, boolean shift) {
        if (shift && !drag.isActive()) {
            pickUpOrDrop();
        }
        if (drag.isActive()) {
            drag.step(places);
            gantt.selected().get().ifPresent(gantt::reveal);
        } else {
            gantt.selectAlongRow(places);
        }
    }

    private void across(int direction) {
        if (drag.isActive()) {
            drag.stepAcross(direction);
        } else {
            gantt.selectAcrossRows(direction);
        }
    }

    private void pickUpOrDrop() {
        if (drag.isActive()) {
            drag.drop();
        } else {
            gantt.selected().get().ifPresent(operation -> {
                gantt.reveal(operation);
                drag.pickUp(operation, gantt.grouping().get());
            });
        }
    }

    private void back() {
        if (drag.isActive()) {
            drag.cancel();
        } else {
            gantt.selected().set(OptionalInt.empty());
        }
    }
}
