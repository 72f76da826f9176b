package shopbench.solvers.jobshop;

import java.util.List;
import java.util.Set;
import shopbench.model.Objective;
import shopbench.model.ShopKind;
import shopbench.search.Parameter;
import shopbench.search.SolverSpec;

/** The declaration that the solvers of Yamada and Nakano's chapter share. */
public final class JobShopSpecs {
    private JobShopSpecs() {}

    public static SolverSpec of(
            String id, String title, String summary, String iteration, List<Parameter<?>> parameters) {
        return new SolverSpec(
                id,
                title,
                summary,
                "Yamada and Nakano 1997",
                iteration,
                Set.of(ShopKind.JOB),
                Set.of(Objective.MAKESPAN),
                Set.of(),
                parameters);
    }
}
