package shopbench.solvers.jobshop.genetic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.solvers.jobshop.JobTimes;

/**
 * Turns any string of arc bits into a schedule that is near it (sections 7.3.1 and 7.3.2). A set bit says that the
 * operation with the lower number comes first. The bits of one pair of jobs stand together, so a cut through the string
 * rarely gives two jobs one order on some machines and the other order on the rest.
 */
final class Harmonization {
    private final JobTimes times;
    private final Run run;
    private final int[] end;
    /** By machine, and by pair of its operations: the pair's place in the string. */
    private final int[][] arcs;

    private int makespan;

    Harmonization(JobTimes times, Run run) {
        this.times = times;
        this.run = run;
        end = new int[times.none + 1];
        arcs = new int[times.machines][];
        Shop shop = run.shop();
        int[][] nextOfJobs = new int[shop.jobCount()][];
        Arrays.setAll(nextOfJobs, job -> new int[job + 1]);
        numberArcs((high, low) -> nextOfJobs[shop.jobOf(high)][shop.jobOf(low)]++);
        int total = 0;
        for (int[] row : nextOfJobs) {
            for (int low = 0; low < row.length; low++) {
                int count = row[low];
                row[low] = total;
                total += count;
            }
        }
        numberArcs((high, low) -> nextOfJobs[shop.jobOf(high)][shop.jobOf(low)]++);
    }

    private void numberArcs(IntBinaryOperator numberOf) {
        for (int machine = 0; machine < times.machines; machine++) {
            run.checkpoint();
            int[] operations = times.onMachine[machine];
            arcs[machine] = new int[(int) pairsBelow(operations.length)];
            for (int high = 1, pair = 0; high < operations.length; high++) {
                for (int low = 0; low < high; low++) {
                    arcs[machine][pair++] = numberOf.applyAsInt(operations[high], operations[low]);
                }
            }
        }
    }

    static long arcCount(JobTimes times) {
        return Arrays.stream(times.onMachine)
                .mapToLong(operations -> pairsBelow(operations.length))
                .sum();
    }

    private static long pairsBelow(int count) {
        return (long) count * (count - 1) / 2;
    }

    /** The bits of a feasible order. */
    BitSet encode(int[] order) {
        int[] place = Permutations.inverse(order);
        BitSet bits = new BitSet();
        for (int machine = 0; machine < times.machines; machine++) {
            run.checkpoint();
            int[] operations = times.onMachine[machine];
            for (int high = 1, pair = 0; high < operations.length; high++) {
                for (int low = 0; low < high; low++) {
                    bits.set(arcs[machine][pair++], place[operations[low]] < place[operations[high]]);
                }
            }
        }
        return bits;
    }

    /** A feasible order of all operations, and its makespan. */
    Scored<int[]> decode(BitSet bits) {
        int[][] queues = new int[times.machines][];
        for (int machine = 0; machine < queues.length; machine++) {
            run.checkpoint();
            queues[machine] = harmonizeLocally(times.onMachine[machine], bits, arcs[machine]);
        }
        int[] order = harmonizeGlobally(queues);
        return new Scored<>(order, makespan);
    }

    /** Again and again, the operation that comes before the most of those that are left. */
    static int[] harmonizeLocally(int[] operations, BitSet bits, int[] arcOfPair) {
        int count = operations.length;
        int[] wins = new int[count];
        for (int high = 1, pair = 0; high < count; high++) {
            for (int low = 0; low < high; low++) {
                wins[bits.get(arcOfPair[pair++]) ? low : high]++;
            }
        }
        int[] left = Permutations.identity(count);
        for (int place = 0; place < count; place++) {
            int best = place;
            for (int index = place + 1; index < count; index++) {
                best = wins[left[index]] > wins[left[best]] ? index : best;
            }
            Permutations.shift(left, best, place);
            int taken = left[place];
            for (int index = place + 1; index < count; index++) {
                int other = left[index];
                boolean lowFirst =
                        bits.get(arcOfPair[(int) pairsBelow(Math.max(other, taken)) + Math.min(other, taken)]);
                wins[other] -= lowFirst == (other < taken) ? 1 : 0;
            }
            left[place] = operations[taken];
        }
        return left;
    }

    /** Schedules whatever is at the head of its machine's queue. In a deadlock, the job that is nearest to a head goes. */
    private int[] harmonizeGlobally(int[][] queues) {
        int[] order = new int[times.none];
        int[] placeInQueue = new int[times.none];
        for (int[] queue : queues) {
            for (int place = 0; place < queue.length; place++) {
                placeInQueue[queue[place]] = place;
            }
        }
        int[] next = times.firstOperations.clone();
        int[] done = new int[times.machines];
        int[] machineFree = new int[times.machines];
        makespan = 0;
        for (int step = 0; step < order.length; step++) {
            if (step % 1024 == 0) {
                run.checkpoint();
            }
            int job = nearestJob(next, placeInQueue, done);
            int operation = next[job];
            int machine = times.machine[operation];
            for (int place = placeInQueue[operation]; place > done[machine]; place--) {
                queues[machine][place] = queues[machine][place - 1];
                placeInQueue[queues[machine][place]] = place;
            }
            done[machine]++;
            end[operation] =
                    Math.max(machineFree[machine], end[times.jobPrevious[operation]]) + times.duration[operation];
            machineFree[machine] = end[operation];
            makespan = Math.max(makespan, end[operation]);
            order[step] = operation;
            next[job] = times.jobNext[operation];
        }
        return order;
    }

    private int nearestJob(int[] next, int[] placeInQueue, int[] done) {
        int nearest = 0;
        int least = Integer.MAX_VALUE;
        for (int job = 0; job < next.length && least > 0; job++) {
            int distance = next[job] == times.none
                    ? Integer.MAX_VALUE
                    : placeInQueue[next[job]] - done[times.machine[next[job]]];
            if (distance < least) {
                least = distance;
                nearest = job;
            }
        }
        return nearest;
    }
}
