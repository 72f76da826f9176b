package shopbench.learn.lessons;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import shopbench.model.Operation;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;

/** The lessons' small shops. They are drawn from fixed seeds, each chosen so that its lesson's first run is a typical one. */
public final class Examples {
    private static final int LONGEST = 9;

    private Examples() {}

    public static Shop flowShop(int jobs, int machines, long seed) {
        return flowShop(jobs, machines, LONGEST, seed);
    }

    /** With times from 1 to {@code longest}. The more they vary, the rarer ties are. */
    static Shop flowShop(int jobs, int machines, int longest, long seed) {
        return shop(jobs, machines, seed, false, longest);
    }

    public static Shop jobShop(int jobs, int machines, long seed) {
        return shop(jobs, machines, seed, true, LONGEST).as(ShopKind.JOB);
    }

    private static Shop shop(int jobs, int machines, long seed, boolean ownRoutes, int longest) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Operation>> routes = Stream.generate(() -> Arrays.stream(
                                ownRoutes ? Permutations.random(machines, random) : Permutations.identity(machines))
                        .mapToObj(machine -> Operation.on(machine, random.nextInt(1, longest + 1)))
                        .toList())
                .limit(jobs)
                .toList();
        return Shop.ofRoutes("Example, " + jobs + " × " + machines, routes, machines, TimeScale.WHOLE_UNITS);
    }
}
