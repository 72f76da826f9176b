package shopbench.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shopbench.Shops;
import shopbench.model.Plan;
import shopbench.model.Schedule;

class GanttLayoutTest {
    private static final Rectangle2D FRAME = new Rectangle2D.Double(0, 0, 900, 300);
    private static final Schedule SCHEDULE = Schedule.of(Plan.asListed(Shops.named("ta051")));

    private static GanttLayout layout(Grouping grouping, Viewport viewport) {
        return new GanttLayout(SCHEDULE.shop(), grouping, FRAME, viewport);
    }

    @ParameterizedTest
    @EnumSource(Grouping.class)
    void everyBarIsInViewAndFoundAtItsOwnMiddle(Grouping grouping) {
        GanttLayout layout = layout(grouping, Viewport.fitting(SCHEDULE));
        for (int operation = 0; operation < SCHEDULE.shop().operationCount(); operation++) {
            Rectangle2D bar = layout.barOf(SCHEDULE, operation);
            assertThat(layout.operationAt(SCHEDULE, bar.getCenterX(), bar.getCenterY()))
                    .hasValue(operation);
        }
    }

    @Test
    void zoomKeepsTheBarUnderThePointer() {
        GanttLayout layout = layout(Grouping.BY_MACHINE, Viewport.fitting(SCHEDULE));
        Rectangle2D bar = layout.barOf(SCHEDULE, 512);
        double time = layout.timeAt(bar.getCenterX());
        for (int step = 0; step < 6; step++) {
            layout = layout(Grouping.BY_MACHINE, layout.zoomedAbout(bar.getCenterX(), bar.getCenterY(), 1.5));
            assertThat(layout.timeAt(bar.getCenterX())).isCloseTo(time, within(1e-6));
            assertThat(layout.operationAt(SCHEDULE, bar.getCenterX(), bar.getCenterY()))
                    .hasValue(512);
        }
        assertThat(layout.viewport().zoom()).isCloseTo(Math.pow(1.5, 6), within(1e-9));
    }

    @Test
    void panningStopsAtTheChartsEdges() {
        GanttLayout zoomed = layout(Grouping.BY_MACHINE, new Viewport(1000, 4, 100, 1));
        assertThat(zoomed.pannedBy(1e6, 1e6)).isEqualTo(new Viewport(1000, 4, 0, 0));
        assertThat(zoomed.pannedBy(-1e6, 0).firstTick()).isEqualTo(750);
    }

    @Test
    void revealingBringsABarIntoView() {
        Viewport fitted = Viewport.fitting(SCHEDULE);
        GanttLayout zoomed = layout(Grouping.BY_MACHINE, new Viewport(fitted.horizon(), 8, 0, 0));
        GanttLayout after = layout(Grouping.BY_MACHINE, zoomed.revealing(SCHEDULE, 990));
        assertThat(zoomed.plot().intersects(zoomed.barOf(SCHEDULE, 990))).isFalse();
        assertThat(after.plot().contains(after.barOf(SCHEDULE, 990))).isTrue();
    }
}
