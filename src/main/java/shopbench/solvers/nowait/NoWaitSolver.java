package shopbench.solvers.nowait;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import shopbench.model.Objective;
import shopbench.model.Refusal;
import shopbench.model.ShopKind;
import shopbench.search.Memory;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;

/** What the solvers of Fink and Voß share: their shops, their objectives, and the delay matrix. */
record NoWaitSolver(SolverSpec spec, BiConsumer<Run, Delays> method) implements Solver {
    static Solver of(
            String id,
            String title,
            String summary,
            String iteration,
            List<Parameter<?>> parameters,
            BiConsumer<Run, Delays> method) {
        return new NoWaitSolver(
                new SolverSpec(
                        id,
                        title,
                        summary,
                        "Fink and Voß 2003",
                        iteration,
                        Set.of(ShopKind.NO_WAIT),
                        Set.of(Objective.MAKESPAN, Objective.FLOWTIME),
                        Set.of(),
                        parameters),
                method);
    }

    @Override
    public void search(Run run) {
        if (!Delays.fitInMemory(run.shop())) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "%s needs %,d MB for the delays between %,d jobs, which does not fit in memory. auto needs far less. %s",
                    spec.id(),
                    Delays.bytesFor(run.shop()) >> 20,
                    run.shop().jobCount(),
                    Memory.REMEDY));
        }
        Delays.of(run.shop(), run::isInterrupted).ifPresent(delays -> {
            delays.tell(run);
            method.accept(run, delays);
        });
    }
}
