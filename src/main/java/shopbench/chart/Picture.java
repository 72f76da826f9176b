package shopbench.chart;

/** A drawing of a fixed size, in points. */
public interface Picture {
    int width();

    int height();

    void paint(Pen pen);
}
