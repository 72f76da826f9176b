package shopbench.workbench.gantt;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import shopbench.chart.DragPainter;
import shopbench.chart.DueMarks;
import shopbench.chart.GanttLayout;
import shopbench.chart.GanttPainter;
import shopbench.chart.GanttScene;
import shopbench.chart.Legend;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.workbench.common.Surface;
import shopbench.workbench.common.Views;

/** The chart. It paints the model, and hands mouse and key events on. */
public final class GanttController {

    private final GanttModel gantt;
    private final DragModel drag;
    private final ObservableValue<Theme> theme;
    private final PinModel pins;

    /** For the bars' menu, given the window that their dialogs belong to. */
    private final Function<Supplier<Window>, List<MenuItem>> furtherItems;

    private final GanttPointer pointer;
    private final ContextMenu menu = new ContextMenu();

    @FXML
    private Region frame;

    @FXML
    private Surface chart;

    @FXML
    private Surface legend;

    @FXML
    private Label tooltip;

    @FXML
    private ScrollBar across;

    @FXML
    private ScrollBar down;

    public GanttController(
            GanttModel gantt,
            DragModel drag,
            PinModel pins,
            ObservableValue<Theme> theme,
            Function<Supplier<Window>, List<MenuItem>> furtherItems) {
        this.furtherItems = furtherItems;
        this.pins = pins;
        this.gantt = gantt;
        this.drag = drag;
        this.theme = theme;
        pointer = new GanttPointer(gantt, drag);
    }

    @FXML
    void initialize() {
        menu.getItems().addAll(furtherItems.apply(() -> chart.getScene().getWindow()));
        menu.getItems().addAll(PinMenu.items(pins));
        chart.addEventFilter(KeyEvent.ANY, key -> {
            if (key.getCode().isModifierKey()) {
                pointer.holdKeys(key.isShiftDown(), key.isShortcutDown());
            }
        });

        GanttScrollBars scrollBars = new GanttScrollBars(gantt, across, down);
        scrollBars.listen();
        chart.setPainter((pen, width, height) -> scrollBars.follow(paintChart(pen, width, height)));
        legend.setPainter(this::paintLegend);
        gantt.onChange(this::refresh);
        theme.subscribe(changed -> refresh());
        Stream.<ObservableValue<?>>of(
                        theme,
                        gantt.grouping(),
                        gantt.colourBy(),
                        gantt.againstIssued(),
                        pins.document().lastChange())
                .forEach(source -> source.subscribe(changed -> legend.repaint()));
        // A bar left in hand would be a surprise to whoever comes back to the chart.
        chart.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                drag.cancel();
            }
        });
        chart.focusVisibleProperty().subscribe(visible -> frame.pseudoClassStateChanged(Views.KEYBOARD, visible));
        animateDrags();
    }

    private void refresh() {
        new BarTooltip(tooltip, chart).hide();
        chart.repaint();
    }

    private GanttLayout paintChart(Pen pen, int width, int height) {
        gantt.resize(width, height);
        GanttLayout layout = gantt.layout();
        GanttScene shown = gantt.scene();
        GanttPainter.paint(pen, shown, layout, theme.getValue());
        drag.scene().ifPresent(scene -> new DragPainter(pen, scene, shown, layout, theme.getValue()).paint());
        return layout;
    }

    private void paintLegend(Pen pen, int width, int height) {
        double left = gantt.layout().plot().getX();
        new Legend(gantt.scene(), width - left, 1)
                .paint(pen, new Rectangle2D.Double(0, 0, width, height), left, theme.getValue());
    }

    /** During a drag the chart also changes by itself: marks come in, and it scrolls at the edges. */
    private void animateDrags() {
        AnimationTimer frames = new AnimationTimer() {
            private boolean wasMarking = true;

            @Override
            public void handle(long now) {
                pointer.panAtEdge();
                if (wasMarking) {
                    chart.repaint();
                }
                wasMarking = !drag.isActive() || drag.isMarking();
                if (!drag.isActive()) {
                    stop();
                }
            }
        };
        drag.move().subscribe((was, now) -> frames.start());
    }

    @FXML
    void press(MouseEvent event) {
        chart.requestFocus();
        menu.hide();
        pointer.press(event.getX(), event.getY(), event.getButton() == MouseButton.PRIMARY);
    }

    @FXML
    void drag(MouseEvent event) {
        pointer.dragTo(event.getX(), event.getY());
        pointer.holdKeys(event.isShiftDown(), event.isShortcutDown());
        chart.setCursor(Cursor.CLOSED_HAND);
    }

    @FXML
    void release(MouseEvent event) {
        pointer.dragTo(event.getX(), event.getY());
        pointer.release();
        chart.setCursor(Cursor.DEFAULT);
    }

    @FXML
    void hover(MouseEvent event) {
        BarTooltip tip = new BarTooltip(tooltip, chart);
        OptionalInt operation = pointer.isIdle() && !drag.isActive()
                ? gantt.layout().operationAt(gantt.schedule(), event.getX(), event.getY())
                : OptionalInt.empty();
        List<Integer> due = pointer.isIdle()
                ? new DueMarks(gantt.scene(), gantt.layout()).jobsAt(event.getX(), event.getY())
                : List.of();
        if (!due.isEmpty()) {
            tip.show(BarTooltip.describeDue(gantt.schedule(), due), event.getX(), event.getY());
        } else {
            operation.ifPresentOrElse(
                    found -> tip.show(
                            BarTooltip.describe(
                                    gantt.schedule(), found, pins.document().orderColumns(), gantt.fromIssued()),
                            event.getX(),
                            event.getY()),
                    tip::hide);
        }
        chart.setCursor(operation.isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT);
    }

    /** For the bar under the pointer, or from the keyboard for the selected one. Elsewhere the right button pans. */
    @FXML
    void showMenu(ContextMenuEvent event) {
        OptionalInt bar = event.isKeyboardTrigger()
                ? gantt.selected().get()
                : gantt.layout().operationAt(gantt.schedule(), event.getX(), event.getY());
        if (bar.isPresent()) {
            pointer.release();
            gantt.selected().set(bar);
            menu.show(chart, event.getScreenX(), event.getScreenY());
        }
    }

    @FXML
    void leave() {
        new BarTooltip(tooltip, chart).hide();
    }

    @FXML
    void scroll(ScrollEvent event) {
        if (event.isShiftDown() || Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            pointer.pan(event.getDeltaX() + event.getDeltaY());
        } else {
            pointer.zoom(event.getX(), event.getY(), event.getDeltaY());
        }
        event.consume();
    }

    @FXML
    void key(KeyEvent event) {
        if (!event.isShortcutDown()
                && !event.isAltDown()
                && new GanttKeys(gantt, drag, pins).press(event.getCode(), event.isShiftDown())) {
            event.consume();
        }
    }
}
