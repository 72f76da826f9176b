package shopbench.io;

import java.util.List;

/** Reads the flexible job shop layout: for each job its number of steps, and for each step its machine and time pairs. */
final class FjsReader {
    private FjsReader() {}

    /** Whether the row's counts lead exactly to its end. */
    static boolean fits(Line row) {
        int word = 1;
        for (int steps = row.isWhole(0) ? row.whole(0, "") : -1; steps != 0; steps--) {
            if (steps < 0 || !row.isWhole(word) || row.whole(word, "") == 0) {
                return false;
            }
            word += 1 + 2 * Math.min(row.size(), row.whole(word, ""));
        }
        return word == row.size() && word > 1;
    }

    static void read(List<Line> rows, Routes routes) {
        for (int job = 0; job < rows.size(); job++) {
            Line row = rows.get(job);
            if (!fits(row)) {
                throw row.fault("the counts in this row do not match its " + row.size()
                        + " numbers. It needs the number of steps, and for each step the"
                        + " number of machines and then that many pairs of a machine and a time.");
            }
            for (int word = 1; word < row.size(); ) {
                int options = row.whole(word++, "number of machines");
                routes.add(job, row, row.whole(word, "machine number"), row.time(word + 1));
                for (int option = 1; option < options; option++) {
                    routes.addAlternative(
                            job, row, row.whole(word + 2 * option, "machine number"), row.time(word + 2 * option + 1));
                }
                word += 2 * options;
            }
        }
    }
}
