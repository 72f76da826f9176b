package shopbench.learn.drawing;

import java.awt.geom.Point2D;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;

/** Small signs, so that no meaning rests on a colour alone. */
public final class Signs {
    private Signs() {}

    public static void cross(Board board, double x, double y, double radius, int colour) {
        board.pen().line(x - radius, y - radius, x + radius, y + radius, 2, colour);
        board.pen().line(x - radius, y + radius, x + radius, y - radius, 2, colour);
    }

    public static void tick(Board board, double x, double y, double radius, int colour) {
        board.pen().line(x - radius, y, x - 0.3 * radius, y + 0.7 * radius, 2.4, colour);
        board.pen().line(x - 0.3 * radius, y + 0.7 * radius, x + radius, y - 0.8 * radius, 2.4, colour);
    }

    public static void star(Board board, double x, double y, double radius) {
        board.pen().fill(Shapes.star(x, y, radius + 2.5), board.theme().paper);
        board.pen().fill(Shapes.star(x, y, radius), board.theme().better);
    }

    /** It stops {@code gap} short of both ends. */
    public static void arrow(Board board, Point2D from, Point2D to, double gap, double thickness, int colour) {
        double length = Math.max(1e-9, from.distance(to));
        double dx = (to.getX() - from.getX()) / length;
        double dy = (to.getY() - from.getY()) / length;
        double x = to.getX() - gap * dx;
        double y = to.getY() - gap * dy;
        double head = 7 + 1.5 * thickness;
        board.pen()
                .line(from.getX() + gap * dx, from.getY() + gap * dy, x - head * dx, y - head * dy, thickness, colour);
        board.pen()
                .fill(
                        Shapes.polygon(
                                x,
                                y,
                                x - head * (dx - 0.5 * dy),
                                y - head * (dy + 0.5 * dx),
                                x - head * (dx + 0.5 * dy),
                                y - head * (dy - 0.5 * dx)),
                        colour);
    }

    /** A label on a dark plate at the height {@code y}, with a line that ends {@code clearance} short of the point. */
    public static void callout(Board board, Point2D at, double clearance, double y, String text) {
        double width = Pen.widthOf(text, Lettering.LABEL) + 16;
        double x = Math.max(board.left() + width / 2, Math.min(board.right() - width / 2, at.getX()));
        board.pen()
                .line(
                        at.getX(),
                        at.getY() + Math.signum(y - at.getY()) * clearance,
                        at.getX(),
                        y,
                        2,
                        board.theme().ink);
        Board plate = board.around(x, y, width, 24);
        plate.panel(board.theme().ink);
        plate.line(text, Lettering.LABEL, Pen.Align.CENTRE, board.theme().paper);
    }
}
