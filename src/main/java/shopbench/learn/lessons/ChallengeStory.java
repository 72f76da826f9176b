package shopbench.learn.lessons;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import shopbench.chart.Pen;
import shopbench.lab.Yardstick;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Sketch;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Storyboard;
import shopbench.model.CriticalPath;
import shopbench.model.Job;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** The challenge's frames for the viewer's schedule as it stands. */
final class ChallengeStory {
    private static final int MOST_JOBS_LISTED = 10;

    private final Shop shop;
    private final Schedule own;
    private final Yardstick solved;
    private final OptionalInt leastDrags;

    ChallengeStory(Schedule own, Yardstick solved) {
        this.own = own;
        this.solved = solved;
        shop = own.shop();
        leastDrags = Puzzles.leastDrags(own.plan());
    }

    private String time(long ticks) {
        return shop.scale().format(ticks);
    }

    void addTo(Storyboard storyboard) {
        long behind = own.makespan() - solved.schedule().makespan();
        String goal = (solved.optimal() ? "the optimum, " : "the solver's ")
                + time(solved.schedule().makespan());
        storyboard.add(() -> frame(
                1,
                behind <= 0
                        ? "You have " + (behind < 0 ? "beaten " : "matched ") + goal
                                + ". Well done. Try another puzzle, or another level."
                        : "Your makespan is " + time(own.makespan()) + ", which is " + time(behind) + " above " + goal
                                + ". The next step is a hint.",
                Sketch.of(own)));
        if (behind > 0) {
            addHints(storyboard);
        }
        storyboard.add(() -> frame(
                        5,
                        "The solver's schedule has the makespan "
                                + time(solved.schedule().makespan())
                                + (solved.optimal()
                                        ? ", and it has proved that none is shorter."
                                        : ". It has not proved that none is shorter."),
                        Sketch.sliding(own, solved.schedule(), operation -> Sketch.Kind.PLAIN))
                .moving());
    }

    private void addHints(Storyboard storyboard) {
        CriticalPath.Block longest = Collections.max(
                CriticalPath.of(own).blocks(),
                Comparator.comparingLong(block -> block.operations().stream()
                        .mapToLong(operation -> own.end(operation) - own.start(operation))
                        .sum()));
        Drag drag = Drag.towards(own, solved.schedule());
        String goal = solved.optimal() ? "the optimum" : "the solver's schedule";
        long gain = own.makespan() - drag.result().makespan();
        storyboard.add(() -> frame(
                2,
                "Only a change to the framed path can help. Its longest block is on "
                        + shop.machines().get(longest.machine()).name() + ", with "
                        + shop.nameJobs(
                                longest.operations().stream().map(shop::jobOf).toList(), 6) + ".",
                Sketch.ofCriticalPath(own)));
        storyboard.add(() -> frame(
                3,
                gain > 0
                        ? "Moving " + drag.subject() + " can gain " + time(gain) + "."
                        : "The next drag on the way to " + goal + " gains nothing. Move " + drag.subject()
                                + " even so.",
                Sketch.ofCriticalPath(own)));
        storyboard.add(() -> frame(
                4,
                "Put " + drag.subject() + " at place " + (drag.place() + 1) + ". That gives "
                        + time(drag.result().makespan())
                        + (gain > 0 ? "." : ", and is a step towards " + goal + "."),
                Sketch.ofCriticalPath(own)));
    }

    private Frame frame(int lit, String sentence, Sketch sketch) {
        return new Frame(lit, sentence, board -> {
            sketch.paint(board.rows(0, ChallengeLesson.CHART), own.makespan());
            Board below = board.rows(ChallengeLesson.CHART, 1);
            paintTimes(below.columns(0, 0.5));
            Board scores = below.columns(0.5, 1);
            paintScore(scores.columns(0, 0.345), "Your makespan", time(own.makespan()));
            paintScore(
                    scores.columns(0.33, 0.67),
                    solved.optimal() ? "The optimum" : "The solver's",
                    time(solved.schedule().makespan()));
            leastDrags.ifPresent(
                    drags -> paintScore(scores.columns(0.655, 1), "Fewest drags to it", String.valueOf(drags)));
        });
    }

    private static void paintScore(Board tile, String name, String value) {
        tile.panel(tile.theme().band);
        tile.rows(0.08, 0.4).line(name, Lettering.STRONG, Pen.Align.CENTRE, tile.theme().ink);
        tile.rows(0.3, 0.85).line(value, Lettering.HEADLINE.deriveFont(44f), Pen.Align.CENTRE, tile.theme().accent);
    }

    private void paintTimes(Board board) {
        List<Job> jobs = shop.jobs().subList(0, Math.min(shop.jobCount(), MOST_JOBS_LISTED));
        int steps = jobs.stream().mapToInt(job -> job.route().size()).max().orElse(0);
        double pitch = (board.width() - 90) / jobs.size();
        double height = Math.max(18, board.height() / (steps + 1));
        for (int row = 0; row <= steps && (row + 1) * height <= board.height() + 1; row++) {
            Board line = board.band(row * height, height - 2);
            line.line(
                    row == 0
                            ? jobs.size() < shop.jobCount() || (steps + 1) * height > board.height() + 1
                                    ? "A sample"
                                    : "Times"
                            : shop.kind().isFlowShop()
                                    ? shop.machines().get(row - 1).name()
                                    : "Step " + row,
                    Lettering.STRONG,
                    Pen.Align.LEFT,
                    board.theme().ink);
            for (int job = 0; job < jobs.size(); job++) {
                Board cell = line.trimmed(90 + job * pitch, 0, line.width() - 90 - (job + 1) * pitch + 4, 0);
                if (row == 0) {
                    cell.chip(shop, job);
                } else if (row <= jobs.get(job).route().size()) {
                    cell.panel(board.theme().band);
                    cell.label(
                            Lettering.TEXT,
                            board.theme().ink,
                            time(jobs.get(job).route().get(row - 1).shortestDuration()));
                }
            }
        }
    }
}
