package shopbench.lab;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import shopbench.search.Crew;
import shopbench.search.StopSignal;

/** Runs trials side by side, and saves each as soon as it is done. */
public final class TrialRunner {
    private TrialRunner() {}

    /** Returns when all are done or the signal is raised. {@code done} is called for each, one call at a time. */
    public static void run(
            List<Trial> trials, int atOnce, ResultsFolder folder, StopSignal stop, Consumer<Trial> done) {
        Queue<Trial> waiting = new ConcurrentLinkedQueue<>(trials);
        Object reporting = new Object();
        try (Crew crew = new Crew(Math.max(1, Math.min(atOnce, trials.size())))) {
            crew.run(member -> {
                try {
                    for (Trial trial = waiting.poll(); trial != null && !stop.isRaised(); trial = waiting.poll()) {
                        Optional<Outcome> outcome = trial.run(stop);
                        if (outcome.isPresent()) {
                            folder.save(trial, outcome.get());
                            synchronized (reporting) {
                                done.accept(trial);
                            }
                        }
                    }
                } finally {
                    // After a failure the others finish their trials, but begin no more.
                    waiting.clear();
                }
            });
        }
    }
}
