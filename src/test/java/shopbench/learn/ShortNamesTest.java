package shopbench.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static shopbench.learn.Films.byDefault;
import static shopbench.learn.Films.film;
import static shopbench.learn.Films.frames;
import static shopbench.learn.Films.texts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.learn.film.Film;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Moment;
import shopbench.learn.lessons.ChallengeLesson;
import shopbench.learn.lessons.Examples;
import shopbench.learn.recording.Take;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Shop;

class ShortNamesTest {
    private static Shop named(Shop shop, IntFunction<String> jobs, IntFunction<String> machines) {
        return new Shop(
                shop.name(),
                shop.kind(),
                IntStream.range(0, shop.jobCount())
                        .mapToObj(job ->
                                Job.of(jobs.apply(job), shop.jobs().get(job).route()))
                        .toList(),
                IntStream.range(0, shop.machineCount())
                        .mapToObj(machine -> new Machine(machines.apply(machine)))
                        .toList(),
                shop.scale());
    }

    private static Shop withLongNames(Shop shop) {
        return named(shop, job -> "Order " + (4100 + job), machine -> "Machining centre " + machine);
    }

    @ParameterizedTest
    @ValueSource(strings = {"beam", "msxf-job", "giffler-thompson", "delays", "challenge"})
    void longNamesGiveTheSameLessonAfterAKey(String id) {
        Film film = film(id, withLongNames(Lessons.find(id).example()), Map.of());

        assertThat(texts(film, Moment.at(1)))
                .containsSequence("J2", "Order 4101")
                .containsSequence("M1", "Machining centre 0");
        assertThat(frames(film).stream().skip(2).map(Frame::sentence))
                .containsExactlyElementsOf(frames(byDefault(id)).stream()
                        .skip(1)
                        .map(Frame::sentence)
                        .toList());
    }

    @Test
    void namesThatFitStay() {
        Shop shop = named(
                Lessons.find("neh").example(),
                job -> String.valueOf((char) ('A' + job)),
                List.of("Saw", "Lathe", "Mill", "Grinder")::get);
        Film film = film("neh", shop, Map.of());

        assertThat(film.length()).isEqualTo(byDefault("neh").length());
        assertThat(texts(film, Moment.at(4))).contains("D", "Grinder");
    }

    @Test
    void theKeyCountsWhatItHasNoRoomFor() {
        Film film = film(
                "neh", named(Examples.flowShop(60, 2, 1), job -> "Order " + job, List.of("A", "B")::get), Map.of());
        List<String> key = texts(film, Moment.at(1));

        long listed = key.stream().filter(text -> text.startsWith("Order ")).count();
        assertThat(key).contains("… " + (60 - listed) + " more").doesNotContain("M1");
    }

    @Test
    void theChallengeIsPlayedUnderTheShortNamesAndSavedUnderItsOwn(@TempDir Path folder) {
        Shop shop = withLongNames(Lessons.find("challenge").example());
        Take take = new Take(Lessons.find("challenge"), shop, Map.of(), 1, List.of());
        Film film = film(take);
        new Bookmark(take, Moment.at(2)).write(folder.resolve("a.lesson"));

        assertThat(ChallengeLesson.isInPlay(film, 1)).isFalse();
        assertThat(ChallengeLesson.unaided(film)).isEqualTo(2);
        assertThat(ChallengeLesson.scheduleOf(take).shop().jobs().get(0).name()).isEqualTo("J1");
        assertThat(Bookmark.read(folder.resolve("a.lesson")).take().shop().jobs())
                .isEqualTo(shop.jobs());
    }
}
