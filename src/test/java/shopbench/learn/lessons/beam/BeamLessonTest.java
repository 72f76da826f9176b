package shopbench.learn.lessons.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static shopbench.learn.Films.byDefault;
import static shopbench.learn.Films.film;
import static shopbench.learn.Films.frames;
import static shopbench.learn.Films.makespan;
import static shopbench.learn.Films.record;
import static shopbench.learn.Films.texts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Shops;
import shopbench.lab.Yardstick;
import shopbench.learn.Films;
import shopbench.learn.Lessons;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.film.Moment;
import shopbench.learn.lessons.Examples;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.search.StopSignal;
import shopbench.solvers.flowshop.beam.BeamLevel;

class BeamLessonTest {
    @ParameterizedTest
    @CsvSource({"g1,both", "g2,both", "g3,both", "g4,both", "gap,both", "g1,forward", "g3,forward", "g4,forward"})
    void theBeamKeepsTheBestByItsGuideAndPrunesByTheBound(String guide, String branching) {
        Shop shop = Shops.uniformFlowShop(9, 5, 4);
        List<BeamTree> passes = BeamTree.allIn(record("beam", shop, Map.of("guide", guide, "branching", branching), 4)
                .events());

        assertThat(passes).extracting(pass -> pass.width).containsExactly(1, 2, 4, 8);
        for (BeamTree pass : passes) {
            for (BeamLevel level : pass.levels) {
                Function<BeamLevel.Fate, List<BeamLevel.Child>> with = fate -> level.children().stream()
                        .filter(child -> child.fate() == fate)
                        .toList();
                double worstKept = with.apply(BeamLevel.Fate.KEPT).stream()
                        .mapToDouble(BeamLevel.Child::guide)
                        .max()
                        .orElse(0);
                assertThat(with.apply(BeamLevel.Fate.KEPT))
                        .hasSize(Math.min(pass.width, level.kept() + level.dropped()));
                assertThat(level.children()).hasSize(level.forks().size() * (shop.jobCount() - level.depth() + 1));
                assertThat(with.apply(BeamLevel.Fate.DROPPED)).allMatch(child -> child.guide() >= worstKept);
                assertThat(level.children())
                        .allMatch(child -> (child.fate() == BeamLevel.Fate.PRUNED) == (child.bound() >= pass.toBeat));
            }
        }
    }

    @Test
    void aWholeOrderInTheBeamHasItsMakespanForItsBound() {
        Shop shop = Lessons.find("beam").example();
        List<BeamTree.Twig> leaves = BeamTree.allIn(record("beam", 3).events()).stream()
                .flatMap(pass -> pass.twigs(shop.jobCount()).stream())
                .toList();

        assertThat(leaves).hasSizeGreaterThan(3).allSatisfy(leaf -> {
            List<Integer> order = new ArrayList<>(leaf.front());
            leaf.back().forEach(job -> order.add(leaf.front().size(), job));
            assertThat(leaf.child().bound()).isEqualTo(makespan(shop, order));
        });
    }

    @ParameterizedTest
    @CsvSource({"g1,both", "g2,both", "g3,both", "g4,both", "gap,both", "g3,forward", "g4,forward", "gap,forward"})
    void whatIsDrawnAddsUpToTheSolversBoundAndGuide(String guide, String branching) {
        Shop shop = Shops.uniformFlowShop(8, 5, 4);
        BeamRun run = new BeamRun(
                shop,
                guide,
                branching.equals("both"),
                BeamTree.allIn(record("beam", shop, Map.of("guide", guide, "branching", branching), 3)
                        .events()));
        for (BeamTree tree : run.passes()) {
            for (BeamTree.Twig twig : IntStream.rangeClosed(1, tree.levels.size())
                    .mapToObj(tree::twigs)
                    .flatMap(List::stream)
                    .toList()) {
                assertThat(Bound.of(run, twig).deciding().total())
                        .isEqualTo(twig.child().bound());
                if (twig.child().fate() != BeamLevel.Fate.PRUNED) {
                    double alpha = twig.depth() / 8.0;
                    double idle = twig.child().idle()
                            * switch (guide) {
                                case "g3" -> (1 - alpha) * twig.depth() / 5;
                                case "g4" ->
                                    (1 - alpha) * (run.bothWays() ? twig.child().bound() : 1);
                                case "gap" ->
                                    tree.toBeat == Long.MAX_VALUE
                                            ? 0
                                            : 1 - (double) twig.child().bound() / tree.toBeat;
                                default -> 1;
                            };
                    assertThat(GuideTerms.of(run, tree, twig).idle())
                            .isCloseTo(idle, within(1e-4 * twig.child().guide()));
                }
            }
        }
    }

    @Test
    void theBoundsShareOfTheGuideGrowsWithDepth() {
        Shop shop = Lessons.find("beam").example();
        BeamRun run =
                new BeamRun(shop, "g4", true, BeamTree.allIn(record("beam", 1).events()));
        assertThat(IntStream.rangeClosed(1, shop.jobCount())
                        .mapToObj(depth -> GuideTerms.of(
                                        run, run.tree(0), run.tree(0).best(depth))
                                .boundShare())
                        .toList())
                .isSorted()
                .endsWith(1.0)
                .first()
                .matches(share -> share < 0.1);
    }

    @Test
    void withDecimalTimesItSaysWhatTheGuidesCountIn() {
        Shop example = Lessons.find("beam").example();
        Shop shop = new Shop("", example.kind(), example.jobs(), example.machines(), new TimeScale(100));

        assertThat(Films.texts(Films.film("beam", shop, Map.of()), Moment.at(1)))
                .contains("Guides count in steps of 0.01.");
        assertThat(Films.byDefault("beam").remark()).isEmpty();
    }

    @Test
    void theNodesCarryTheirGuides() {
        List<String> written = texts(byDefault("beam"), Moment.at(1));
        assertThat(BeamTree.allIn(record("beam", 1).events()).get(0).twigs(1))
                .hasSize(7)
                .allMatch(twig -> written.contains("J" + twig.child().job() + "… "
                        + Phrases.tenths(twig.child().guide())));
    }

    @Test
    void aPassThatReachesAnotherOptimumSaysSo() {
        Set<Boolean> seen = new HashSet<>();
        for (int seed = 1; seed <= 12; seed++) {
            Shop shop = Examples.flowShop(6, 3, seed);
            Schedule starred = Yardstick.of(new Problem(shop, Objective.MAKESPAN), new StopSignal())
                    .schedule();
            Optional<BeamTree> first = BeamTree.allIn(
                            record("beam", shop, Map.of("guide", "g1"), 5).events())
                    .stream()
                    .filter(pass -> pass.end.orElseThrow().best() == starred.makespan())
                    .findFirst();
            boolean other = first.isPresent()
                    && first.get().twigs(6).stream()
                            .noneMatch(leaf ->
                                    leaf.isKept() && leaf.leadsTo(starred.plan().jobNumbers()));
            assertThat(frames(film("beam", shop, Map.of("guide", "g1"))).stream()
                            .anyMatch(frame -> frame.sentence().contains("another optimum")))
                    .isEqualTo(other);
            seen.add(other);
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void theStarStaysJustWhenItsQuestionSaysSo() {
        assertThat(frames(byDefault("beam")))
                .filteredOn(frame -> frame.prediction()
                        .filter(asked -> asked.question().contains("starred"))
                        .isPresent())
                .allMatch(frame -> frame.sentence().contains("falls out")
                        == (frame.prediction().orElseThrow().answer() == 1))
                .extracting(frame -> frame.prediction().orElseThrow().answer())
                .contains(0, 1);
    }
}
