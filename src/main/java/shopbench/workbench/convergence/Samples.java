package shopbench.workbench.convergence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shopbench.chart.Convergence;

/** A curve's points, bounded in number: when full it drops every other one, and from then on takes half as many. */
final class Samples {
    private static final int MOST = 400;

    private final List<Convergence.Sample> kept = new ArrayList<>();
    private Convergence.@Nullable Sample newest;
    private long seen;
    private long stride = 1;

    void add(Convergence.Sample sample) {
        newest = sample;
        if (seen++ % stride == 0) {
            kept.add(sample);
            newest = null;
        }
        if (kept.size() > MOST) {
            List<Convergence.Sample> all = List.copyOf(kept);
            kept.clear();
            IntStream.range(0, all.size())
                    .filter(index -> index % 2 == 0)
                    .mapToObj(all::get)
                    .forEach(kept::add);
            stride *= 2;
        }
    }

    /** Always with the first point and the newest. */
    List<Convergence.Sample> toList() {
        return Stream.concat(kept.stream(), Stream.ofNullable(newest)).toList();
    }
}
