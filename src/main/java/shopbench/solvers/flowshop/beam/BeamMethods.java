package shopbench.solvers.flowshop.beam;

import java.util.Locale;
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

    private final Run run;
    private final Beam beam;

    public BeamMethods(Run run) {
        this.run = run;
        beam = new Beam(run, Memory.forASolver());
    }

    /** Passes by a {@link Forecast}. For makespan, luck counts as much as width, so there are many of them. */
    public Portfolio.Method forecast() {
        Whims whims = new Whims(run.random());
        return new Passes("forecast", run.objective() == Objective.MAKESPAN ? 0.2 : 3, false, width -> {
            double[] drawn = whims.draw();
            Forecast forecast = Forecast.of(run.objective(), beam.times, drawn);
            whims.learn(drawn, pass(new Guidance(kernel(Rehearsal::kernelForForecasts), forecast::at), width));
        });
    }

    /** The paper's best guide for the objective. Its pruning is what proves small shops optimal. */
    public Portfolio.Method paper() {
        return run.objective() == Objective.MAKESPAN
                ? guided(Branching.BOTH, Guide.G4)
                : guided(Branching.FORWARD, Guide.G3);
    }

    /** For makespan only. */
    public Portfolio.Method gap() {
        return guided(Branching.BOTH, Guide.GAP);
    }

    private Portfolio.Method guided(Branching branching, Guide guide) {
        Variant variant = new Variant(run.objective(), branching, guide);
        return new Passes(
                guide.id(),
                2,
                true,
                width -> pass(Guidance.of(beam, variant, kernel(() -> Rehearsal.kernelFor(variant))), width));
    }

    /** With few jobs the vectors gain little, and compiling them would keep the rest of the search slow for seconds. */
    private Supplier<Kernel> kernel(Supplier<Supplier<Kernel>> vector) {
        return beam.times.jobs() < FEWEST_JOBS_FOR_VECTORS ? ScalarKernel::new : vector.get();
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
        private final double growth;
        private final boolean repeats;
        private final IntConsumer pass;
        private final double workForAWidth;
        private int lastWidth;

        /**
         * @param growth a pass's work, as a share of all the work before it
         * @param repeats whether a second pass at one width would be the same, or nearly
         */
        Passes(String guide, double growth, boolean repeats, IntConsumer pass) {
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
                    : Math.min(beam.widest * workForAWidth, workForAWidth + growth * workDone);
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
