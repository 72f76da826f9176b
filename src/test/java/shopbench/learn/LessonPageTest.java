package shopbench.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static shopbench.learn.Films.byDefault;
import static shopbench.learn.Films.film;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shopbench.io.files.Json;
import shopbench.learn.film.Film;
import shopbench.learn.film.Frame;
import shopbench.model.Job;
import shopbench.model.Shop;
import tools.jackson.databind.JsonNode;

class LessonPageTest {
    /** Works the page as a viewer would, and writes what it saw into the title. */
    private static final String VIEWER = """
            <script>
            const seen = [];
            const key = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true, cancelable: true}));
            const click = (selector) => document.querySelector(selector).dispatchEvent(new MouseEvent("click", {bubbles: true, cancelable: true}));
            const look = (text) => seen.push(position.textContent + (slide.textContent.includes(text) ? " " : " lacks ") + text);
            ready.then(() => {
              look("Terms");
              key("ArrowRight");
              look("Generation 1");
              key("p");
              click("#forward");
              look("Predict:");
              click(".option");
              look("Move 1");
              click("#predicting");
              key("End");
              look("The count is");
              key("Home");
              key(" ");
              setTimeout(() => {
                look("Move 1");
                document.title = seen.join("; ");
              }, 7500);
            });
            </script>
            """;

    @TempDir
    Path folder;

    private Path pageOf(Film film) {
        Path file = folder.resolve("lesson.html");
        assertThat(LessonPage.write(film, false, file, share -> {})).isZero();
        return file;
    }

    private static JsonNode slidesIn(String page) throws IOException {
        String packed = page.split("type=\"application/gzip\">|</script>", -1)[1];
        return Json.tree(
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed))).readAllBytes());
    }

    @ParameterizedTest
    @MethodSource("shopbench.learn.Films#ids")
    void aDefaultLessonIsOneSmallFileWithEveryStep(String id) throws IOException {
        Film film = byDefault(id);
        Path file = pageOf(film);
        assertThat(Files.size(file)).isLessThan(5_000_000);
        String page = Files.readString(file);
        assertThat(page).doesNotContain("http:", "https:", " src=", " href=", "{{");
        assertThat(slidesIn(page)
                        .get("steps")
                        .valueStream()
                        .map(step -> step.get("plain").get("words").asString()))
                .containsExactlyElementsOf(
                        Films.frames(film).stream().map(Frame::sentence).toList());
    }

    @Test
    void aShopsNamesStayText() throws IOException {
        Shop example = Lessons.find("neh").example();
        Shop shop = Shop.ofRoutes(
                "<b>&</script>",
                example.jobs().stream().map(Job::route).toList(),
                example.machineCount(),
                example.scale());
        assertThat(slidesIn(Files.readString(pageOf(film("neh", shop, Map.of()))))
                        .get("marks")
                        .valueStream()
                        .map(JsonNode::asString))
                .anyMatch(mark -> mark.contains("&lt;b&gt;&amp;&lt;/script&gt;"))
                .noneMatch(mark -> mark.contains("<b>"));
    }

    @Test
    void aFilmThatIsTooLongKeepsItsBeginningAndItsTally() throws IOException {
        Film whole = byDefault("neh");
        Supplier<Frame> blank = () -> new Frame(0, "Nothing.", board -> {});
        Film film = new Film(
                whole.script(),
                "",
                "",
                Stream.concat(
                                Collections.nCopies(1009, blank).stream(),
                                whole.frames().stream().skip(whole.length() - 1))
                        .toList(),
                List.of(),
                List.of(1),
                whole.tally());
        assertThat(LessonPage.write(film, false, folder.resolve("long.html"), share -> {}))
                .isEqualTo(10);
        assertThat(slidesIn(Files.readString(folder.resolve("long.html")))
                        .get("steps")
                        .get(999)
                        .get("number")
                        .asInt())
                .isEqualTo(1010);
    }

    @Test
    void itStepsAsksAndPlaysInChromium() throws IOException, InterruptedException {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(place -> Path.of(place, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "Chromium is not installed");
        Path page = pageOf(byDefault("msxf-flow"));
        Files.writeString(page, VIEWER, StandardOpenOption.APPEND);
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--virtual-time-budget=60000",
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("seen.html").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroy();
        }
        assertThat(Files.readString(folder.resolve("seen.html")).split("</?title>", -1)[1])
                .isEqualTo(
                        "1 / 42 Terms; 2 / 42 Generation 1; 3 / 42 Predict:; 3 / 42 Move 1; 42 / 42 The count is; 3 / 42 Move 1");
    }
}
