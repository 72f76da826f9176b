package shopbench.learn.lessons.fusion;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.model.Counts;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.search.Walk;

/**
 * Draws an order between its two parents, each job linked to itself. Two links cross just if the orders disagree on
 * that pair of jobs, so the crossings are the distance. A job shop has a set of strips for each machine.
 */
record Strips(Board board, Shop shop) {
    private static final double NAMES = 132;
    private static final double CHIP_HEIGHT = 28;
    private static final int MOST_JOBS_WITH_DOTS = 20;

    /** A named order, which may be on its way from another. */
    record Strip(String name, Walk.Point before, Walk.Point after) {
        Strip(String name, Walk.Point point) {
            this(name, point, point);
        }
    }

    /** @param moved an operation, or -1 */
    void paint(Walk.WalkBegin parents, Strip current, int moved) {
        boolean flow = shop.kind().isFlowShop();
        Board body = board.trimmed(0, flow ? 4 : 20, 0, 0);
        double[] heights = {body.top() + CHIP_HEIGHT / 2, body.middle(), body.bottom() - CHIP_HEIGHT / 2};
        List<Strip> strips =
                List.of(new Strip("Parent 1", parents.first()), current, new Strip("Parent 2", parents.second()));
        for (int row = 0; row < strips.size(); row++) {
            board.around(board.left() + NAMES / 2, heights[row], NAMES, CHIP_HEIGHT)
                    .line(
                            strips.get(row).name() + ": "
                                    + shop.scale()
                                            .format(strips.get(row).after().value()),
                            Lettering.STRONG,
                            Pen.Align.LEFT,
                            board.theme().ink);
        }
        paintCount((heights[0] + heights[1]) / 2, current.after().fromFirst());
        paintCount((heights[1] + heights[2]) / 2, current.after().fromSecond());
        List<Plan> before = strips.stream()
                .map(strip -> Plan.ofJobNumbers(shop, strip.before().order()))
                .toList();
        List<Plan> after = strips.stream()
                .map(strip -> Plan.ofJobNumbers(shop, strip.after().order()))
                .toList();
        int lanes = flow ? 1 : shop.machineCount();
        double pitch = (board.width() - NAMES)
                / (IntStream.range(0, lanes).map(after.get(0)::lengthOn).sum() + 0.6 * (lanes - 1));
        double left = board.left() + NAMES;
        for (int machine = 0; machine < lanes; left += (after.get(0).lengthOn(machine++) + 0.6) * pitch) {
            int lane = machine;
            double origin = left + pitch / 2;
            List<Link> links = after.get(0)
                    .operationsOn(lane)
                    .mapToObj(operation -> new Link(
                            shop.jobOf(operation),
                            moved >= 0 && (flow ? shop.jobOf(operation) == shop.jobOf(moved) : operation == moved),
                            placesOf(operation, lane, before, origin, pitch),
                            placesOf(operation, lane, after, origin, pitch)))
                    .sorted(Comparator.comparing(Link::moved))
                    .toList();
            if (!flow) {
                board.within(left, board.top(), left + links.size() * pitch, board.top() + 18)
                        .label(
                                Lettering.LABEL,
                                board.theme().ink,
                                shop.machines().get(lane).name());
            }
            paintLane(links, heights, pitch);
        }
    }

    private static List<Double> placesOf(int operation, int lane, List<Plan> plans, double origin, double pitch) {
        return plans.stream()
                .map(plan -> origin + pitch * plan.placeOf(lane, operation))
                .toList();
    }

    /** One job, and where it stands across in each strip. */
    private record Link(int job, boolean moved, List<Double> before, List<Double> after) {
        double at(Board board, int row) {
            return board.between(before.get(row), after.get(row));
        }
    }

    private void paintCount(double y, long crossings) {
        board.around(board.left() + NAMES / 2, y, NAMES, 24)
                .line(Counts.of(crossings, "crossing"), Lettering.STRONG, Pen.Align.LEFT, board.theme().accent);
    }

    private void paintLane(List<Link> links, double[] heights, double pitch) {
        Theme theme = board.theme();
        for (int row = 0; row < 2; row++) {
            double top = heights[row] + CHIP_HEIGHT / 2;
            double bottom = heights[row + 1] - CHIP_HEIGHT / 2;
            for (Link link : links) {
                board.pen()
                        .outline(
                                new Line2D.Double(link.at(board, row), top, link.at(board, row + 1), bottom),
                                link.moved() ? 4 : Math.min(2.5, pitch / 4),
                                link.moved() ? theme.ink : Theme.mix(theme.swatch(link.job()), theme.ink, 0.18));
            }
            if (links.size() <= MOST_JOBS_WITH_DOTS && pitch > 14) {
                paintCrossings(links, row, top, bottom);
            }
        }
        for (Link link : links) {
            for (int row = 0; row < heights.length; row++) {
                Board chip = board.around(link.at(board, row), heights[row], Math.min(64, 0.92 * pitch), CHIP_HEIGHT);
                chip.chip(shop, link.job());
                if (link.moved() && row == 1) {
                    chip.border(3, theme.ink);
                }
            }
        }
    }

    /** A dot at each, with their number where several fall on one point. They have no size until the links are at rest. */
    private void paintCrossings(List<Link> links, int row, double top, double bottom) {
        Map<Point2D, Integer> crossings = new LinkedHashMap<>();
        for (int one = 0; one < links.size(); one++) {
            List<Double> own = links.get(one).after();
            for (Link other : links.subList(0, one)) {
                double above = own.get(row) - other.after().get(row);
                double below = own.get(row + 1) - other.after().get(row + 1);
                if (above * below < 0) {
                    double share = above / (above - below);
                    Point2D at = new Point2D.Double(
                            own.get(row) + share * (own.get(row + 1) - own.get(row)), top + share * (bottom - top));
                    crossings.merge(
                            crossings.keySet().stream()
                                    .filter(near -> near.distance(at) < 2)
                                    .findFirst()
                                    .orElse(at),
                            1,
                            Integer::sum);
                }
            }
        }
        float size = board.phase() == 1 ? 1 : 0.01f;
        crossings.entrySet().stream().sorted(Map.Entry.comparingByValue()).forEach(crossing -> {
            Point2D at = crossing.getKey();
            board.pen()
                    .fill(
                            Shapes.circle(at.getX(), at.getY(), size * (crossing.getValue() == 1 ? 3.5 : 8)),
                            board.theme().accent);
            if (crossing.getValue() > 1) {
                board.pen()
                        .text(
                                crossing.getValue().toString(),
                                Lettering.LABEL.deriveFont(size * 13),
                                at.getX(),
                                at.getY(),
                                Pen.Align.CENTRE,
                                board.theme().paper);
            }
        });
    }
}
