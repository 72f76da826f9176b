package shopbench.chart;

/** The charts' colours, as RGB numbers. They match the window's light and dark styles. */
public enum Theme {
    LIGHT(0xFFFFFF, 0xF6F8FA, 0xE1E5EA, 0x24292F, 0x57606A, 0x0969DA, 0x1A7F37, 0xBC4C00, 0xCF222E, 0xE4E8ED),
    DARK(0x0D1117, 0x151B23, 0x2A313C, 0xE0E6ED, 0x9AA4AF, 0x58A6FF, 0x56D364, 0xF0883E, 0xFF5C57, 0x252C36);

    /** Paul Tol's "muted" scheme, which stays distinct under the common kinds of colour blindness. */
    private static final int[] HUES = {
        0x88CCEE, 0xCC6677, 0xDDCC77, 0x117733, 0x332288, 0x44AA99, 0x882255, 0x999933, 0xAA4499
    };

    /** Jobs get the hues, then their tints, and then the hues again. */
    static final int SWATCHES = 2 * HUES.length;

    public final int paper;
    public final int band;
    public final int grid;
    public final int ink;
    public final int muted;
    public final int accent;
    public final int better;
    public final int worse;
    public final int late;
    public final int closed;

    Theme(int paper, int band, int grid, int ink, int muted, int accent, int better, int worse, int late, int closed) {
        this.paper = paper;
        this.band = band;
        this.grid = grid;
        this.ink = ink;
        this.muted = muted;
        this.accent = accent;
        this.better = better;
        this.worse = worse;
        this.late = late;
        this.closed = closed;
    }

    /** The colour of a job, or of a machine where the rows are jobs. */
    public int swatch(int index) {
        int hue = HUES[index % HUES.length];
        boolean tint = index % SWATCHES >= HUES.length;
        // The darkest hues would sink into a dark page.
        return mix(hue, 0xFFFFFF, tint ? 0.5 : this == DARK ? 0.14 : 0.06);
    }

    int faded(int colour) {
        return mix(mix(colour, muted, 0.15), paper, 0.55);
    }

    /** Nearly grey, with enough of its hue left to follow a job. */
    int done(int colour) {
        return mix(mix(colour, muted, 0.7), paper, 0.48);
    }

    /** Black or white, whichever reads better on that colour. */
    public static int inkOn(int colour) {
        double brightness = 0.299 * (colour >> 16 & 0xFF) + 0.587 * (colour >> 8 & 0xFF) + 0.114 * (colour & 0xFF);
        return brightness > 128 ? 0x15191E : 0xFFFFFF;
    }

    public static int mix(int colour, int other, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |=
                    (int) Math.round((colour >> shift & 0xFF) * (1 - share) + (other >> shift & 0xFF) * share) << shift;
        }
        return mixed;
    }
}
