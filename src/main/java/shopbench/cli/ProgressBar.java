package shopbench.cli;

import java.io.PrintWriter;

/** Shows how many runs are done: redrawn in place on a terminal, and else a line for each twentieth. */
final class ProgressBar {
    private static final int WIDTH = 20;

    private final PrintWriter err;
    private final int total;
    private final boolean inPlace;
    private int done;
    private int drawn = -1;

    ProgressBar(PrintWriter err, int done, int total, boolean inPlace) {
        this.err = err;
        this.done = done;
        this.total = total;
        this.inPlace = inPlace;
    }

    void advance() {
        done++;
        draw();
    }

    void draw() {
        int filled = total == 0 ? WIDTH : (int) ((long) WIDTH * done / total);
        String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + " of " + total + " runs";
        if (inPlace) {
            err.print("\r" + bar);
        } else if (filled != drawn) {
            err.println(bar);
        }
        drawn = filled;
        err.flush();
    }

    void finish() {
        if (inPlace) {
            err.println();
        }
    }
}
