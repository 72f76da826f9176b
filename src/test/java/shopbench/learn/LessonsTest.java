package shopbench.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import shopbench.Shops;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.StopSignal;

class LessonsTest {
    @TempDir
    Path folder;

    static Stream<String> ids() {
        return Lessons.all().stream().map(Lesson::id);
    }

    private static Film film(Take take) {
        return take.record(new StopSignal(), share -> {});
    }

    private static Take quick(String id, Shop shop, int seed) {
        return new Take(
                Lessons.find(id),
                shop,
                id.equals("valley") ? Map.of("runs", "12", "steps", "30") : Map.of(),
                seed,
                List.of());
    }

    private static int[] pixels(Take take, Film film, int step, int selected) {
        BufferedImage image = new BufferedImage(900, 500, BufferedImage.TYPE_INT_ARGB_PRE);
        try (Pen pen = Pen.on(image, 1)) {
            new Slide(take, film, step, selected, Theme.LIGHT, 900, 500).paint(pen);
        }
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aSavedLessonOpensOnTheSamePicture(String id) {
        Take take = quick(id, Lessons.find(id).example(), 3);
        Film film = film(take);
        int step = film.length() / 2;
        new Bookmark(take, step, 1).write(folder.resolve("a.lesson"));
        Bookmark opened = Bookmark.read(folder.resolve("a.lesson"));

        assertThat(Arrays.mismatch(
                        pixels(opened.take(), film(opened.take()), opened.step(), opened.selected()),
                        pixels(take, film, step, 1)))
                .isEqualTo(-1);
        assertThat(Arrays.mismatch(pixels(take, film, 0, 1), pixels(take, film, step, 1)))
                .isNotNegative();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void anyShopPlaysOrIsRefusedInWords(String id) {
        int played = 0;
        for (int seed = 0; seed < 9; seed++) {
            Take take = quick(id, Shops.random(List.of(ShopKind.values()).get(seed % 3), 7, 4, seed), seed);
            try {
                Film film = film(take);
                for (int step = 0; step < film.length(); step++) {
                    assertThat(film.frame(step).lit())
                            .isBetween(1, take.lesson().method().size());
                    assertThat(film.frame(step).sentence()).endsWith(".").doesNotContain("NaN", "Infinity");
                }
                Stream.of(0, film.length() / 2, film.length() - 1)
                        .forEach(step -> pixels(take, film, step, Board.NOTHING));
                played++;
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageEndingWith("Use the lesson's example.");
            }
        }
        assertThat(played).isPositive();
    }

    @Test
    void theHintsLeadToTheOptimum() {
        Lesson lesson = Lessons.find("challenge");
        Shop shop = lesson.example(2);
        List<Integer> order = new ArrayList<>(Plan.initial(shop).jobNumbers());
        Film film = film(new Take(lesson, shop, Map.of(), 2, order));
        assertThat(film.length()).isEqualTo(5);
        for (int move = 0; move < 15 && film.length() == 5; move++) {
            Matcher hint = Pattern.compile("Put J(\\d) at place (\\d)")
                    .matcher(film.frame(3).sentence());
            assertThat(hint.find()).isTrue();
            order.remove(Integer.valueOf(hint.group(1)));
            order.add(Integer.parseInt(hint.group(2)) - 1, Integer.valueOf(hint.group(1)));
            film = film(new Take(lesson, shop, Map.of(), 2, order));
        }

        assertThat(film.frame(0).sentence())
                .startsWith("You have matched the optimum, " + Shops.optimum(new Problem(shop, Objective.MAKESPAN)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\":1,\"lesson\"|\"format\":2,\"lesson\"|newer Shopbench",
                "\"lesson\":\"beam\"|\"lesson\":\"other\"|no lesson 'other'",
                "\"passes\":\"5\"|\"passes\":\"50\"|1 to 7",
                "\"step\":0|\"step\":\"x\"|damaged",
                "\"order\":[]|\"order\":[9,9]|job"
            })
    void aBadLessonIsRefusedWithItsCause(String good, String bad, String cause) throws IOException {
        Path file = folder.resolve("a.lesson");
        new Bookmark(Take.of(Lessons.find("beam")), 0, Board.NOTHING).write(file);
        Files.writeString(file, Files.readString(file).replace(good, bad));

        assertThatThrownBy(() -> Bookmark.read(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aLessonOfFormat1GoesOnOpening() throws URISyntaxException {
        Bookmark bookmark =
                Bookmark.read(Path.of(getClass().getResource("/format-1.lesson").toURI()));

        assertThat(film(bookmark.take()).frame(bookmark.step()).sentence())
                .isEqualTo("J3 takes place 2, with makespan 32.");
    }
}
