package shopbench.learn.film;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import shopbench.lab.SignedRank;
import shopbench.model.Counts;

/**
 * The same contest many times over, and where the run that was watched stands among them.
 *
 * @param trials what was varied, in the plural, such as "seeds"
 * @param leads for each trial, by how much the method won, or lost if negative
 * @param own the lead in the run that was watched, if that was one of the kind
 * @param grain the least difference between two leads that is worth drawing
 * @param footnote a further finding; or empty
 */
public record Tally(
        Contest contest, String trials, List<Double> leads, OptionalDouble own, double grain, String footnote) {
    /**
     * The words of a contest.
     *
     * @param win empty if the method can at best draw level
     * @param measure what a lead is
     */
    public record Contest(String question, String win, String tie, String loss, String measure) {
        /** For the shorter makespan. */
        public static Contest between(String question, String method, String rival) {
            return new Contest(
                    question,
                    method + " wins",
                    "A tie",
                    rival + " wins",
                    "By how much " + method + " ends with the shorter makespan");
        }
    }

    public Tally noting(String finding) {
        return new Tally(contest, trials, leads, own, grain, finding);
    }

    public long wins() {
        return count(lead -> lead > 0);
    }

    public long losses() {
        return count(lead -> lead < 0);
    }

    public long ties() {
        return count(lead -> lead == 0);
    }

    private long count(Predicate<Double> which) {
        return leads.stream().filter(which).count();
    }

    /** Whether the run that was watched lies in the middle half. */
    public boolean isTypical() {
        return 4 * Math.max(above(), below()) <= 3L * leads.size();
    }

    private long above() {
        return count(lead -> own.isPresent() && lead > own.getAsDouble());
    }

    private long below() {
        return count(lead -> own.isPresent() && lead < own.getAsDouble());
    }

    public double pValue() {
        return SignedRank.pValue(leads.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private boolean isClear() {
        return pValue() < SignedRank.LEVEL && SignedRank.sidesWithTheCount(leads);
    }

    String sentence() {
        if (contest.win().isEmpty()) {
            return contest.tie() + " in " + ties() + " of " + leads.size() + ". " + contest.loss() + " in " + losses()
                    + ".";
        }
        return "The count is " + wins() + " to " + losses() + ", with " + Counts.of(ties(), "tie") + ". "
                + (pValue() >= SignedRank.LEVEL
                        ? "That may be chance"
                        : isClear() ? "Chance hardly explains that" : "But the sizes lean the other way")
                + " (signed-rank test, " + SignedRank.describe(pValue()) + ")."
                + (own.isEmpty()
                        ? ""
                        : " The run that you watched is "
                                + (isTypical()
                                        ? "typical"
                                        : above() > below() ? "unluckier than most" : "luckier than most")
                                + ": " + below() + " of the " + leads.size() + " lie to its left, and " + above()
                                + " to its right.");
    }

    Prediction prediction() {
        String question = contest.question() + " Of " + leads.size() + " trials, what will ";
        return contest.win().isEmpty()
                ? new Prediction(
                        question + "happen more often?",
                        List.of(contest.tie(), contest.loss()),
                        ties() >= losses() ? 0 : 1)
                : new Prediction(
                        question + "the count say?",
                        List.of(contest.win(), "Too close to call", contest.loss()),
                        !isClear() ? 1 : wins() > losses() ? 0 : 2);
    }
}
