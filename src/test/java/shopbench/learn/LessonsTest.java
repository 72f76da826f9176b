package shopbench.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shopbench.learn.Films.byDefault;
import static shopbench.learn.Films.film;
import static shopbench.learn.Films.frames;
import static shopbench.learn.Films.marks;
import static shopbench.learn.Films.texts;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Shops;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.learn.film.Film;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Moment;
import shopbench.learn.film.Script;
import shopbench.learn.film.Slide;
import shopbench.learn.film.Tally;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Take;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

class LessonsTest {
    @TempDir
    Path folder;

    private static Take quick(String id, Shop shop, int seed) {
        return new Take(
                Lessons.find(id),
                shop,
                id.equals("valley") ? Map.of("runs", "12", "steps", "30") : Map.of(),
                seed,
                List.of());
    }

    private static int[] pixels(Film film, Moment moment) {
        BufferedImage image = new BufferedImage(900, 500, BufferedImage.TYPE_INT_ARGB_PRE);
        try (Pen pen = Pen.on(image, 0.75)) {
            new Slide(film, moment, Theme.LIGHT).paint(pen);
        }
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    @ParameterizedTest
    @MethodSource("shopbench.learn.Films#ids")
    void aSavedLessonOpensOnTheSamePicture(String id) {
        Take take = quick(id, Lessons.find(id).example(), 3);
        Film film = film(take);
        Moment moment = Moment.at(film.length() / 2).selecting(1);
        new Bookmark(take, moment).write(folder.resolve("a.lesson"));
        Bookmark opened = Bookmark.read(folder.resolve("a.lesson"));

        Film again = film(opened.take());
        assertThat(Arrays.mismatch(pixels(again, opened.momentIn(again)), pixels(film, moment)))
                .isEqualTo(-1);
        assertThat(Arrays.mismatch(pixels(film, Moment.at(1)), pixels(film, moment)))
                .isNotNegative();
    }

    @ParameterizedTest
    @MethodSource("shopbench.learn.Films#ids")
    void anyShopPlaysOrIsRefusedInWords(String id) {
        int played = 0;
        for (int seed = 0; seed < 9; seed++) {
            Take take = quick(id, Shops.random(List.of(ShopKind.values()).get(seed % 3), 7, 4, seed), seed);
            try {
                Film film = film(take);
                for (int step = 0; step < film.length(); step++) {
                    assertThat(film.frame(step).lit())
                            .isBetween(
                                    step == 0 || step == film.length() - 1 ? 0 : 1,
                                    film.script().steps().size());
                    assertThat(film.frame(step).sentence()).endsWith(".").doesNotContain("NaN", "Infinity");
                }
                Stream.of(1, film.length() / 2, film.length() - 3, film.length() - 2, film.length() - 1)
                        .forEach(step ->
                                assertThat(marks(film, Moment.at(step))).noneMatch(mark -> mark.contains("NaN")));
                played++;
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageEndingWith("Use the lesson's example.");
            }
        }
        assertThat(played).isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\":2,\"lesson\"|\"format\":3,\"lesson\"|newer Shopbench",
                "\"lesson\":\"beam\"|\"lesson\":\"other\"|no lesson 'other'",
                "\"passes\":\"5\"|\"passes\":\"50\"|1 to 7",
                "\"step\":0|\"step\":\"x\"|damaged",
                "\"order\":[]|\"order\":[9,9]|job"
            })
    void aBadLessonIsRefusedWithItsCause(String good, String bad, String cause) throws IOException {
        Path file = folder.resolve("a.lesson");
        new Bookmark(Films.usualTake("beam"), Moment.at(0)).write(file);
        Files.writeString(file, Files.readString(file).replace(good, bad));

        assertThatThrownBy(() -> Bookmark.read(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    /** The release wrote these files. It told of the same moments, except in the job shop, whose walk has been corrected. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format-1|J3 takes place 2, with makespan 32.",
                "format-1-beam|g4: Level 3: 4 nodes gave 20 children, and the bound shows that 13 cannot beat 50.",
                "format-1-msxf-flow|Move 3: the critical blocks offer 21 neighbours. At the top is “J2 to place 2”, which adds 8 crossings",
                "format-1-msxf-job|Move ",
                "format-1-challenge|Put J3 at place 5. That gives 51."
            })
    void aLessonOfFormat1GoesOnOpening(String name, String sentence) throws URISyntaxException {
        Bookmark bookmark = Bookmark.read(
                Path.of(getClass().getResource("/" + name + ".lesson").toURI()));
        Film film = film(bookmark.take());
        assertThat(film.frame(bookmark.momentIn(film).step()).sentence()).startsWith(sentence);
    }

    @ParameterizedTest
    @MethodSource("shopbench.learn.Films#ids")
    void aLessonOpensWithItsQuestionAndTermsAndClosesWithATypicalRunAmongMany(String id) {
        Film film = byDefault(id);
        assertThat(film.script().question()).endsWith("?");
        assertThat(texts(film, Moment.at(0)))
                .contains(film.script().question(), film.script().terms().get(0).name());
        assertThat(texts(film, Moment.at(film.length() - 1)))
                .contains(
                        film.tally().contest().question(),
                        String.valueOf(film.tally().ties()));
        assertThat(film.tally().leads()).hasSizeGreaterThanOrEqualTo(30);
        assertThat(film.tally().isTypical()).isTrue();
        assertThat(frames(film)).anyMatch(frame -> frame.prediction().isPresent());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beam",
                "msxf-flow",
                "msxf-job",
                "msmf-flow",
                "msmf-job",
                "valley",
                "neh",
                "giffler-thompson",
                "tabu"
            })
    void theExampleAndItsTallySideWithThePaper(String id) {
        Tally tally = byDefault(id).tally();
        assertThat(tally.own().orElseThrow()).isPositive();
        assertThat(tally.wins()).isGreaterThan(tally.losses());
        assertThat(tally.pValue()).isLessThan(0.05);
    }

    @Test
    void aRunAtTheEdgeOfItsTallyIsNotCalledTypical() {
        DoubleFunction<Tally> with = own -> new Tally(
                Tally.Contest.between("?", "a", "b"),
                "trials",
                List.of(-1.0, 0.0, 1.0, 2.0, 3.0),
                OptionalDouble.of(own),
                1,
                "");
        assertThat(DoubleStream.of(-1, 1, 3).mapToObj(with).map(Tally::isTypical))
                .containsExactly(false, true, false);
    }

    @ParameterizedTest
    @MethodSource("shopbench.learn.Films#ids")
    void noWordsAreCutShortAndWhatMovesKeepsItsStrokes(String id) {
        Film film = byDefault(id);
        for (int step = 0; step < film.length(); step++) {
            Moment moment = Moment.at(step);
            assertThat(Stream.of(moment, moment.guessing(Moment.ASKED), moment.guessing(0))
                            .flatMap(shown -> texts(film, shown).stream()))
                    .as("step %d", step)
                    .noneMatch(text -> text.length() > 6 && text.matches(".*\\S…"));
            List<String> atRest = marks(film, moment);
            assertThat(Stream.of(0.0, 0.5)
                            .map(phase -> marks(film, moment.atPhase(phase)).size()))
                    .as("step %d", step)
                    .containsOnly(atRest.size());
        }
    }

    @ParameterizedTest
    @MethodSource("shopbench.learn.Films#ids")
    void settingsHavePlainNamesAndASeedOnlyWhereItMatters(String id) {
        Lesson lesson = Lessons.find(id);
        Script script = lesson.script();
        assertThat(lesson.parameters()).allSatisfy(parameter -> {
            assertThat(script.settings()).containsKey(parameter.key());
            assertThat(script.choices().keySet()).containsAll(parameter.choices());
        });
        Stream<List<String>> stories = IntStream.of(1, 2)
                .mapToObj(seed -> frames(film(quick(id, lesson.example(seed, Map.of()), seed))).stream()
                        .map(Frame::sentence)
                        .toList());
        assertThat(stories.distinct()).hasSize(lesson.heeds(Take.SEED, Map.of(), true) ? 2 : 1);
    }
}
