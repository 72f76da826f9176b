package shopbench.workbench.orders;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import shopbench.io.export.PlanListings;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.WorkCentre;
import shopbench.workbench.common.Toggles;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;

/** How full each work centre is, by day or by week from the present on. */
public final class LoadController {
    private static final int MOST_PERIODS = 60;
    private static final double FULL = 0.9;
    private static final PseudoClass IS_FULL = PseudoClass.getPseudoClass("full");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter WEEK = DateTimeFormatter.ofPattern("'Week of' d MMM", Locale.ENGLISH);

    private record Period(String title, long from, long to) {}

    private final DocumentModel document;
    private final ObservableValue<Boolean> shown;
    private List<Period> periods = List.of();

    @FXML
    private TableView<WorkCentre> load;

    @FXML
    private ToggleButton byDay;

    @FXML
    private ToggleButton byWeek;

    public LoadController(DocumentModel document, ObservableValue<Boolean> shown) {
        this.document = document;
        this.shown = shown;
    }

    @FXML
    void initialize() {
        ObjectProperty<ChronoUnit> unit = new SimpleObjectProperty<>(ChronoUnit.DAYS);
        Toggles.bind(unit, Map.of(ChronoUnit.DAYS, byDay, ChronoUnit.WEEKS, byWeek));
        Stream.<ObservableValue<?>>of(shown, unit, document.draft())
                .forEach(source -> source.subscribe(changed -> refresh(unit.get())));
    }

    private void refresh(ChronoUnit unit) {
        Shop shop = document.shop();
        if (!shown.getValue() || !shop.scale().isDated()) {
            load.getItems().clear();
            return;
        }
        List<Period> wanted = periodsOf(document.schedule(), unit);
        if (!wanted.equals(periods)) {
            periods = wanted;
            load.getColumns().clear();
            Views.addFixedColumn(load, "Work centre", 120, WorkCentre::name);
            periods.forEach(period -> Views.addFixedColumn(
                            load, period.title(), unit == ChronoUnit.DAYS ? 84 : 150, centre -> centre)
                    .setCellFactory(column -> new BarCell(period)));
            load.getColumns().forEach(column -> column.setSortable(false));
        }
        Views.setRows(load, WorkCentre.inHouse(shop));
        load.refresh();
    }

    /** Days on which the whole shop is closed are left out. */
    private static List<Period> periodsOf(Schedule schedule, ChronoUnit unit) {
        Shop shop = schedule.shop();
        TimeScale scale = shop.scale();
        LocalDate today = scale.dateOf(shop.now()).toLocalDate();
        return Stream.iterate(unit == ChronoUnit.DAYS ? today : today.with(DayOfWeek.MONDAY), day -> day.plus(1, unit))
                .map(day -> new Period(
                        (unit == ChronoUnit.DAYS ? DAY : WEEK).format(day),
                        Math.max(shop.now(), scale.ticksAt(day.atStartOfDay())),
                        scale.ticksAt(day.plus(1, unit).atStartOfDay())))
                .takeWhile(period -> period.from() < schedule.makespan())
                .filter(period -> shop.rules().anyMachineOpen().between(period.from(), period.to()) > 0)
                .limit(MOST_PERIODS)
                .toList();
    }

    /** A bar as long as the share of the open time that is taken. */
    private final class BarCell extends TableCell<WorkCentre, WorkCentre> {
        private final Period period;
        private final Region bar = new Region();
        private final Label figure = new Label();
        private final StackPane track = new StackPane(bar, figure);

        BarCell(Period period) {
            this.period = period;
            track.getStyleClass().add("load-track");
            bar.getStyleClass().add("load-bar");
        }

        @Override
        protected void updateItem(@Nullable WorkCentre centre, boolean empty) {
            super.updateItem(centre, empty);
            Shop shop = document.shop();
            long open = centre == null || empty || Collections.max(centre.members()) >= shop.resourceCount()
                    ? 0
                    : centre.openBetween(shop, period.from(), period.to());
            setGraphic(open == 0 ? null : track);
            setTooltip(null);
            if (centre != null && open > 0) {
                long busy = centre.busyBetween(document.schedule(), period.from(), period.to());
                double share = Math.min(1, (double) busy / (double) open);
                bar.maxWidthProperty().bind(track.widthProperty().multiply(share));
                bar.pseudoClassStateChanged(IS_FULL, share >= FULL);
                figure.setText(PlanListings.percent(share));
                setAccessibleText(
                        shop.scale().format(busy) + " of " + shop.scale().format(open));
                setTooltip(new Tooltip(getAccessibleText()));
            }
        }
    }
}
