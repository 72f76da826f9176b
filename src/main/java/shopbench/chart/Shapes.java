package shopbench.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Small shapes for marks. */
public final class Shapes {
    private Shapes() {}

    /** From x, y, x, y, and so on. */
    public static Shape polygon(double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int index = 2; index < corners.length; index += 2) {
            path.lineTo(corners[index], corners[index + 1]);
        }
        path.closePath();
        return path;
    }

    public static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public static Shape diamond(double x, double y, double radius) {
        return polygon(x - radius, y, x, y - radius, x + radius, y, x, y + radius);
    }

    public static Shape star(double x, double y, double radius) {
        return polygon(IntStream.range(0, 10)
                .boxed()
                .flatMapToDouble(corner -> {
                    double reach = corner % 2 == 0 ? radius : 0.45 * radius;
                    return DoubleStream.of(
                            x + reach * StrictMath.sin(corner * Math.PI / 5),
                            y - reach * StrictMath.cos(corner * Math.PI / 5));
                })
                .toArray());
    }
}
