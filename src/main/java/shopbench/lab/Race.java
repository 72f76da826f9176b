package shopbench.lab;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import shopbench.model.Plan;
import shopbench.search.Improvement;
import shopbench.search.Observer;
import shopbench.search.StopSignal;

/** A comparison that is kept in memory and can be watched while it runs. */
public final class Race {
    private final Comparison comparison;
    private final StopSignal stop = new StopSignal();
    private final Map<Trial, Outcome> done = new ConcurrentHashMap<>();
    private final Map<Trial, Runner> running = new ConcurrentHashMap<>();

    private static final class Runner implements Observer {
        private final long began = System.nanoTime();
        private final Queue<Improvement> improvements = new ConcurrentLinkedQueue<>();

        @Override
        public void improved(Plan plan, Improvement improvement) {
            improvements.add(improvement);
        }

        Optional<Outcome> soFar() {
            List<Improvement> seen = List.copyOf(improvements);
            return seen.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Outcome(
                            seen.get(seen.size() - 1).value(),
                            Long.MIN_VALUE,
                            (System.nanoTime() - began) / 1e9,
                            0,
                            seen));
        }
    }

    public Race(Comparison comparison) {
        this.comparison = comparison;
    }

    /** Returns when all is done or stopped. It goes seed by seed, so that an early stop leaves the solvers with equal work. */
    public void run(int atOnce) {
        try {
            TrialRunner.run(
                    comparison.trials().stream()
                            .sorted(Comparator.comparingInt(Trial::seed))
                            .toList(),
                    atOnce,
                    stop,
                    trial -> running.computeIfAbsent(trial, started -> new Runner()),
                    (trial, outcome) -> {
                        done.put(trial, outcome);
                        running.remove(trial);
                    });
        } finally {
            running.clear();
        }
    }

    public void stop() {
        stop.raise();
    }

    public Standings finished() {
        return Standings.of(comparison, trial -> Optional.ofNullable(done.get(trial)));
    }

    /** With the runs that are under way, as far as they have come. */
    public Standings live() {
        return Standings.of(
                comparison,
                trial -> Optional.ofNullable(running.get(trial))
                        .flatMap(Runner::soFar)
                        .or(() -> Optional.ofNullable(done.get(trial))));
    }

    public int runsDone() {
        return done.size();
    }

    public int runs() {
        return comparison.trials().size();
    }
}
