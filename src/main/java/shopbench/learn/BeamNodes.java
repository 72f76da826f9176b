package shopbench.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import shopbench.model.Counts;
import shopbench.model.Shop;
import shopbench.solvers.flowshop.beam.BeamLevel;

/** What there is to say and to show of one node of the beam. */
record BeamNodes(Shop shop, boolean bothWays, String guide, long horizon) {
    Frame.Inset inset(BeamTree tree, BeamTree.Twig twig) {
        BeamLevel.Child child = twig.child();
        UnaryOperator<List<Integer>> indices =
                numbers -> numbers.stream().map(number -> number - 1).toList();
        Sketch sketch = new Sketch(shop)
                .addFlow(indices.apply(twig.front()), child.job() - 1, true, OptionalLong.empty())
                .addFlow(indices.apply(twig.back()), child.job() - 1, true, OptionalLong.of(child.bound()))
                .flag(child.bound(), "bound " + shop.scale().format(child.bound()));
        List<Integer> back = new ArrayList<>(twig.back());
        Collections.reverse(back);
        String order = (Phrases.jobs(shop, twig.front())
                        + (twig.depth() < shop.jobCount() ? " … " : " ")
                        + Phrases.jobs(shop, back))
                .strip();
        String fate = child.fate() == BeamLevel.Fate.PRUNED
                ? "Pruned: its bound cannot beat " + shop.scale().format(tree.toBeat) + "."
                : terms(tree, twig) + ".";
        return new Frame.Inset(
                order + "  ·  Idle time (hatched) " + shop.scale().format(sketch.idleTime()) + ". " + fate + " "
                        + whichWay(twig),
                board -> sketch.paint(board, horizon));
    }

    private String terms(BeamTree tree, BeamTree.Twig twig) {
        double alpha = (double) twig.depth() / shop.jobCount();
        String bound = String.valueOf(twig.child().bound());
        String idle = Phrases.decimal(twig.child().idle());
        String blend = Phrases.decimal(alpha) + " × bound " + bound + " + " + Phrases.decimal(1 - alpha) + " × ";
        String sum = switch (guide) {
            case "g1" -> "the bound";
            case "g2" -> "the idle time";
            case "g3" -> blend + Phrases.decimal((double) twig.depth() / shop.machineCount()) + " × idle " + idle;
            case "g4" -> blend + (bothWays ? bound + " × Σ idle/end " : "weighted idle ") + idle;
            default ->
                tree.toBeat == Long.MAX_VALUE
                        ? "bound " + bound + " + Σ idle/end " + idle
                        : "bound " + bound + " ÷ gap + Σ idle/end " + idle + " × gap, where the gap to the best is "
                                + Phrases.decimal(1 - (double) twig.child().bound() / tree.toBeat);
        };
        return "Guide " + guide + " = " + sum + " = "
                + Phrases.decimal(twig.child().guide());
    }

    private String whichWay(BeamTree.Twig twig) {
        BeamLevel.Fork fork = twig.fork();
        String went = Phrases.job(shop, twig.child().job()) + " went to the " + (fork.atFront() ? "front" : "back");
        if (!bothWays) {
            return "";
        }
        if (twig.depth() <= 2 && (guide.equals("g4") || guide.equals("gap"))) {
            return went + ": this guide needs a job at each end first.";
        }
        int own = fork.atFront() ? fork.frontChildren() : fork.backChildren();
        int other = fork.atFront() ? fork.backChildren() : fork.frontChildren();
        if (own != other) {
            return went + ", where " + Counts.of(own, "child") + " survived the bound against " + other
                    + " at the other end.";
        }
        int lead = Math.abs(fork.frontBounds() - fork.backBounds());
        return went + ": both ends had " + Counts.of(own, "child")
                + (lead == 0 ? " with equal bounds." : ", and here their bounds add up to " + lead + " more.");
    }
}
