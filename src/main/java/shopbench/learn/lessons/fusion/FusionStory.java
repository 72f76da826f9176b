package shopbench.learn.lessons.fusion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Prediction;
import shopbench.learn.film.Storyboard;
import shopbench.model.Counts;
import shopbench.search.SteadyStateGa;
import shopbench.search.Walk;

/**
 * One generation's frames, and what each says.
 *
 * @param earlier the generations before it
 * @param fromLocalOptima whether the first members are local optima, and stay so as parents
 * @param temperature in ticks, as the solver takes it
 */
record FusionStory(FusionStage stage, List<Breeding> earlier, boolean fromLocalOptima, double temperature) {
    private static final int PARENTS = 1;
    private static final int RANK = 2;
    private static final int TEST = 3;
    private static final int MOVE = 4;
    private static final int CHILD = 5;
    private static final int REPLACE = 6;
    /** Only a walk's first steps ask, or the questions would be all there is. */
    private static final int STEPS_THAT_ASK = 4;

    void addTo(Storyboard storyboard) {
        Breeding breeding = stage.breeding();
        storyboard.add(() -> new Frame(PARENTS, selection(), stage::paintParents));
        for (Walk.MsxfStep step : breeding.steps()) {
            storyboard.add(() -> new Frame(RANK, ranking(step), board -> stage.paintStep(board, step, 0))
                    .after(askAboutTheRanking(step)));
            for (int made = 1; made <= step.tests().size(); made++) {
                int tests = made;
                Walk.Test test = step.tests().get(made - 1);
                storyboard.add(() -> new Frame(
                                test.passed() ? MOVE : TEST,
                                testing(step, test),
                                board -> stage.paintStep(board, step, tests))
                        .moving()
                        .after(askAboutTheTest(step, test)));
            }
        }
        breeding.end().map(Walk.WalkEnd::child).ifPresent(child -> {
            storyboard.add(() -> new Frame(CHILD, child(child), board -> stage.paintChild(board, child))
                    .after(Optional.of(new Prediction(
                            "The walk is over. By which rule is the child chosen from it?",
                            List.of("Always the last", "The best", "The furthest from parent 2"),
                            isMostDistant(child) ? 2 : 1))));
            storyboard.aside(() -> {
                Inheritance inheritance = Inheritance.of(stage.shop(), begin(), child);
                return new Frame(
                        CHILD, inheritance.sentence(), board -> stage.paintInheritance(board, child, inheritance));
            });
            breeding.outcome()
                    .ifPresent(outcome -> storyboard.add(() -> new Frame(
                                    REPLACE, replacement(outcome), board -> stage.paintReplacement(board, child))
                            .after(askAboutJoining(outcome))));
        });
    }

    private Walk.WalkBegin begin() {
        return stage.breeding().begin();
    }

    private Walk.Point before(Walk.MsxfStep step) {
        return stage.breeding().path().get(step.step() - 1);
    }

    private String time(long ticks) {
        return stage.shop().scale().format(ticks);
    }

    private String inUnits(double ticks) {
        return Phrases.significant(ticks / (double) stage.shop().scale().ticksPerUnit());
    }

    private String selection() {
        SteadyStateGa.Parents parents = stage.breeding().parents();
        // A child's makespan is no other member's, so the makespan tells it.
        boolean bred = earlier.stream()
                .flatMap(breeding -> breeding.outcome().stream())
                .filter(SteadyStateGa.Generation::inserted)
                .anyMatch(outcome -> IntStream.of(parents.first(), parents.second())
                        .anyMatch(rank -> rank > parents.population().size()
                                || parents.population().get(rank - 1) == outcome.child()));
        return "Generation " + (earlier.size() + 1) + " draws ranks " + parents.first() + " and " + parents.second()
                + (bred ? ", an earlier child among them" : fromLocalOptima ? ", both local optima" : "")
                + ". Their links cross " + Counts.of(begin().first().fromSecond(), "time")
                + ", once for each pair that they order differently. "
                + switch (begin().bias()) {
                    case TOWARDS -> "MSXF searches between them: it walks from the first towards the second.";
                    case AWAY ->
                        "That counts as too near for a crossover, so MSMF walks from the first away from the second.";
                    case NONE -> "This time the lot falls on an unguided search from the first.";
                };
    }

    private String ranking(Walk.MsxfStep step) {
        Walk.Neighbour first = step.ranked().get(0);
        return "Move " + step.step() + ": the critical blocks offer " + Counts.of(step.neighbours(), "neighbour") + ". "
                + (begin().bias() == Walk.Bias.NONE
                        ? "Each has the same chance, " + Phrases.percent(first.chance()) + "."
                        : "At the top is “" + Phrases.move(stage.shop(), first.move()) + "”, which "
                                + crossings(first.distanceChange()) + " with parent 2. Its chance of being drawn is "
                                + Phrases.percent(first.chance()) + "; makespans play no part yet.");
    }

    private static String crossings(long change) {
        return change == 0
                ? "does not change the number of crossings"
                : (change < 0 ? "undoes " : "adds ") + Counts.of(Math.abs(change), "crossing");
    }

    private String testing(Walk.MsxfStep step, Walk.Test test) {
        long worse = test.value() - before(step).value();
        String gives = Phrases.move(stage.shop(), test.move()) + " gives " + time(test.value())
                + (worse > 0
                        ? ", " + time(worse) + " worse"
                        : ", no worse than " + time(before(step).value()));
        String chance = ". Its chance in the Metropolis test is exp(−" + inUnits((double) worse) + "÷"
                + inUnits(temperature) + "), or " + Phrases.percent(test.chance());
        if (!test.passed()) {
            return "Rank " + test.rank() + " is drawn: " + gives + chance + ", and it fails. "
                    + (begin().bias() == Walk.Bias.NONE
                            ? "Another is drawn."
                            : "It goes to the back of the list, where it is seldom drawn again.");
        }
        if (step.skipsAhead()) {
            return "After " + (step.tried() - 1) + " refusals in all, the solver skips ahead to a draw that passes: "
                    + gives + ". " + effect(step, test);
        }
        int untold = step.tried() - step.tests().size();
        return (untold > 0 ? "After " + Counts.of(untold, "more refusal") + ", rank " : "Rank ")
                + test.rank()
                + (isDrawnAgain(step, test) ? " is drawn once more: " : " is drawn: ")
                + gives
                + (worse > 0 ? chance + ", and it passes. " : ", so the walk goes there. ")
                + effect(step, test);
    }

    private String effect(Walk.MsxfStep step, Walk.Test test) {
        long change = step.reached().fromSecond() - before(step).fromSecond();
        return "That " + crossings(change) + " with parent 2"
                + (change == test.distanceChange()
                        ? "."
                        : ". The list guessed " + Phrases.signed(test.distanceChange())
                                + ", but other operations shift too.");
    }

    private static boolean isDrawnAgain(Walk.MsxfStep step, Walk.Test test) {
        return test.passed() && step.tests().stream().anyMatch(other -> !other.passed() && other.rank() == test.rank());
    }

    /** Only the flow-shop paper's MSMF may pass over the best point. */
    private boolean isMostDistant(Walk.Point child) {
        return begin().bias() == Walk.Bias.AWAY
                && stage.shop().kind().isFlowShop()
                && child.value()
                        >= Math.min(begin().first().value(), begin().second().value());
    }

    private String child(Walk.Point child) {
        List<Walk.Point> unguided = stage.unguided();
        return (isMostDistant(child)
                        ? "The walk did not beat both parents, so the child is its point furthest from parent 2, with makespan "
                        : stage.breeding().childStep() == 0
                                ? "The walk found nothing better than its start, so the child is parent 1 again, with makespan "
                                : "The child is the best point of the walk, with makespan ")
                + time(child.value()) + "."
                + (unguided.isEmpty()
                        ? ""
                        : " The walk ended "
                                + Breeding.lastOf(stage.breeding().path()).fromSecond()
                                + " from parent 2. An unguided one from the same start ended "
                                + Breeding.lastOf(unguided).fromSecond() + " from it, and its best was "
                                + time(Breeding.bestOf(unguided)) + ".");
    }

    private String replacement(SteadyStateGa.Generation outcome) {
        List<Long> members = stage.breeding().parents().population();
        return "The child's " + time(outcome.child())
                + (outcome.inserted()
                        ? " is better than the worst member's, and no member has the same makespan, so it takes the worst one's place."
                        : members.contains(outcome.child())
                                ? " is a member's makespan already, so it stays out: copies would soon fill the population."
                                : members.size() < SteadyStateGa.MEMBERS_TOLD
                                        ? " is worse than every member's, so it stays out."
                                        : " is some member's makespan, or worse than all, so it stays out.");
    }

    private Optional<Prediction> askAboutTheRanking(Walk.MsxfStep step) {
        Walk.Neighbour first = step.ranked().get(0);
        return Prediction.among(
                        "Look at the links to parent 2. Which of these moves will rank first?",
                        Phrases.move(stage.shop(), first.move()),
                        step.ranked().stream()
                                .filter(other -> Integer.signum(other.distanceChange())
                                        != Integer.signum(first.distanceChange()))
                                .map(other -> Phrases.move(stage.shop(), other.move())))
                .filter(asked -> begin().bias() != Walk.Bias.NONE && step.step() <= STEPS_THAT_ASK);
    }

    private Optional<Prediction> askAboutTheTest(Walk.MsxfStep step, Walk.Test test) {
        return Optional.of(new Prediction(
                        "Rank " + test.rank() + " is drawn, and gives " + time(test.value()) + " against "
                                + time(before(step).value()) + " now. At temperature " + inUnits(temperature)
                                + ", how likely is the walk to go there?",
                        List.of("Certain", "Over 50%", "Under 50%", "Never"),
                        test.chance() == 1 ? 0 : test.chance() > 0.5 ? 1 : 2))
                .filter(asked -> step.step() <= STEPS_THAT_ASK && !(test.passed() && step.skipsAhead()));
    }

    private Optional<Prediction> askAboutJoining(SteadyStateGa.Generation outcome) {
        List<Long> members = stage.breeding().parents().population();
        return Optional.of(Prediction.yesOrNo(
                        "The members have " + members.stream().map(this::time).collect(Collectors.joining(", "))
                                + ". Does a child of " + time(outcome.child()) + " join them?",
                        outcome.inserted()))
                .filter(asked -> members.size() <= 10);
    }
}
