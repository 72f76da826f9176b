package shopbench.workbench.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The states before and after the present one, each with the name of the step between. */
final class History {
    /** At 48,000 operations a schedule takes a megabyte. */
    private static final int MOST_STEPS = 100;

    record Step(String name, Draft other) {}

    private final Deque<Step> undoable = new ArrayDeque<>();
    private final Deque<Step> redoable = new ArrayDeque<>();

    void clear() {
        undoable.clear();
        redoable.clear();
    }

    void add(String name, Draft before) {
        undoable.push(new Step(name, before));
        redoable.clear();
        if (undoable.size() > MOST_STEPS) {
            undoable.removeLast();
        }
    }

    Optional<Step> undo(Draft present) {
        return travel(undoable, redoable, present);
    }

    Optional<Step> redo(Draft present) {
        return travel(redoable, undoable, present);
    }

    private static Optional<Step> travel(Deque<Step> from, Deque<Step> to, Draft present) {
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(taken -> to.push(new Step(taken.name(), present)));
        return step;
    }

    Optional<Step> nextUndo() {
        return Optional.ofNullable(undoable.peek());
    }

    Optional<Step> nextRedo() {
        return Optional.ofNullable(redoable.peek());
    }
}
