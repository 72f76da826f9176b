package shopbench.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Lets methods take turns on one run, and so on one best schedule and one bound. The turn goes to the method that is
 * furthest behind its share of the work, and a share grows while that method's turns improve the schedule.
 *
 * <p>Work is counted, not timed, so a run without a time limit repeats. The clock only cuts a last turn to size.
 */
public final class Portfolio {
    /** Work is in nanoseconds of one ordinary core, as the method estimates them. */
    public interface Method {
        /** How much work its next turn should be, after so much in all. Zero if it has no more to offer. */
        double wants(double workDone);

        /** Does about so much work, and returns how much. It may decline too small a turn by returning 0. */
        double takeTurn(double work);
    }

    /** How many times its share a method gets if all its recent turns have paid. */
    private static final double MOST_FAVOUR = 3;

    /** A turn that would leave less time than this for each of its own seconds takes all that is left. */
    private static final double LEAST_TO_LEAVE = 0.7;

    private static final class Account {
        final Method method;
        final double share;
        double work;
        double secondsForAUnit;
        double success;

        Account(Method method, double share) {
            this.method = method;
            this.share = share;
        }

        /** Halfway through its next turn, so that long turns neither come too early nor starve. */
        double dueAt() {
            return (work + method.wants(work) / 2) / (share * (1 + (MOST_FAVOUR - 1) * success));
        }
    }

    private final Run run;
    private final List<Account> accounts = new ArrayList<>();

    public Portfolio(Run run) {
        this.run = run;
    }

    public Portfolio with(double share, Method method) {
        accounts.add(new Account(method, share));
        return this;
    }

    /** Until the run is over, or no method has more to offer. */
    public void search() {
        while (!accounts.isEmpty() && !run.isOver()) {
            Account next = Collections.min(accounts, Comparator.comparingDouble(Account::dueAt));
            if (!takesTurn(next)) {
                accounts.remove(next);
            }
        }
    }

    private boolean takesTurn(Account account) {
        double affordable = Math.max(0, run.secondsLeft()) / Math.max(Double.MIN_NORMAL, account.secondsForAUnit);
        double wanted = account.method.wants(account.work);
        long before = run.bestValue();
        double began = run.seconds();
        double work = wanted == 0
                ? 0
                : account.method.takeTurn(wanted * (1 + LEAST_TO_LEAVE) > affordable ? affordable : wanted);
        if (work == 0) {
            return false;
        }
        // A turn counts for more the longer it was beside those before it.
        double weight = Math.min(0.5, 2 * work / (account.work + work));
        account.success = run.bestValue() < before ? (account.success + 1) / 2 : account.success * (1 - weight);
        account.work += work;
        account.secondsForAUnit = (run.seconds() - began) / work;
        return true;
    }
}
