package shopbench.workbench.gantt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.chart.DragScene;
import shopbench.chart.Grouping;
import shopbench.chart.Verdict;
import shopbench.io.project.Project;
import shopbench.model.Objective;
import shopbench.model.Schedule;
import shopbench.workbench.ScriptedDialogs;
import shopbench.workbench.common.Messages;
import shopbench.workbench.document.DocumentModel;

class DragWayTest {
    private static final int DAY = 24 * 60;

    private final Schedule planned = Shops.solve(
                    "local-search",
                    Shops.request(Shops.named("machine-shop"), Objective.TARDINESS, 20_000)
                            .withThreads(1))
            .schedule();
    private final DocumentModel document =
            new DocumentModel(Project.of(planned, Objective.TARDINESS), new ScriptedDialogs());
    private final DragModel drag = new DragModel(document, new Messages(), Runnable::run);

    private Schedule aDayLater(int operation, boolean otherWay, boolean wholeOrder) {
        drag.pickUp(operation, Grouping.BY_MACHINE);
        drag.choose(otherWay, wholeOrder);
        drag.holdAt((double) planned.start(operation) + DAY, OptionalInt.empty());
        return drag.move().get().orElseThrow().preview();
    }

    @Test
    void aStepDroppedADayLaterMakesFewerOrdersLateThanKeepingTheTurnsDoes() {
        ToIntFunction<Boolean> late = strict -> IntStream.range(
                        0, planned.shop().operationCount())
                .map(operation -> aDayLater(operation, strict, false).lateJobs().size()
                        - planned.lateJobs().size())
                .sum();

        assertThat(late.applyAsInt(false)).isLessThan(late.applyAsInt(true) / 2);
    }

    @Test
    void aWholeOrderMovesFromItsFirstStep() {
        Schedule moved = aDayLater(planned.shop().firstOperation(0) + 1, false, true);

        assertThat(moved.start(0)).isGreaterThanOrEqualTo(planned.start(0) + DAY - 3);
    }

    @Test
    void theMarkOfThePlaceInHandAgreesWithTheReadout() {
        for (int operation = 0; operation < planned.shop().operationCount(); operation++) {
            Schedule preview = aDayLater(operation, operation % 2 == 0, false);
            DragScene scene = drag.scene().orElseThrow();

            assertThat(scene.verdicts().apply(scene.place()))
                    .isEqualTo(Verdict.ofChange(preview.tardiness() - planned.tardiness()));
        }
    }
}
