package shopbench.learn.lessons.fusion;

import java.util.ArrayList;
import java.util.List;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.model.Counts;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.search.Walk;

/**
 * A child's pairs of jobs, sorted by whose order they have. In a job shop a pair is two operations of one machine.
 *
 * @param fromFirst of the pairs that the parents disagree on, those that the child orders as the first does
 * @param own pairs that the parents agree on, and the child does not
 * @param common how many all three agree on
 */
record Inheritance(
        Shop shop,
        List<Inheritance.Pair> fromFirst,
        List<Inheritance.Pair> fromSecond,
        List<Inheritance.Pair> own,
        long common) {
    /** Two operations, in the child's order. */
    record Pair(int earlier, int later) {}

    static Inheritance of(Shop shop, Walk.WalkBegin parents, Walk.Point child) {
        Plan first = Plan.ofJobNumbers(shop, parents.first().order());
        Plan second = Plan.ofJobNumbers(shop, parents.second().order());
        Plan plan = Plan.ofJobNumbers(shop, child.order());
        List<Pair> fromFirst = new ArrayList<>();
        List<Pair> fromSecond = new ArrayList<>();
        List<Pair> own = new ArrayList<>();
        long common = 0;
        for (int machine = 0; machine < (shop.kind().isFlowShop() ? 1 : shop.machineCount()); machine++) {
            for (int place = 0; place < plan.lengthOn(machine); place++) {
                for (int behind = place + 1; behind < plan.lengthOn(machine); behind++) {
                    Pair pair = new Pair(plan.operationAt(machine, place), plan.operationAt(machine, behind));
                    boolean asFirst = first.placeOf(machine, pair.earlier) < first.placeOf(machine, pair.later);
                    boolean asSecond = second.placeOf(machine, pair.earlier) < second.placeOf(machine, pair.later);
                    if (asFirst && asSecond) {
                        common++;
                    } else {
                        (asFirst ? fromFirst : asSecond ? fromSecond : own).add(pair);
                    }
                }
            }
        }
        return new Inheritance(shop, fromFirst, fromSecond, own, common);
    }

    String sentence() {
        return "The parents disagree on " + Counts.of(fromFirst.size() + fromSecond.size(), "pair")
                + ". The child takes " + fromFirst.size() + " from parent 1 and " + fromSecond.size()
                + " from parent 2. Of the " + (common + own.size()) + " that they agree on, it keeps "
                + (own.isEmpty() ? "all." : common + ".") + " In each pair shown, the left job goes first.";
    }

    void paint(Board board) {
        paintPairs(board.columns(0, 0.34), "As in parent 1", fromFirst);
        paintPairs(board.columns(0.33, 0.67), "As in parent 2", fromSecond);
        paintPairs(board.columns(0.66, 1), "As in neither", own);
    }

    private void paintPairs(Board whole, String heading, List<Pair> pairs) {
        Theme theme = whole.theme();
        whole.panel(theme.band);
        whole.trimmed(12, 8, 12, 0)
                .band(0, 28)
                .line(heading + ": " + Counts.of(pairs.size(), "pair"), Lettering.TITLE, Pen.Align.LEFT, theme.ink);
        Board board = whole.trimmed(12, 44, 0, 6);
        boolean flow = shop.kind().isFlowShop();
        int abreast = Math.max(1, (int) (board.width() / (flow ? 86 : 112)));
        int room = abreast * Math.max(1, (int) (board.height() / 30));
        double pitch = board.width() / abreast;
        for (int index = 0; index < Math.min(room, pairs.size()); index++) {
            int row = index / abreast;
            Board cell = board.around(
                    board.left() + (index % abreast + 0.5) * pitch - 6, board.top() + 30 * row + 14, pitch - 14, 25);
            Pair pair = pairs.get(index);
            if (index == room - 1 && pairs.size() > room) {
                cell.line("+" + (pairs.size() - index) + " more", Lettering.TEXT, Pen.Align.LEFT, theme.ink);
                break;
            }
            Board both = cell.trimmed(flow ? 0 : 30, 0, 0, 0);
            both.trimmed(0, 0, both.width() / 2, 0).chip(shop, shop.jobOf(pair.earlier));
            both.trimmed(both.width() / 2, 0, 0, 0).chip(shop, shop.jobOf(pair.later));
            if (!flow) {
                cell.trimmed(0, 0, both.width(), 0)
                        .label(
                                Lettering.NOTE,
                                theme.ink,
                                shop.machines()
                                        .get(shop.usualMachine(pair.earlier))
                                        .name());
            }
        }
    }
}
