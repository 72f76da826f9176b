package shopbench.solvers;

import java.util.LinkedHashMap;
import java.util.Map;
import shopbench.model.LowerBound;
import shopbench.model.Problem;
import shopbench.solvers.jobshop.tabu.PreemptiveBound;
import shopbench.solvers.nowait.PicardQueyranne;

/** Every lower bound that can be computed for a problem. Some take seconds, so runs use only the classical ones. */
public final class Bounds {
    private Bounds() {}

    /** The values in ticks, by the method's name. */
    public static Map<String, Long> byMethod(Problem problem) {
        Map<String, Long> bounds = new LinkedHashMap<>();
        bounds.put("job", LowerBound.byJobs(problem));
        bounds.put("machine", LowerBound.byMachines(problem));
        PreemptiveBound.boundFor(problem).ifPresent(bound -> bounds.put("preemptive", bound));
        PicardQueyranne.boundFor(problem).ifPresent(bound -> bounds.put("picard-queyranne", bound));
        return bounds;
    }
}
