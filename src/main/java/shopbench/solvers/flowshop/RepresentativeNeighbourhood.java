package shopbench.solvers.flowshop;

import shopbench.model.Permutations;
import shopbench.search.MetricNeighbourhood;

/**
 * The representative neighbourhood with the precedence distance (Yamada and Reeves 1997, section 2). Each job of a
 * critical block has up to two moves: its best shift into the next block, and its best into the previous one.
 *
 * <p>Neighbouring blocks share the job at which the critical path changes machine, their <i>corner</i>. A
 * representative is looked for only when its move is first asked about.
 */
final class RepresentativeNeighbourhood implements MetricNeighbourhood<int[]> {
    private static final int UNKNOWN = -1;

    private final FlowTimes times;
    private final TimedOrder order;
    private final int[] corners;
    private final int[] rolling;
    private int[] placeInReference;

    // A move takes the job at `from` to the best place from `nearest` to `furthest`, which is `to` once it is known.
    private final int[] from;
    private final int[] nearest;
    private final int[] furthest;
    private final int[] to;
    private final int[] makespans;
    private int moveCount;

    RepresentativeNeighbourhood(FlowTimes times) {
        this.times = times;
        order = new TimedOrder(times);
        corners = new int[times.machines() + 1];
        rolling = new int[times.machines()];
        placeInReference = Permutations.identity(times.jobs());
        from = new int[2 * times.jobs()];
        nearest = new int[from.length];
        furthest = new int[from.length];
        to = new int[from.length];
        makespans = new int[from.length];
    }

    @Override
    public void standOn(int[] solution) {
        order.set(solution);
        listMoves();
    }

    @Override
    public int[] solution() {
        return order.toArray();
    }

    @Override
    public long value() {
        return order.makespan();
    }

    @Override
    public int moveCount() {
        return moveCount;
    }

    @Override
    public long price(int move) {
        findRepresentative(move);
        return makespans[move];
    }

    @Override
    public void make(int move) {
        findRepresentative(move);
        order.shift(from[move], to[move]);
        listMoves();
    }

    @Override
    public long distance(int[] first, int[] second) {
        int[] placeInSecond = Permutations.inverse(second);
        long reversedPairs = 0;
        for (int early = 0; early < first.length; early++) {
            for (int late = early + 1; late < first.length; late++) {
                reversedPairs += placeInSecond[first[early]] > placeInSecond[first[late]] ? 1 : 0;
            }
        }
        return reversedPairs;
    }

    @Override
    public void aimAt(int[] reference) {
        placeInReference = Permutations.inverse(reference);
    }

    /** Only the pairs of the moved job with the jobs that it passes change their order. */
    @Override
    public int distanceChange(int move) {
        findRepresentative(move);
        int direction = Integer.signum(to[move] - from[move]);
        int own = placeInReference[order.jobAt(from[move])];
        int change = 0;
        for (int place = to[move]; place != from[move]; place -= direction) {
            change += Integer.signum(placeInReference[order.jobAt(place)] - own);
        }
        return direction * change;
    }

    private void listMoves() {
        int blocks = findCorners();
        int last = order.size() - 1;
        // Nothing is gained at the front of a path that sets out along the first machine, nor at the matching end.
        boolean opensOnFirstMachine = last > 0 && isCritical(1, 0);
        boolean closesOnLastMachine = last > 0 && isCritical(last - 1, times.machines() - 1);
        moveCount = 0;
        for (int block = 0; block < blocks; block++) {
            int front = corners[block];
            int rear = corners[block + 1];
            for (int place = front; place <= rear; place++) {
                if (place < rear && !(rear == last && closesOnLastMachine && place > front)) {
                    addMove(place, rear, corners[Math.min(blocks, block + 2)]);
                }
                if (place > front && !(front == 0 && opensOnFirstMachine && place < rear)) {
                    addMove(place, front, corners[Math.max(0, block - 1)]);
                }
            }
        }
    }

    /** Follows a critical path from the first operation, and returns how many blocks of two jobs or more it has. */
    private int findCorners() {
        int blocks = 0;
        int place = 0;
        for (int machine = 0; machine < times.machines(); machine++) {
            while (place < order.size() - 1 && continuesOnMachine(place, machine)) {
                place++;
            }
            if (place > corners[blocks]) {
                corners[++blocks] = place;
            }
        }
        return blocks;
    }

    private boolean continuesOnMachine(int place, int machine) {
        return order.headBefore(place + 1)[machine] + order.tailFrom(place + 1)[machine] == order.makespan();
    }

    private boolean isCritical(int place, int machine) {
        int length = order.headBefore(place + 1)[machine] + order.tailFrom(place)[machine];
        return length - times.of(order.jobAt(place), machine) == order.makespan();
    }

    private void addMove(int place, int nearestPlace, int furthestPlace) {
        from[moveCount] = place;
        nearest[moveCount] = nearestPlace;
        furthest[moveCount] = furthestPlace;
        to[moveCount++] = UNKNOWN;
    }

    private void findRepresentative(int move) {
        if (to[move] != UNKNOWN) {
            return;
        }
        makespans[move] = Integer.MAX_VALUE;
        int job = order.jobAt(from[move]);
        if (nearest[move] > from[move]) {
            int[] head = order.headBefore(from[move]);
            for (int place = from[move] + 1; place <= furthest[move]; place++, head = rolling) {
                times.append(head, order.jobAt(place), rolling);
                if (place >= nearest[move]) {
                    consider(move, place, times.makespanThrough(rolling, job, order.tailFrom(place + 1)));
                }
            }
        } else {
            int[] tail = order.tailFrom(from[move] + 1);
            for (int place = from[move] - 1; place >= furthest[move]; place--, tail = rolling) {
                times.prepend(order.jobAt(place), tail, rolling);
                if (place <= nearest[move]) {
                    consider(move, place, times.makespanThrough(order.headBefore(place), job, rolling));
                }
            }
        }
    }

    private void consider(int move, int place, int makespan) {
        if (makespan < makespans[move]) {
            makespans[move] = makespan;
            to[move] = place;
        }
    }
}
