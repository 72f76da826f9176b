package shopbench.learn.lessons.beam;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import shopbench.search.Event;
import shopbench.solvers.flowshop.beam.BeamLevel;
import shopbench.solvers.flowshop.beam.BeamSolver;

/** One pass of a beam search, put together from its levels' events. */
final class BeamTree {
    /** A child with its whole partial order. Jobs count from 1, and the back is listed from the last job inwards. */
    record Twig(BeamLevel.Child child, BeamLevel.Fork fork, List<Integer> front, List<Integer> back) {
        boolean isKept() {
            return child.fate() == BeamLevel.Fate.KEPT;
        }

        int depth() {
            return front.size() + back.size();
        }

        /** The back, in the order of time. */
        List<Integer> tail() {
            return IntStream.rangeClosed(1, back.size())
                    .mapToObj(fromLast -> back.get(back.size() - fromLast))
                    .toList();
        }

        boolean leadsTo(List<Integer> order) {
            return order.subList(0, front.size()).equals(front)
                    && IntStream.range(0, back.size())
                            .allMatch(index -> back.get(index).equals(order.get(order.size() - 1 - index)));
        }
    }

    /** The kept children by their guide, then the dropped by theirs, and last the pruned. */
    static final Comparator<BeamLevel.Child> RANKING =
            Comparator.comparing(BeamLevel.Child::fate).thenComparingDouble(BeamLevel.Child::guide);

    final int width;
    /** The best value before the pass, or {@link Long#MAX_VALUE}. */
    final long toBeat;

    final List<BeamLevel> levels = new ArrayList<>();
    Optional<BeamSolver.BeamPassEnd> end = Optional.empty();

    private final Map<Integer, List<BeamLevel.Child>> kept = new ConcurrentHashMap<>();

    private BeamTree(int width, long toBeat) {
        this.width = width;
        this.toBeat = toBeat;
    }

    static List<BeamTree> allIn(List<Event> events) {
        List<BeamTree> passes = new ArrayList<>();
        long best = Long.MAX_VALUE;
        for (Event event : events) {
            if (event instanceof BeamLevel level) {
                if (level.depth() == 1) {
                    passes.add(new BeamTree(level.width(), best));
                }
                passes.get(passes.size() - 1).levels.add(level);
            } else if (event instanceof BeamSolver.BeamPassEnd ended) {
                passes.get(passes.size() - 1).end = Optional.of(ended);
                best = ended.best();
            }
        }
        return passes;
    }

    /** The children of one level, from 1. They are made anew each time, since a deep tree would not fit in memory with all its orders. */
    List<Twig> twigs(int depth) {
        return levels.get(depth - 1).children().stream()
                .map(child -> twig(depth, child))
                .toList();
    }

    /** The level's child that ranks first. */
    Twig best(int depth) {
        return twig(depth, Collections.min(levels.get(depth - 1).children(), RANKING));
    }

    private Twig twig(int depth, BeamLevel.Child leaf) {
        Deque<Integer> front = new ArrayDeque<>();
        Deque<Integer> back = new ArrayDeque<>();
        BeamLevel.Child child = leaf;
        for (int level = depth - 1; level >= 0; level--) {
            (levels.get(level).forks().get(child.parent()).atFront() ? front : back).addFirst(child.job());
            child = level == 0 ? child : keptOn(level - 1).get(child.parent());
        }
        return new Twig(leaf, levels.get(depth - 1).forks().get(leaf.parent()), List.copyOf(front), List.copyOf(back));
    }

    private List<BeamLevel.Child> keptOn(int level) {
        return kept.computeIfAbsent(
                level,
                index -> levels.get(index).children().stream()
                        .filter(child -> child.fate() == BeamLevel.Fate.KEPT)
                        .toList());
    }

    /** The first level on which no kept node leads to the order. */
    OptionalInt levelThatLoses(List<Integer> order) {
        int front = 0;
        int parent = 0;
        for (int level = 0; level < levels.size(); level++) {
            boolean atFront = levels.get(level).forks().get(parent).atFront();
            int job = order.get(atFront ? front++ : order.size() - 1 - (level - front));
            int above = parent;
            List<BeamLevel.Child> survivors = keptOn(level);
            parent = IntStream.range(0, survivors.size())
                    .filter(index -> survivors.get(index).parent() == above
                            && survivors.get(index).job() == job)
                    .findFirst()
                    .orElse(-1);
            if (parent < 0) {
                return OptionalInt.of(level + 1);
            }
        }
        return OptionalInt.empty();
    }
}
