package shopbench.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import shopbench.model.Plan;

/** What a search that knows no shop needs in order to tell of its moves: the run, and the plan that it stands on. */
public record Narrator(Run run, Supplier<Plan> current) {
    Optional<Narrator> ifHeard() {
        return Optional.of(this).filter(narrator -> run.isHeard());
    }

    List<Integer> order() {
        return current.get().jobNumbers();
    }
}
