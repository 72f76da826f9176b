package shopbench.solvers.flowshop.beam;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shopbench.model.Objective;
import shopbench.model.Refusal;
import shopbench.model.ShopKind;
import shopbench.search.Event;
import shopbench.search.Memory;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;

/** Iterative beam search, Algorithm 4.1: beam searches of growing width, each pruned by the best order so far. */
public final class BeamSolver implements Solver {
    private static final int[] NO_JOBS = {};

    private static final Parameter<Branching> BRANCHING = Parameter.choice(
                    "branching", Branching.BOTH, "Add jobs at the front, or at both ends.")
            .defaultingTo(
                    "both for makespan, forward for flowtime",
                    problem -> problem.objective() == Objective.MAKESPAN ? Branching.BOTH : Branching.FORWARD);
    private static final Parameter<Guide> GUIDE = Parameter.choice(
                    "guide", Guide.G4, "g1 is the bound, g2 idle time; the rest blend the two.")
            .defaultingTo(
                    "g4 for makespan, g3 for flowtime",
                    problem -> problem.objective() == Objective.MAKESPAN ? Guide.G4 : Guide.G3);
    private static final Parameter<Double> GROWTH =
            Parameter.number("growth", 2, 1.01, 100, "How much wider each pass is than the last.");
    private static final Parameter<Integer> WIDTH =
            Parameter.integer("width", 0, 0, Beam.WIDEST, "One pass at this width; 0 keeps widening.");
    private static final Parameter<KernelChoice> KERNEL = Parameter.choice(
                    "kernel", KernelChoice.VECTOR, "The same result; vector is faster.")
            .defaultingTo("vector where Java has its Vector API", problem -> KernelChoice.fastest());

    private static final SolverSpec SPEC = new SolverSpec(
            "beam",
            "Beam search",
            "Builds the order job by job, keeping ever more of the most promising partial orders.",
            "Libralesso, Focke, Secardin and Jost 2022",
            "pass",
            Set.of(ShopKind.PERMUTATION),
            Set.of(Objective.MAKESPAN, Objective.FLOWTIME),
            Set.of(),
            List.of(BRANCHING, GUIDE, GROWTH, WIDTH, KERNEL));

    /** A pass has ended. If it was exhaustive, the best order is optimal. */
    public record BeamPassEnd(int width, int fixedJobs, boolean exhaustive, long best) implements Event {}

    private final long memory;
    private final Function<KernelChoice, Supplier<Kernel>> kernels;

    public BeamSolver() {
        this(Memory.forASolver(), KernelChoice::during);
    }

    /** @param memory the bytes that the beam may fill */
    BeamSolver(long memory, Function<KernelChoice, Supplier<Kernel>> kernels) {
        this.kernels = kernels;
        this.memory = memory;
    }

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        Variant variant = new Variant(run.objective(), run.get(BRANCHING), run.get(GUIDE));
        Supplier<Kernel> kernel = kernels.apply(run.get(KERNEL));
        int onlyWidth = run.get(WIDTH);
        try (Beam beam = new Beam(run, memory)) {
            if (onlyWidth > beam.widest) {
                throw new Refusal("width=" + onlyWidth + " does not fit in memory for this shop. Give at most "
                        + beam.widest + ", or a larger heap with JAVA_OPTS=-Xmx8g.");
            }
            Passes passes = new Passes(beam, variant, kernel);
            if (onlyWidth > 0) {
                passes.pass(onlyWidth, NO_JOBS, NO_JOBS);
            } else {
                passes.widen();
                while (!run.isOver()) {
                    passes.searchWindowAgain();
                }
            }
        }
    }

    private record Passes(Beam beam, Variant variant, Supplier<Kernel> kernel) {
        void widen() {
            double growth = beam.run.get(GROWTH);
            for (int width = 0; width < beam.widest && !beam.run.isOver(); ) {
                width = (int) Math.min(beam.widest, Math.max(1, Math.ceil(width * growth)));
                pass(width, NO_JOBS, NO_JOBS);
            }
        }

        /** At the widest beam a whole pass would repeat itself, so keep both ends of the best order and search between. */
        void searchWindowAgain() {
            Run run = beam.run;
            int[] best = run.bestPlan().orElseThrow().jobOrder();
            int fixed = run.random().nextInt(best.length);
            int atBack = variant.branching() == Branching.BOTH ? run.random().nextInt(fixed + 1) : 0;
            int[] back = IntStream.range(0, atBack)
                    .map(index -> best[best.length - 1 - index])
                    .toArray();
            pass(beam.widest, Arrays.copyOf(best, fixed - atBack), back);
        }

        void pass(int width, int[] front, int[] back) {
            Run run = beam.run;
            int fixed = front.length + back.length;
            run.status(String.format(Locale.ROOT, "width %,d", width));
            BeamPass pass = new BeamPass(beam, Guidance.of(beam, variant, kernel), width);
            boolean exhaustive = pass.search(front, back).exhaustive() && fixed == 0;
            if (exhaustive) {
                run.raiseBound(run.bestValue());
            }
            if (exhaustive || !run.isInterrupted()) {
                run.countIterations(1);
                run.emit(() -> new BeamPassEnd(width, fixed, exhaustive, run.bestValue()));
            }
        }
    }
}
