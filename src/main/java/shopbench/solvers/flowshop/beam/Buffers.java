package shopbench.solvers.flowshop.beam;

/**
 * What a {@link Forecast} makes of the shape of a side's ends. A machine's <i>buffer</i> is how much later it ends than
 * the machine before it, and the next job leaves it idle only if that runs out. Buffers count up to a cap, singly and in
 * neighbouring pairs, so even ones are worth more than a few large ones.
 *
 * @param worth what a tick of a buffer takes off the forecast
 */
record Buffers(int cap, float worth, int pairCap, float pairWorth) {
    /**
     * @param spread the unit of the caps
     * @param weight what the buffers are worth if all grow by a tick; {@code pairWeight} likewise
     */
    static Buffers of(double spread, int machines, double cap, double weight, double pairCap, double pairWeight) {
        return new Buffers((int) (spread * cap), (float) (weight / machines), (int) (spread * pairCap), (float)
                (pairWeight / machines));
    }

    float worthOf(int[] ends) {
        int singles = 0;
        int pairs = 0;
        for (int step = 1; step < ends.length; step++) {
            singles += Math.min(ends[step] - ends[step - 1], cap);
            pairs += Math.min(ends[step] - ends[Math.max(0, step - 2)], pairCap);
        }
        return singles * worth + pairs * pairWorth;
    }
}
