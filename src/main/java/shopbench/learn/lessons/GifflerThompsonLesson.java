package shopbench.learn.lessons;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.drawing.Sketch;
import shopbench.learn.film.Film;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Prediction;
import shopbench.learn.film.Storyboard;
import shopbench.learn.film.Tally;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Recorder;
import shopbench.learn.recording.Take;
import shopbench.learn.recording.Trials;
import shopbench.model.Counts;
import shopbench.model.CriticalPath;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.Parameter;
import shopbench.solvers.dispatch.RemainingWork;
import shopbench.solvers.dispatch.Rule;
import shopbench.solvers.jobshop.active.GifflerThompsonSolver;

/** The GT algorithm's conflict sets, on the disjunctive graph. */
public final class GifflerThompsonLesson implements Lesson {
    @Override
    public String id() {
        return "giffler-thompson";
    }

    @Override
    public String title() {
        return "Giffler–Thompson";
    }

    @Override
    public String solver() {
        return id();
    }

    @Override
    public Shop example() {
        return Examples.jobShop(4, 4, 7);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return solverParameters("rule");
    }

    @Override
    public boolean heeds(String key, Map<String, String> settings, boolean onTheExample) {
        return !key.equals(Take.SEED) || "random".equals(settings.get("rule"));
    }

    @Override
    public Film record(Recorder recorder) {
        Recorder.Recording recording = recorder.record(1);
        String rule = recorder.text("rule");
        UnaryOperator<String> names = key -> script().choices().getOrDefault(key, key);
        Story story = new Story(
                recorder.shop(),
                recording.all(GifflerThompsonSolver.ConflictSet.class),
                Rule.valueOf(rule.toUpperCase(Locale.ROOT).replace('-', '_')),
                names.apply(rule),
                recording.result().schedule());
        Storyboard storyboard = recorder.storyboard();
        IntStream.range(0, story.sets().size()).forEach(index -> {
            storyboard.add(() -> story.conflict(index));
            storyboard.add(() -> story.choice(index));
        });
        if (!recording.cut()) {
            storyboard.add(story::finish);
        }
        String rival = rule.equals("lwkr") ? "mwkr" : "lwkr";
        return storyboard.close(
                () -> new Trials(recorder)
                        .tally(
                                Tally.Contest.between(
                                        "Does it matter who wins the conflicts?",
                                        "“" + names.apply(rule) + "”",
                                        "“" + names.apply(rival) + "”"),
                                4.0 * recorder.shop().jobCount(),
                                trial -> trial.makespan(solver(), 1, Map.of("rule", rival))
                                        - trial.makespan(solver(), 1, Map.of())),
                (recorder.shop().jobCount() > GraphPainter.MOST_JOBS
                                ? "The graph shows the first " + GraphPainter.MOST_JOBS + " jobs. "
                                : "")
                        + recording.remark());
    }

    private record Story(
            Shop shop, List<GifflerThompsonSolver.ConflictSet> sets, Rule rule, String ruleName, Schedule result) {
        private int operationOf(GifflerThompsonSolver.Member member) {
            return shop.firstOperation(member.job() - 1) + member.step() - 1;
        }

        private List<GifflerThompsonSolver.Member> chosen(int count) {
            return sets.stream()
                    .limit(count)
                    .map(set -> set.members().get(set.chosen()))
                    .toList();
        }

        private Sketch.Bar bar(GifflerThompsonSolver.Member member, Sketch.Kind kind) {
            return new Sketch.Bar(
                    shop.usualMachine(operationOf(member)), member.start(), member.end(), member.job() - 1, kind);
        }

        Frame conflict(int index) {
            List<GifflerThompsonSolver.Member> members = sets.get(index).members();
            GifflerThompsonSolver.Member first =
                    Collections.min(members, Comparator.comparingInt(GifflerThompsonSolver.Member::end));
            List<Integer> others = members.stream()
                    .filter(member -> !member.equals(first))
                    .map(member -> member.job() - 1)
                    .toList();
            Sketch sketch = new Sketch(shop)
                    .flag(first.end(), "earliest end " + shop.scale().format(first.end()));
            chosen(index).forEach(member -> sketch.add(bar(member, Sketch.Kind.PLAIN)));
            members.forEach(member -> sketch.add(bar(member, Sketch.Kind.PROPOSED)));
            return frame(
                    others.isEmpty() ? 1 : 2,
                    shop.describe(operationOf(first)) + " could end first, at "
                            + shop.scale().format(first.end()) + " on " + result.machineName(operationOf(first)) + ". "
                            + (others.isEmpty()
                                    ? "Nothing else could start there before that."
                                    : shop.nameJobs(others, 5)
                                            + " could also start there before that, so they are in conflict."),
                    index,
                    members.stream().map(this::operationOf).toList(),
                    sketch,
                    "In outline: the conflict set, each at its earliest");
        }

        Frame choice(int index) {
            GifflerThompsonSolver.ConflictSet set = sets.get(index);
            GifflerThompsonSolver.Member member = set.members().get(set.chosen());
            Sketch sketch = new Sketch(shop);
            chosen(index + 1)
                    .forEach(each ->
                            sketch.add(bar(each, each.equals(member) ? Sketch.Kind.MARKED : Sketch.Kind.PLAIN)));
            return frame(
                            set.members().size() > 1 ? 3 : 4,
                            (set.members().size() > 1
                                            ? "Of the " + set.members().size() + ", the rule “" + ruleName + "” picks "
                                            : "With no rival, ")
                                    + shop.describe(operationOf(member))
                                    + (set.members().size() > 1 ? reasons(set) + ". It runs" : " runs") + " from "
                                    + shop.scale().format(member.start()) + " to "
                                    + shop.scale().format(member.end()) + ".",
                            index + 1,
                            List.of(),
                            sketch,
                            "The schedule so far")
                    .after(Prediction.among(
                            "Which of those in conflict does the rule “" + ruleName + "” pick?",
                            Phrases.job(shop, member.job()),
                            clearLosers(index).map(each -> Phrases.job(shop, each.job()))));
        }

        /** For the rules that weigh work, such as " (J2 has 14, J3 has 9)". */
        private String reasons(GifflerThompsonSolver.ConflictSet set) {
            RemainingWork work = new RemainingWork(shop);
            return !Set.of(Rule.SPT, Rule.LPT, Rule.LWKR, Rule.MWKR, Rule.MWKR_AFTER)
                                    .contains(rule)
                            || set.members().size() > 5
                    ? ""
                    : set.members().stream()
                            .map(member -> Phrases.job(shop, member.job()) + " has "
                                    + shop.scale()
                                            .format(Math.abs(rule.priority(
                                                    work, operationOf(member), 0, new SplittableRandom(0)))))
                            .collect(Collectors.joining(", ", " (", ")"));
        }

        /** Those that lose by the rule, and not by a tie or by lot. */
        private Stream<GifflerThompsonSolver.Member> clearLosers(int index) {
            GifflerThompsonSolver.ConflictSet set = sets.get(index);
            RemainingWork work = new RemainingWork(shop);
            ToLongFunction<GifflerThompsonSolver.Member> priority = member -> rule.priority(
                    work,
                    operationOf(member),
                    chosen(index).stream()
                            .filter(done -> done.job() == member.job())
                            .mapToLong(GifflerThompsonSolver.Member::end)
                            .max()
                            .orElse(0),
                    new SplittableRandom(0));
            return set.members().stream()
                    .filter(member -> priority.applyAsLong(member)
                            > priority.applyAsLong(set.members().get(set.chosen())));
        }

        private Frame frame(int lit, String sentence, int settled, List<Integer> rivals, Sketch sketch, String title) {
            return new Frame(lit, sentence, board -> paint(board, settled, rivals, List.of(), sketch, title));
        }

        private void paint(
                Board board, int settled, List<Integer> rivals, List<Integer> critical, Sketch sketch, String title) {
            new GraphPainter(
                            board.rows(0, 0.6),
                            shop,
                            chosen(settled).stream().map(this::operationOf).toList(),
                            rivals,
                            critical)
                    .paint();
            sketch.paint(board.rows(0.59, 1).headed(title), result.makespan());
        }

        Frame finish() {
            CriticalPath path = CriticalPath.of(result);
            return new Frame(
                    5,
                    "Every turn is settled. The longest path through the graph has "
                            + Counts.of(path.operations().size(), "operation") + " in "
                            + Counts.of(path.blocks().size(), "block") + ", and its length is the makespan, "
                            + shop.scale().format(result.makespan()) + ".",
                    board -> paint(
                            board,
                            sets.size(),
                            List.of(),
                            path.operations(),
                            Sketch.ofCriticalPath(result),
                            "The same path, with its blocks framed"));
        }
    }
}
