package shopbench.solvers.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import shopbench.model.OpenHours;

/**
 * Ties a moment on the clock to the open time that a machine has had by then. Work and setups have fixed lengths in open
 * time. After the last stretch listed the machine counts as open for ever, so the model's bounds hold for the true shop.
 */
final class OpenTime {
    private final ConstraintModel model;
    private final List<OpenHours.Stretch> stretches;
    private final OpenHours hours;
    private final long horizon;

    OpenTime(ConstraintModel model, OpenHours hours, long listedUntil, long horizon) {
        this.model = model;
        this.hours = hours;
        this.horizon = horizon;
        stretches = new ArrayList<>(hours.stretches(0, listedUntil).toList());
        boolean runsOn =
                !stretches.isEmpty() && stretches.get(stretches.size() - 1).to() == listedUntil;
        stretches.add(new OpenHours.Stretch(
                runsOn ? stretches.remove(stretches.size() - 1).from() : listedUntil, horizon));
    }

    /** The open time before the start of work that takes some. With {@code unbroken} above 0, so much must be left of the stretch. */
    IntVar beforeStart(IntVar start, long unbroken, Literal present, long hinted) {
        IntVar open = openTime(hinted);
        tie(start, open, 0, Math.max(1, unbroken), present, hinted);
        return open;
    }

    /** The open time before the end of work that takes some. */
    IntVar beforeEnd(LinearArgument end, Literal present, long hinted) {
        IntVar open = openTime(hinted);
        tieEnd(end, open, present, hinted);
        return open;
    }

    private IntVar openTime(long hinted) {
        IntVar open = model.newIntVar(0, horizon);
        model.addHint(open, hours.between(0, Math.max(0, hinted)));
        return open;
    }

    /** Makes {@code end} the moment at which so much open time is used up. */
    void tieEnd(LinearArgument end, LinearArgument open, Literal present, long hinted) {
        tie(end, open, 1, 0, present, hinted);
    }

    private void tie(
            LinearArgument moment,
            LinearArgument open,
            long afterOpening,
            long beforeClosing,
            Literal present,
            long hinted) {
        List<Literal> choices = new ArrayList<>(List.of(present.not()));
        long before = 0;
        for (OpenHours.Stretch stretch : stretches) {
            long first = stretch.from() + afterOpening;
            long last = stretch.to() - beforeClosing;
            if (first <= last) {
                BoolVar within = model.newBoolVar();
                model.addHint(within, first <= hinted && hinted <= last ? 1 : 0);
                model.addLinearConstraint(moment, first, last).onlyEnforceIf(within);
                model.addEquality(moment, LinearExpr.newBuilder().add(open).add(stretch.from() - before))
                        .onlyEnforceIf(within);
                choices.add(within);
            }
            before += stretch.to() - stretch.from();
        }
        model.addExactlyOne(choices);
    }
}
