package shopbench.solvers.flowshop.beam;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shopbench.model.Objective;
import shopbench.model.Refusal;
import shopbench.model.ShopKind;
import shopbench.search.Crew;
import shopbench.search.Event;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.flowshop.FlowTimes;

/** Iterative beam search, Algorithm 4.1: beam searches of growing width, each pruned by the best order so far. */
public final class BeamSolver implements Solver {
    /** Past this, choosing a level's nodes would take too long for a prompt stop. */
    private static final int WIDEST = 1 << 20;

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
            Parameter.integer("width", 0, 0, WIDEST, "One pass at this width; 0 keeps widening.");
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
    private final BiFunction<KernelChoice, Variant, Supplier<Kernel>> kernels;

    public BeamSolver() {
        this(Runtime.getRuntime().maxMemory() / 2, KernelChoice::during);
    }

    /** @param memory the bytes that the beam may fill */
    BeamSolver(long memory, BiFunction<KernelChoice, Variant, Supplier<Kernel>> kernels) {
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
        Supplier<Kernel> kernel = kernels.apply(run.get(KERNEL), variant);
        FlowTimes times = new FlowTimes(run.shop());
        int widest = widestThatFits(times, run.threads());
        int onlyWidth = run.get(WIDTH);
        if (onlyWidth > widest) {
            throw new Refusal("width=" + onlyWidth + " does not fit in memory for this shop. Give at most " + widest
                    + ", or a larger heap with JAVA_OPTS=-Xmx8g.");
        }
        try (Crew crew = new Crew(run.threads())) {
            BeamPass.Setting setting = new BeamPass.Setting(
                    run, variant, times, kernel, crew, new Level(Node.size(times)), new Level(Node.size(times)));
            if (onlyWidth > 0) {
                pass(setting, onlyWidth, NO_JOBS, NO_JOBS);
            } else {
                widen(setting, widest);
                while (!run.isOver()) {
                    searchWindowAgain(setting, widest);
                }
            }
        }
    }

    private int widestThatFits(FlowTimes times, int threads) {
        // A node on two levels, its id on every level, and its keys in each thread's shortlist and in their union.
        long bytesForNode = Integer.BYTES * (2L * Node.size(times) + times.jobs()) + Long.BYTES * (4L * threads + 4);
        int byIds = ChildIds.forJobs(times.jobs()).widest();
        return (int) Math.max(1, Math.min(memory / bytesForNode, Math.min(WIDEST, byIds)));
    }

    private static void widen(BeamPass.Setting setting, int widest) {
        double growth = setting.run().get(GROWTH);
        for (int width = 0; width < widest && !setting.run().isOver(); ) {
            width = (int) Math.min(widest, Math.max(1, Math.ceil(width * growth)));
            pass(setting, width, NO_JOBS, NO_JOBS);
        }
    }

    /** At the widest beam a whole pass would repeat itself, so keep both ends of the best order and search between. */
    private static void searchWindowAgain(BeamPass.Setting setting, int width) {
        Run run = setting.run();
        int[] best = run.bestPlan().orElseThrow().jobOrder();
        int fixed = run.random().nextInt(best.length);
        int atBack =
                setting.variant().branching() == Branching.BOTH ? run.random().nextInt(fixed + 1) : 0;
        int[] back = IntStream.range(0, atBack)
                .map(index -> best[best.length - 1 - index])
                .toArray();
        pass(setting, width, Arrays.copyOf(best, fixed - atBack), back);
    }

    private static void pass(BeamPass.Setting setting, int width, int[] front, int[] back) {
        Run run = setting.run();
        int fixed = front.length + back.length;
        run.status(String.format(Locale.ROOT, "width %,d", width));
        boolean exhaustive = new BeamPass(setting, width).search(front, back) && fixed == 0;
        if (exhaustive) {
            run.raiseBound(run.bestValue());
        }
        if (exhaustive || !run.isInterrupted()) {
            run.countIterations(1);
            run.emit(() -> new BeamPassEnd(width, fixed, exhaustive, run.bestValue()));
        }
    }
}
