package shopbench.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The values that a convergence plot spans. The first moments of a run and a weak bound lie far from everything else,
 * and would flatten the part that matters, so they may fall outside.
 */
record ValueRange(double low, double high) {
    private static final double OPENING_SHARE = 0.04;
    private static final double CEILING = 1.25;
    private static final double CURRENT_SHARE = 0.9;

    static ValueRange of(Convergence data) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        data.bestKnown().ifPresent(known -> values.accept(known.value()));
        for (Convergence.Curve run : data.runs()) {
            List<Convergence.Sample> best = run.best();
            for (int index = 0; index < best.size(); index++) {
                if (index == best.size() - 1 || best.get(index + 1).seconds() >= OPENING_SHARE * run.seconds()) {
                    values.accept(best.get(index).value());
                }
            }
            run.current().stream()
                    .mapToDouble(Convergence.Sample::value)
                    .sorted()
                    .limit((long) (CURRENT_SHARE * run.current().size()))
                    .forEach(values);
        }
        // Nor may a start that is several times the best, however long it stood.
        double worstEnd = data.runs().stream()
                .flatMap(run -> run.best().stream().skip(Math.max(0, run.best().size() - 1)))
                .mapToDouble(Convergence.Sample::value)
                .reduce(values.getMin(), Math::max);
        double ceiling = worstEnd + (CEILING - 1) * Math.abs(worstEnd);
        double bound = data.bound().value();
        double top = data.runs().isEmpty() || values.getCount() == 0
                ? Math.max(bound, values.getMax())
                : Math.min(ceiling, values.getMax());
        double span = Math.max(top - values.getMin(), 0.005 * Math.abs(top));
        if (data.runs().isEmpty() || values.getCount() == 0 || values.getMin() - bound <= span) {
            values.accept(bound);
        }
        double margin = Math.max(0.1 * (top - values.getMin()), Math.max(0.002 * Math.abs(top), 1e-6));
        return new ValueRange(values.getMin() - margin, top + margin);
    }
}
