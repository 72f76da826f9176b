package shopbench.learn.film;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import shopbench.chart.Pen;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Shop;

/** The frame that says which of a shop's own names each short one stands for. */
public record NameKey(Shop own, Shop shown) {
    private static final double ROW = 40;
    private static final double CHIP = 56;
    private static final double NARROWEST_COLUMN = 270;

    public Frame frame() {
        return new Frame(
                0,
                "This shop's names are too long for the pictures, so the lesson numbers them in the shop's own order.",
                this::paint);
    }

    private void paint(Board board) {
        board.band(0, 40).line("Short names", Lettering.HEADLINE, Pen.Align.LEFT, board.theme().ink);
        Board body = board.trimmed(0, 58, 0, 0);
        boolean jobs = !own.jobs().equals(shown.jobs());
        boolean machines = !own.machines().equals(shown.machines());
        double split = !jobs ? 0 : machines ? 0.7 : 1;
        if (jobs) {
            paintList(
                    body.columns(0, split),
                    own.jobs().stream().map(Job::name).toList(),
                    (chip, job) -> chip.chip(job, shown.jobs().get(job).name()));
        }
        if (machines) {
            paintList(
                    body.columns(split, 1),
                    own.machines().stream().map(Machine::name).toList(),
                    (chip, machine) -> {
                        chip.panel(chip.theme().band);
                        chip.label(
                                Lettering.STRONG,
                                chip.theme().ink,
                                shown.machines().get(machine).name());
                    });
        }
    }

    private static void paintList(Board board, List<String> names, ObjIntConsumer<Board> paintChip) {
        int rows = Math.max(1, (int) (board.height() / ROW));
        int columns = Math.max(1, Math.min((names.size() + rows - 1) / rows, (int) (board.width() / NARROWEST_COLUMN)));
        int listed = names.size() <= rows * columns ? names.size() : rows * columns - 1;
        IntFunction<Board> cell = index -> {
            int column = index / rows;
            return board.columns((double) column / columns, (column + 1.0) / columns)
                    .band(index % rows * ROW, ROW - 8);
        };
        int ink = board.theme().ink;
        for (int index = 0; index < listed; index++) {
            Board line = cell.apply(index);
            paintChip.accept(line.trimmed(0, 0, line.width() - CHIP, 0), index);
            line.trimmed(CHIP + 12, 0, 0, 0).line(names.get(index), Lettering.SPEECH, Pen.Align.LEFT, ink);
        }
        if (listed < names.size()) {
            cell.apply(listed).line("… " + (names.size() - listed) + " more", Lettering.SPEECH, Pen.Align.LEFT, ink);
        }
    }
}
