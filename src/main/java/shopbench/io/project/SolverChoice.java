package shopbench.io.project;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * How the user last set up a run, all as typed.
 *
 * @param settings what differs from the defaults: the solver's parameters, the seed and the threads
 */
public record SolverChoice(String solver, String time, boolean fromScreen, Map<String, String> settings) {
    static final SolverChoice USUAL = new SolverChoice("auto", "10 s", false, Map.of());

    public SolverChoice {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }
}
