package shopbench.learn.lessons;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import shopbench.model.Keyword;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/** The challenge's shops, which no single drag solves. */
final class Puzzles {
    private static final int MOST_JOBS_ENUMERATED = 7;

    enum Level implements Keyword {
        EASY(5, 3, 2),
        MEDIUM(6, 4, 3),
        HARD(7, 5, 4);

        final int jobs;
        final int machines;
        /** The optimum is at least so many drags from the start. */
        final int drags;

        Level(int jobs, int machines, int drags) {
            this.jobs = jobs;
            this.machines = machines;
            this.drags = drags;
        }
    }

    private Puzzles() {}

    static Shop of(Level level, int number) {
        return new SplittableRandom(number)
                .longs()
                .mapToObj(seed -> Examples.flowShop(level.jobs, level.machines, seed))
                .filter(shop -> leastDrags(Plan.initial(shop)).orElseThrow() >= level.drags)
                .findFirst()
                .orElseThrow();
    }

    /** To the nearest optimum, if the shop is a flow shop and small enough to try every order. */
    static OptionalInt leastDrags(Plan from) {
        Shop shop = from.shop();
        if (!shop.kind().isFlowShop() || shop.kind() == ShopKind.NO_WAIT || shop.jobCount() > MOST_JOBS_ENUMERATED) {
            return OptionalInt.empty();
        }
        Enumeration search = new Enumeration(shop, from.jobOrder());
        search.extend(0, 0, new long[shop.machineCount()]);
        return OptionalInt.of(shop.jobCount() - search.mostUnmoved);
    }

    /** Tries every order. The jobs that need no drag are a longest run of them that keeps the start's order. */
    private static final class Enumeration {
        private final Shop shop;
        private final int[] start;
        // By a job's place in the start: the longest such run that ends with it, or 0 while it is not placed.
        private final int[] unmoved;
        private long best = Long.MAX_VALUE;
        private int mostUnmoved;

        Enumeration(Shop shop, int[] start) {
            this.shop = shop;
            this.start = start;
            unmoved = new int[start.length];
        }

        void extend(int placed, int longest, long[] ends) {
            long makespan = ends[ends.length - 1];
            if (placed == start.length && makespan <= best) {
                mostUnmoved = makespan < best ? longest : Math.max(mostUnmoved, longest);
                best = makespan;
            }
            int before = 0;
            for (int place = 0; place < start.length && makespan <= best; place++) {
                if (unmoved[place] == 0) {
                    unmoved[place] = before + 1;
                    extend(placed + 1, Math.max(longest, before + 1), after(start[place], ends));
                    unmoved[place] = 0;
                }
                before = Math.max(before, unmoved[place]);
            }
        }

        private long[] after(int job, long[] ends) {
            long[] next = new long[ends.length];
            for (int machine = 0; machine < ends.length; machine++) {
                next[machine] = Math.max(ends[machine], machine == 0 ? 0 : next[machine - 1])
                        + shop.usualDuration(shop.firstOperation(job) + machine);
            }
            return next;
        }
    }
}
