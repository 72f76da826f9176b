package shopbench.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shopbench.Shops;
import shopbench.io.Library;
import shopbench.model.Plan;
import shopbench.model.Schedule;

class GanttLayoutTest {
    private static final Rectangle2D FRAME = new Rectangle2D.Double(0, 0, 900, 300);
    private static final Schedule SCHEDULE = Schedule.of(Plan.asListed(Shops.named("ta051")));

    private static GanttLayout layout(Grouping grouping, Viewport viewport) {
        return new GanttLayout(SCHEDULE.shop(), grouping, FRAME, viewport);
    }

    @ParameterizedTest
    @EnumSource(names = {"BY_MACHINE", "BY_JOB"})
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

    private static GanttLayout layoutOf(Schedule schedule, Grouping grouping) {
        return new GanttLayout(
                schedule.shop(), grouping, new Rectangle2D.Double(0, 0, 1200, 2000), Viewport.fitting(schedule));
    }

    @ParameterizedTest
    @EnumSource(Grouping.class)
    void noBarCoversAnotherAndEachCanBePointedAt(Grouping grouping) {
        Schedule schedule = Library.entry("pump-works").orElseThrow().project().schedule();
        GanttLayout layout = layoutOf(schedule, grouping);
        List<Integer> shown = IntStream.range(0, schedule.shop().operationCount())
                .filter(operation -> grouping.shows(schedule, operation))
                .boxed()
                .toList();
        assertThat(shown).hasSizeGreaterThan(80);
        for (int operation : shown) {
            Rectangle2D bar = layout.barOf(schedule, operation);
            assertThat(layout.operationAt(schedule, bar.getCenterX(), bar.getCenterY()))
                    .hasValue(operation);
            assertThat(shown)
                    .filteredOn(other -> layout.barOf(schedule, other).contains(bar.getCenterX(), bar.getCenterY()))
                    .containsExactly(operation);
        }
    }

    @Test
    void nightsAreNarrowEvenWithAnOutsideProcess() {
        Schedule schedule = Library.entry("pump-works").orElseThrow().project().schedule();
        GanttLayout layout = layoutOf(schedule, Grouping.BY_MACHINE);
        // The plan starts at 06:00, and the last machine closes twelve hours later.
        assertThat(layout.x(24 * 60.0) - layout.x(12 * 60.0)).isLessThan((layout.x(12 * 60.0) - layout.x(0.0)) / 10);
    }

    @Test
    void aSelectedAssemblyIsTracedWithItsPartsAndAPartWithItsAssemblyAlone() {
        Schedule schedule = Library.entry("pump-works").orElseThrow().project().schedule();
        IntFunction<List<Integer>> traced = job -> new GanttScene(
                        schedule,
                        Grouping.BY_MACHINE,
                        true,
                        OptionalInt.of(schedule.shop().firstOperation(job)),
                        Optional.empty(),
                        Optional.empty())
                .traced()
                .map(schedule.shop()::jobOf)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        assertThat(traced.apply(3)).containsExactly(0, 1, 2, 3);
        assertThat(traced.apply(1)).containsExactly(1, 3);
    }
}
