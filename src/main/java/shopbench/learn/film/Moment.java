package shopbench.learn.film;

import shopbench.learn.drawing.Board;

/**
 * Where a viewer is in a film.
 *
 * @param selected a spot of the picture, or {@link Board#NOTHING}
 * @param guess the option chosen for the step's prediction, {@link #ASKED} or {@link #NOT_ASKED}
 * @param phase how far the step's movement has come, from 0 to 1
 */
public record Moment(int step, int selected, int guess, double phase) {
    /** The question is open, and the step is not shown yet. */
    public static final int ASKED = -1;

    public static final int NOT_ASKED = -2;

    /** At rest, with nothing selected or asked. */
    public static Moment at(int step) {
        return new Moment(step, Board.NOTHING, NOT_ASKED, 1);
    }

    public boolean isAsked() {
        return guess == ASKED;
    }

    public Moment selecting(int spot) {
        return new Moment(step, spot, guess, phase);
    }

    public Moment guessing(int option) {
        return new Moment(step, selected, option, phase);
    }

    public Moment atPhase(double share) {
        return new Moment(step, selected, guess, share);
    }
}
