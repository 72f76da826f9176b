package shopbench.chart;

import java.util.List;
import java.util.function.IntFunction;
import shopbench.model.Placements;

/**
 * A move in progress.
 *
 * @param verdicts by place
 * @param place the place that a drop would take
 * @param heldStart the time at the left edge of the bar in hand
 * @param readout the change, and then any reason why the place is not the one pointed at
 */
public record DragScene(
        Placements placements, IntFunction<Verdict> verdicts, int place, double heldStart, List<String> readout) {}
