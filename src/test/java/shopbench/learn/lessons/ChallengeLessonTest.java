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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Shops;
import shopbench.learn.Films;
import shopbench.learn.Lessons;
import shopbench.learn.film.Film;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Take;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Shop;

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

    @Test
    void theHintsLeadToTheOptimum() {
        Shop shop = LESSON.example(2, Map.of());
        List<Integer> order = new ArrayList<>(Plan.initial(shop).jobNumbers());
        Film film = film(new Take(LESSON, shop, Map.of(), 2, order));
        assertThat(film.deeds()).hasSize(5);
        for (int move = 0; move < 15 && film.deeds().size() == 5; move++) {
            Matcher hint = Pattern.compile("Put J(\\d) at place (\\d)")
                    .matcher(film.frame(4).sentence());
            assertThat(hint.find()).isTrue();
            order.remove(Integer.valueOf(hint.group(1)));
            order.add(Integer.parseInt(hint.group(2)) - 1, Integer.valueOf(hint.group(1)));
            film = film(new Take(LESSON, shop, Map.of(), 2, order));
        }
        assertThat(film.frame(ChallengeLesson.UNAIDED).sentence())
                .startsWith("You have matched the optimum, " + Shops.optimum(new Problem(shop, Objective.MAKESPAN)));
    }
}
