package shopbench.lab;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import shopbench.search.Crew;
import shopbench.search.Observer;
import shopbench.search.StopSignal;

/** Runs trials side by side, and saves each as soon as it is done. */
public final class TrialRunner {
    private TrialRunner() {}

    /** Returns when all are done or the signal is raised. {@code done} is called for each, one call at a time. */
    public static void run(
            List<Trial> trials, int atOnce, ResultsFolder folder, StopSignal stop, Consumer<Trial> done) {
        Object reporting = new Object();
        run(trials, atOnce, stop, trial -> Observer.NONE, (trial, outcome) -> {
            folder.save(trial, outcome);
            synchronized (reporting) {
                done.accept(trial);
            }
        });
    }

    static void run(
            List<Trial> trials,
            int atOnce,
            StopSignal stop,
            Function<Trial, Observer> observers,
            BiConsumer<Trial, Outcome> done) {
        Queue<Trial> waiting = new ConcurrentLinkedQueue<>(trials);
        try (Crew crew = new Crew(Math.max(1, Math.min(atOnce, trials.size())))) {
            crew.run(member -> {
                try {
                    for (Trial trial = waiting.poll(); trial != null && !stop.isRaised(); trial = waiting.poll()) {
                        Optional<Outcome> outcome = trial.run(stop, observers.apply(trial));
                        if (outcome.isPresent()) {
                            done.accept(trial, outcome.get());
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
