package shopbench.learn;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import shopbench.model.Operation;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;

/** The lessons' small shops. They are drawn from fixed seeds, with times from 1 to 9. */
final class Examples {
    private Examples() {}

    static Shop flowShop(int jobs, int machines, long seed) {
        return shop(jobs, machines, seed, false);
    }

    static Shop jobShop(int jobs, int machines, long seed) {
        return shop(jobs, machines, seed, true).as(ShopKind.JOB);
    }

    private static Shop shop(int jobs, int machines, long seed, boolean ownRoutes) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Operation>> routes = Stream.generate(() -> Arrays.stream(
                                ownRoutes ? Permutations.random(machines, random) : Permutations.identity(machines))
                        .mapToObj(machine -> Operation.on(machine, random.nextInt(1, 10)))
                        .toList())
                .limit(jobs)
                .toList();
        return Shop.ofRoutes("Example, " + jobs + " × " + machines, routes, machines, TimeScale.WHOLE_UNITS);
    }
}
