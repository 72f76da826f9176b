package shopbench.lab;

import java.util.List;
import shopbench.search.Improvement;

/** What is kept of a finished trial. Values are in ticks. */
record Outcome(long value, long lowerBound, double seconds, long iterations, List<Improvement> improvements) {
    Outcome {
        improvements = List.copyOf(improvements);
    }

    /** The best value by that time, or the first if it had none yet. */
    long valueAt(double time) {
        long best = improvements.get(0).value();
        for (int index = 1;
                index < improvements.size() && improvements.get(index).seconds() <= time;
                index++) {
            best = improvements.get(index).value();
        }
        return best;
    }
}
