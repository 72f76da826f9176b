package shopbench.solvers.flowshop.beam;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import shopbench.model.Objective;
import shopbench.search.Memory;
import shopbench.search.Portfolio;
import shopbench.search.Run;

/** Beam passes of growing width as methods of a {@link Portfolio}. They share one beam's memory. */
public final class BeamMethods implements AutoCloseable {
    private static final int[] NO_JOBS = {};
    private static final int FEWEST_JOBS_FOR_VECTORS = 32;
    private static final int WIDE = 1000;

    private final Run run;
    private final Beam beam;

    public BeamMethods(Run run) {
        this.run = run;
        beam = new Beam(run, Memory.forASolver());
    }

    /** Passes by a {@link Forecast}. For makespan, luck counts as much as width beyond {@link #WIDE}, so many follow. */
    public Portfolio.Method forecast() {
        Whims whims = new Whims(run.random());
        DoubleUnaryOperator growth = run.objective() == Objective.MAKESPAN
                ? widths -> Math.min(3 * widths, WIDE + 0.1 * widths)
                : widths -> 3 * widths;
        return new Passes("forecast", growth, false, width -> {
            double[] drawn = whims.draw();
            Forecast forecast = Forecast.of(run.objective(), beam.times, drawn);
            whims.learn(drawn, pass(new Guidance(kernel(Rehearsal.OF_FORECASTS), forecast::at), width));
        });
    }

    /** The paper's best guide for the objective. Its pruning is what proves small shops optimal. */
    public Portfolio.Method paper() {
        Variant variant = run.objective() == Objective.MAKESPAN
                ? new Variant(Objective.MAKESPAN, Branching.BOTH, Guide.G4)
                : new Variant(Objective.FLOWTIME, Branching.FORWARD, Guide.G3);
        return new Passes(
                variant.guide().id(),
                widths -> 2 * widths,
                true,
                width -> pass(Guidance.of(beam, variant, kernel(Rehearsal.OF_GUIDES)), width));
    }

    /**
     * For makespan only. It takes the course that it would alone: pruned by another method's good makespan, its beam runs
     * empty.
     */
    public Portfolio.Method gap() {
        Variant variant = new Variant(Objective.MAKESPAN, Branching.BOTH, Guide.GAP);
        AtomicLong ownBest = new AtomicLong(Long.MAX_VALUE);
        return new Passes(variant.guide().id(), widths -> widths, true, width -> {
            Guidance guidance = Guidance.of(beam, variant, kernel(Rehearsal.OF_GUIDES), ownBest.get());
            ownBest.accumulateAndGet(pass(guidance, width), Math::min);
        });
    }

    /** With few jobs the vectors gain little, and compiling them would keep the rest of the search slow for a second. */
    private Supplier<Kernel> kernel(Supplier<Kernel> vector) {
        return beam.times.jobs() < FEWEST_JOBS_FOR_VECTORS ? ScalarKernel::new : vector;
    }

    private long pass(Guidance guidance, int width) {
        BeamPass.Outcome outcome =
                new BeamPass(beam, guidance, width).keptTo(new Pace(run)).search(NO_JOBS, NO_JOBS);
        if (outcome.exhaustive()) {
            run.raiseBound(run.bestValue());
        }
        run.countIterations(1);
        return outcome.value();
    }

    @Override
    public void close() {
        beam.close();
    }

    private final class Passes implements Portfolio.Method {
        private static final double NANOS_IN_A_CELL = 0.7;

        private final String guide;
        private final DoubleUnaryOperator growth;
        private final boolean repeats;
        private final IntConsumer pass;
        private final double workForAWidth;
        private int lastWidth;

        /**
         * @param growth from the sum of the widths so far to the next one
         * @param repeats whether a second pass at one width would be the same, or nearly
         */
        Passes(String guide, DoubleUnaryOperator growth, boolean repeats, IntConsumer pass) {
            this.guide = guide;
            this.growth = growth;
            this.repeats = repeats;
            this.pass = pass;
            workForAWidth = NANOS_IN_A_CELL * Pace.workBelow(beam.times.jobs()) * (beam.times.machines() + 5);
        }

        @Override
        public double wants(double workDone) {
            return repeats && lastWidth == beam.widest
                    ? 0
                    : workForAWidth * Math.min(beam.widest, 1 + growth.applyAsDouble(workDone / workForAWidth));
        }

        @Override
        public double takeTurn(double work) {
            int width = (int) Math.max(1, Math.min(beam.widest, Math.round(work / workForAWidth)));
            if (repeats && width <= lastWidth) {
                return 0;
            }
            lastWidth = width;
            run.status(String.format(Locale.ROOT, "beam by %s, width %,d", guide, width));
            pass.accept(width);
            return width * workForAWidth;
        }
    }
}
