package shopbench.workbench.gantt;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import shopbench.chart.Colouring;
import shopbench.chart.GanttLayout;
import shopbench.chart.GanttScene;
import shopbench.chart.Grouping;
import shopbench.chart.Viewport;
import shopbench.io.export.OrderColumns;
import shopbench.io.project.IssuedPlan;
import shopbench.io.project.Scenario;
import shopbench.io.tables.Field;
import shopbench.model.CriticalPath;
import shopbench.model.Differences;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.workbench.document.DocumentModel;

/** How the chart is looked at: its grouping, highlights, selection, zoom and scroll. */
public final class GanttModel {
    /** The choices for {@link #colourBy}, besides the orders' own columns. */
    public static final String BY_ORDER = "Order";

    public static final String BY_LATENESS = "Lateness";

    private static final double ZOOM_STEP = 1.5;

    private final DocumentModel document;
    private final DragModel drag;
    private final ObjectProperty<Grouping> grouping = new SimpleObjectProperty<>(Grouping.BY_MACHINE);
    private final BooleanProperty labels = new SimpleBooleanProperty(true);
    private final BooleanProperty criticalPath = new SimpleBooleanProperty();
    private final ObjectProperty<OptionalInt> selected = new SimpleObjectProperty<>(OptionalInt.empty());
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>();
    private final StringProperty colourBy = new SimpleStringProperty(BY_ORDER);
    private final ObservableList<String> colourChoices = FXCollections.observableArrayList();
    private final BooleanProperty againstIssued = new SimpleBooleanProperty();
    private Optional<Colouring> colouring = Optional.empty();
    private List<Object> issuedIsFor = List.of();
    private Optional<Differences> fromIssued = Optional.empty();
    private List<Object> marksAreFor = List.of();
    private Optional<CriticalPath> path = Optional.empty();
    private Optional<Differences> moved = Optional.empty();
    private Rectangle2D frame = new Rectangle2D.Double(0, 0, 1000, 500);

    public GanttModel(DocumentModel document, DragModel drag) {
        this.document = document;
        this.drag = drag;
        viewport.set(Viewport.fitting(document.schedule()));
        document.draft().subscribe((was, now) -> {
            Shop before = was.schedule().shop();
            if (grouping.get().rowCount(document.shop()) == 0) {
                grouping.set(Grouping.BY_MACHINE);
            }
            if (!before.jobs().equals(document.shop().jobs())) {
                selected.set(OptionalInt.empty());
            }
            viewport.set(
                    before.scale().equals(document.shop().scale())
                                    && (before.now() == document.shop().now()
                                            || document.shop().progress().isEmpty())
                            ? viewport.get().following(now.schedule())
                            : Viewport.ahead(now.schedule()));
        });
        document.openings().subscribe((was, now) -> {
            selected.set(OptionalInt.empty());
            fit();
        });
        document.lastChange().subscribe(change -> offerColours());
    }

    /** A column with a value of its own for each order would say no more than the order does. */
    private void offerColours() {
        OrderColumns columns = document.orderColumns();
        List<String> choices = Stream.of(
                        Stream.of(BY_ORDER),
                        columns.headers().stream()
                                .filter(header -> !header.equals(Field.QUANTITY.title())
                                        && (header.equals(Field.PART.title())
                                                || columns.customerHeader().equals(Optional.of(header))
                                                || Set.copyOf(columns.cells(header))
                                                                .size()
                                                        < document.shop().jobCount())),
                        Stream.of(BY_LATENESS).filter(any -> document.shop().hasDueDates()))
                .flatMap(some -> some)
                .distinct()
                .toList();
        if (!choices.equals(colourChoices)) {
            colourChoices.setAll(choices);
        }
        colourBy.set(choices.contains(colourBy.get()) ? colourBy.get() : BY_ORDER);
    }

    public StringProperty colourBy() {
        return colourBy;
    }

    public ObservableList<String> colourChoices() {
        return colourChoices;
    }

    /** Whether the times of the last issued plan are drawn beside the bars. */
    public BooleanProperty againstIssued() {
        return againstIssued;
    }

    /** How the schedule in the chart stands to the last issued plan, if there is one. */
    Optional<Differences> fromIssued() {
        Optional<Schedule> issued = document.project().lastIssued().map(IssuedPlan::schedule);
        List<Object> wanted = List.of(schedule(), issued);
        if (!wanted.equals(issuedIsFor)) {
            issuedIsFor = wanted;
            fromIssued = issued.map(before -> new Differences(before, schedule()));
        }
        return fromIssued;
    }

    public ObjectProperty<Grouping> grouping() {
        return grouping;
    }

    /** Whether there can be rows of operators. */
    public ObservableValue<Boolean> hasOperators() {
        return document.problem().map(problem -> !problem.shop().operators().isEmpty());
    }

    public BooleanProperty labels() {
        return labels;
    }

    public BooleanProperty criticalPath() {
        return criticalPath;
    }

    /** An operation. Its whole job is traced. */
    public ObjectProperty<OptionalInt> selected() {
        return selected;
    }

    public ObjectProperty<Viewport> viewport() {
        return viewport;
    }

    /** Calls back whenever the chart would look different. */
    public void onChange(Runnable callback) {
        Stream.<ObservableValue<?>>of(
                        document.draft(),
                        drag.move(),
                        drag.pointedAt(),
                        grouping,
                        labels,
                        criticalPath,
                        colourBy,
                        againstIssued,
                        selected,
                        viewport)
                .forEach(property -> property.subscribe((was, now) -> callback.run()));
    }

    /** The schedule in the chart: the document's, or during a drag the one that a drop would give. */
    public Schedule schedule() {
        return drag.move().get().map(Move::preview).orElseGet(document::schedule);
    }

    /** The critical path and what has moved take a pass over all bars, so they are kept while the user only pans or selects. */
    public GanttScene scene() {
        Schedule schedule = schedule();
        Optional<Schedule> baseline = document.draft().get().baseline().map(Scenario::schedule);
        List<Object> wanted = List.of(schedule, baseline, criticalPath.get(), colourBy.get(), document.orderColumns());
        if (!wanted.equals(marksAreFor)) {
            marksAreFor = wanted;
            path = criticalPath.get() ? Optional.of(CriticalPath.of(schedule)) : Optional.empty();
            moved = baseline.map(before -> new Differences(before, schedule));
            colouring = colourBy.get().equals(BY_LATENESS)
                    ? Optional.of(Colouring.ofLateness(schedule))
                    : Optional.of(document.orderColumns().cells(colourBy.get()))
                            .filter(cells -> !cells.isEmpty() && !colourBy.get().equals(BY_ORDER))
                            .map(Colouring::of);
        }
        return new GanttScene(
                schedule,
                grouping.get(),
                labels.get(),
                selected.get(),
                path,
                moved,
                colouring,
                againstIssued.get() ? fromIssued() : Optional.empty());
    }

    public GanttLayout layout() {
        return new GanttLayout(document.shop(), grouping.get(), frame, viewport.get());
    }

    public void resize(double width, double height) {
        frame = new Rectangle2D.Double(0, 0, width, height);
    }

    public void fit() {
        viewport.set(Viewport.ahead(schedule()));
    }

    public void zoomIn() {
        zoom(ZOOM_STEP);
    }

    public void zoomOut() {
        zoom(1 / ZOOM_STEP);
    }

    /** About the selected bar if it is in view, and else about the middle. */
    private void zoom(double factor) {
        GanttLayout layout = layout();
        Rectangle2D centre = selected.get().stream()
                .filter(operation -> grouping.get().shows(schedule(), operation))
                .mapToObj(operation -> layout.barOf(schedule(), operation))
                .filter(bar -> layout.plot().contains(bar.getCenterX(), bar.getCenterY()))
                .findFirst()
                .orElse(layout.plot());
        viewport.set(layout.zoomedAbout(centre.getCenterX(), centre.getCenterY(), factor));
    }

    /** Selects the operation and brings it into view, in rows of machines if nobody attends it. */
    public void reveal(int operation) {
        if (!grouping.get().shows(schedule(), operation)) {
            grouping.set(Grouping.BY_MACHINE);
        }
        selected.set(OptionalInt.of(operation));
        viewport.set(layout().revealing(schedule(), operation));
    }

    /** Selects the bar so many places along the row, or the very first if none is selected. */
    void selectAlongRow(int places) {
        Schedule schedule = schedule();
        int operation = selected.get().orElse(-1);
        if (operation < 0 || !grouping.get().shows(schedule, operation)) {
            IntStream.range(0, grouping.get().rowCount(schedule.shop()))
                    .flatMap(row -> grouping.get().operationsIn(schedule, row))
                    .findFirst()
                    .ifPresent(this::reveal);
            return;
        }
        List<Integer> row = grouping.get()
                .operationsIn(schedule, grouping.get().rowOf(schedule, operation))
                .boxed()
                .toList();
        reveal(row.get((int) Math.max(0, Math.min(row.size() - 1, (long) row.indexOf(operation) + places))));
    }

    /** Selects in the next row that has bars: the same job's if it is there, and else the nearest in time. */
    void selectAcrossRows(int direction) {
        Schedule schedule = schedule();
        int from = selected.get().orElse(-1);
        if (from < 0 || !grouping.get().shows(schedule, from)) {
            selectAlongRow(0);
            return;
        }
        Shop shop = schedule.shop();
        Comparator<Integer> nearest = Comparator.<Integer, Boolean>comparing(
                        other -> !shop.kind().isFlowShop() || shop.jobOf(other) != shop.jobOf(from))
                .thenComparingLong(other -> Math.abs(schedule.start(other) - schedule.start(from)));
        IntStream.iterate(
                        grouping.get().rowOf(schedule, from) + direction,
                        row -> row >= 0 && row < grouping.get().rowCount(shop),
                        row -> row + direction)
                .mapToObj(row ->
                        grouping.get().operationsIn(schedule, row).boxed().min(nearest))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(this::reveal);
    }
}
