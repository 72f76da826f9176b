package shopbench.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static shopbench.learn.Films.film;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import shopbench.Shops;
import shopbench.lab.Yardstick;
import shopbench.learn.Films;
import shopbench.learn.Lessons;
import shopbench.learn.film.Film;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Take;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.StopSignal;

class ChallengeLessonTest {
    private static final Lesson LESSON = Lessons.find("challenge");

    private static Set<List<Integer>> afterOneMoreDrag(Set<List<Integer>> orders) {
        Set<List<Integer>> reached = new HashSet<>();
        for (List<Integer> order : orders) {
            for (int drag = 0; drag < order.size() * order.size(); drag++) {
                List<Integer> next = new ArrayList<>(order);
                next.add(drag / order.size(), next.remove(drag % order.size()));
                reached.add(next);
            }
        }
        return reached;
    }

    @ParameterizedTest
    @CsvSource({"easy,2,1", "easy,2,2", "medium,3,1", "medium,3,2", "hard,4,1"})
    void aPuzzleNeedsItsLevelsDrags(String level, int least, int number) {
        Shop shop = LESSON.example(number, Map.of("level", level));
        long optimum = Shops.optimum(new Problem(shop, Objective.MAKESPAN));
        int drags = 0;
        for (Set<List<Integer>> orders = Set.of(Plan.initial(shop).jobNumbers());
                orders.stream().noneMatch(order -> Films.makespan(shop, order) == optimum);
                drags++) {
            orders = afterOneMoreDrag(orders);
        }
        assertThat(drags)
                .isGreaterThanOrEqualTo(least)
                .isEqualTo(Puzzles.leastDrags(Plan.initial(shop)).orElseThrow());
    }

    @ParameterizedTest
    @EnumSource(ShopKind.class)
    void theHintsReachTheSolversMakespanOnOtherShopsToo(ShopKind kind) {
        int drags = 0;
        for (int seed = 1; seed <= 8; seed++) {
            Shop shop = Shops.random(kind, 5, 3, seed);
            Schedule goal = Yardstick.of(new Problem(shop, Objective.MAKESPAN), new StopSignal())
                    .schedule();
            Schedule own = Schedule.of(Plan.initial(shop));
            // Each of the three machines has ten pairs of jobs.
            for (int pair = 0; pair < 30 && own.makespan() > goal.makespan(); pair++, drags++) {
                own = Drag.towards(own, goal).result();
            }
            assertThat(own.makespan()).isEqualTo(goal.makespan());
        }
        assertThat(drags).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"easy,1", "medium,1", "medium,2", "hard,1"})
    void theHintsLeadToTheOptimumInTheFewestDrags(String level, int number) {
        Shop shop = LESSON.example(number, Map.of("level", level));
        List<Integer> order = new ArrayList<>(Plan.initial(shop).jobNumbers());
        Film film = film(new Take(LESSON, shop, Map.of(), number, order));
        assertThat(film.deeds()).hasSize(5);
        for (int left = Puzzles.leastDrags(Plan.initial(shop)).orElseThrow(); left > 0; left--) {
            Matcher hint = Pattern.compile("Put J(\\d) at place (\\d)")
                    .matcher(film.frame(4).sentence());
            assertThat(hint.find()).isTrue();
            order.remove(Integer.valueOf(hint.group(1)));
            order.add(Integer.parseInt(hint.group(2)) - 1, Integer.valueOf(hint.group(1)));
            film = film(new Take(LESSON, shop, Map.of(), number, order));
        }
        assertThat(film.frame(ChallengeLesson.unaided(film)).sentence())
                .startsWith("You have matched the optimum, " + Shops.optimum(new Problem(shop, Objective.MAKESPAN)));
    }
}
