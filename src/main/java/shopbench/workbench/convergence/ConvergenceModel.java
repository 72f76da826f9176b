package shopbench.workbench.convergence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import shopbench.chart.Convergence;
import shopbench.model.Problem;
import shopbench.model.TimeScale;
import shopbench.model.Unit;
import shopbench.search.Improvement;
import shopbench.workbench.document.DocumentModel;

/** The curves of the runs on each problem of the open shop. They stay for comparison until cleared. */
public final class ConvergenceModel {
    private static final int MOST_RUNS = 6;

    private final DocumentModel document;
    private final ReadOnlyObjectWrapper<Convergence> plot = new ReadOnlyObjectWrapper<>();
    private final Map<Problem, List<Convergence.Curve>> runsByProblem = new HashMap<>();
    private Samples best = new Samples();
    private Samples current = new Samples();
    private Optional<String> liveLabel = Optional.empty();
    private double liveSeconds;
    private int runsBegun;

    public ConvergenceModel(DocumentModel document) {
        this.document = document;
        document.problem().subscribe(problem -> {
            if (runsByProblem
                    .keySet()
                    .removeIf(other -> !other.shop()
                                    .jobs()
                                    .equals(problem.shop().jobs())
                            || !other.shop().machines().equals(problem.shop().machines()))) {
                runsBegun = 0;
            }
            publish();
        });
    }

    public ReadOnlyObjectProperty<Convergence> plot() {
        return plot.getReadOnlyProperty();
    }

    public void begin(String label) {
        liveLabel = Optional.of(++runsBegun + ". " + label);
        best = new Samples();
        current = new Samples();
        advanceTo(0);
    }

    public void addBest(Improvement improvement) {
        best.add(sample(improvement.seconds(), improvement.value()));
    }

    /** A finished run knows the improvements that fell between two frames. */
    public void replaceBest(List<Improvement> improvements) {
        best = new Samples();
        improvements.forEach(this::addBest);
    }

    public void addCurrent(double seconds, long value) {
        current.add(sample(seconds, value));
    }

    /** Shows what has been added. */
    public void advanceTo(double seconds) {
        liveSeconds = seconds;
        publish();
    }

    public void end(double seconds) {
        liveSeconds = seconds;
        List<Convergence.Curve> runs = endedRuns();
        liveCurve().filter(curve -> !curve.best().isEmpty()).ifPresent(runs::add);
        if (runs.size() > MOST_RUNS) {
            runs.remove(0);
        }
        liveLabel = Optional.empty();
        publish();
    }

    void clear() {
        endedRuns().clear();
        publish();
    }

    private List<Convergence.Curve> endedRuns() {
        return runsByProblem.computeIfAbsent(document.problem().get(), problem -> new ArrayList<>());
    }

    private Optional<Convergence.Curve> liveCurve() {
        return liveLabel.map(
                label -> new Convergence.Curve(runsBegun, label, best.toList(), current.toList(), liveSeconds));
    }

    private void publish() {
        plot.set(new Convergence(
                document.shop().name(),
                document.problem().get().objective().fullLabel()
                        + (unit() == Unit.NONE ? "" : " (" + unit().symbol() + ")"),
                Stream.concat(endedRuns().stream(), liveCurve().stream()).toList(),
                level("Bound", document.lowerBound().get()),
                document.bestKnown().map(known -> level(known.label(), known.value()))));
    }

    /** With a calendar, values are told in hours. */
    private Unit unit() {
        return scale().isDated() ? Unit.HOUR : scale().unit();
    }

    private TimeScale scale() {
        return document.problem().get().valueScale();
    }

    private double valueOf(long ticks) {
        return scale().toUnits(ticks).doubleValue() * scale().unit().seconds() / unit().seconds();
    }

    private Convergence.Level level(String name, long ticks) {
        return new Convergence.Level(name + " " + scale().format(ticks), valueOf(ticks));
    }

    private Convergence.Sample sample(double seconds, long ticks) {
        return new Convergence.Sample(seconds, valueOf(ticks));
    }
}
