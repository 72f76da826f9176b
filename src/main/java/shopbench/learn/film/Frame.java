package shopbench.learn.film;

import java.util.Optional;
import java.util.function.Consumer;
import shopbench.learn.drawing.Board;

/**
 * One moment of a lesson.
 *
 * @param lit the step of the method that is being done, from 1; or 0 before and after the method
 * @param sentence what just happened and why, with the real numbers
 * @param picture it may mark spots that can be selected
 * @param moves whether the picture changes with the board's phase
 * @param prediction what a viewer may be asked before seeing it
 */
public record Frame(int lit, String sentence, Consumer<Board> picture, boolean moves, Optional<Prediction> prediction) {
    public Frame(int lit, String sentence, Consumer<Board> picture) {
        this(lit, sentence, picture, false, Optional.empty());
    }

    public Frame moving() {
        return new Frame(lit, sentence, picture, true, prediction);
    }

    public Frame after(Optional<Prediction> question) {
        return new Frame(lit, sentence, picture, moves, question);
    }
}
