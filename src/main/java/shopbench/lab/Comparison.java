package shopbench.lab;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.search.Budget;
import shopbench.solvers.Catalogue;

/**
 * Solvers times instances times seeds.
 *
 * @param notes the pairs that were left out, because the solver does not take the instance
 */
public record Comparison(List<Trial> trials, List<String> notes) {
    /** Refuses a solver that takes none of the problems, and any parameter out of range. */
    public static Comparison of(
            List<Problem> problems, List<Contender> contenders, int seeds, Function<Problem, Budget> budget) {
        if (seeds < 1 || seeds > 10_000) {
            throw new Refusal("--seeds cannot be " + seeds + ". Give 1 to 10000.");
        }
        List<Trial> trials = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        for (Problem problem : new LinkedHashSet<>(problems)) {
            for (Contender contender : new LinkedHashSet<>(contenders)) {
                if (takes(contender, problem)) {
                    Catalogue.find(contender.solver(), problem).spec().settle(problem, contender.parameters());
                    IntStream.rangeClosed(1, seeds)
                            .forEach(seed -> trials.add(new Trial(problem, contender, seed, budget.apply(problem))));
                } else if (problems.stream().anyMatch(other -> takes(contender, other))) {
                    notes.add(problem.shop().name() + " is left out for " + contender.label() + ", since "
                            + Catalogue.objection(contender.solver(), problem));
                } else {
                    throw Catalogue.refusal(contender.solver(), problem);
                }
            }
        }
        return new Comparison(List.copyOf(trials), List.copyOf(notes));
    }

    private static boolean takes(Contender contender, Problem problem) {
        return Catalogue.forProblem(problem).stream()
                .anyMatch(solver -> solver.spec().id().equals(contender.solver()));
    }
}
