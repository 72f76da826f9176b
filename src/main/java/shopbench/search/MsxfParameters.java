package shopbench.search;

import java.util.List;

/** The settings of an MSXF-GA. Each paper has its own defaults. */
public record MsxfParameters(
        Parameter<Integer> population,
        Parameter<Double> temperature,
        Parameter<Integer> steps,
        Parameter<Double> crossoverRate,
        Parameter<Integer> minDistance,
        Parameter<Integer> presearch) {

    public static MsxfParameters withDefaults(int population, double temperature) {
        return new MsxfParameters(
                Parameter.integer("population", population, 2, 1000, "How many schedules are kept."),
                Parameter.number("temperature", temperature, 0.001, 1e9, "Higher accepts more steps for the worse."),
                Parameter.integer("steps", 1000, 1, 1_000_000, "Moves in the walk that makes a child."),
                Parameter.number("crossover-rate", 0.5, 0, 1, "Share of walks led by a second parent."),
                Parameter.integer("min-distance", 0, 0, 1_000_000, "Parents closer than this mutate instead.")
                        .defaultingTo(
                                "half the number of jobs",
                                problem -> problem.shop().jobCount() / 2),
                Parameter.integer(
                        "presearch",
                        0,
                        0,
                        1_000_000,
                        "Above 0, so many moves and a descent make each first member a local optimum."));
    }

    public List<Parameter<?>> asList() {
        return List.of(population, temperature, steps, crossoverRate, minDistance, presearch);
    }

    public <S> Msxf<S> msxf(Run run, Terrain<S> terrain, Msxf.Ranking ranking) {
        return terrain.walks(run, run.get(temperature), run.get(steps), ranking);
    }
}
