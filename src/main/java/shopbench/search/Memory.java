package shopbench.search;

import shopbench.model.Refusal;

/** What the heap has room for, so that a solver can decline before it starts. */
public final class Memory {
    public static final String REMEDY = "Give Java more, such as JAVA_OPTS=-Xmx8g.";

    private Memory() {}

    /** What a solver may fill. The other half is for the shop, its schedules and the collector. */
    public static long forASolver() {
        return Runtime.getRuntime().maxMemory() / 2;
    }

    /** Refuses a population that is too large for members of that size. */
    public static void checkPopulation(int population, long bytesForAMember) {
        long fitting = forASolver() / Math.max(1, bytesForAMember);
        if (population > fitting) {
            throw new Refusal("population=" + population + " does not fit in memory for this shop: there is room for "
                    + fitting + ". " + REMEDY);
        }
    }
}
