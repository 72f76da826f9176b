package shopbench.learn;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import shopbench.io.files.AtomicFile;
import shopbench.io.files.FileBytes;
import shopbench.io.files.Json;
import shopbench.io.project.Project;
import shopbench.io.project.ProjectFile;
import shopbench.learn.film.Film;
import shopbench.learn.film.Moment;
import shopbench.learn.lessons.ChallengeLesson;
import shopbench.learn.recording.Take;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import tools.jackson.databind.JsonNode;

/** A moment of a lesson, and the .lesson file that holds it. The file has the shop itself, so it needs no other.
 *
 * @param countsDeeds whether the step counts only the film's {@link Film#deeds}, as in format 1
 */
public record Bookmark(Take take, int step, int selected, boolean countsDeeds) {
    public static final String ENDING = "lesson";
    private static final int FORMAT = 2;
    /** Settings that format 1 did not have, with the values that its lessons ran on. */
    private static final Map<String, String> AS_IN_FORMAT_1 = Map.of("presearch", "0", "reversal-rate", "0.1");

    record Content(
            int format,
            String lesson,
            String solver,
            Map<String, String> parameters,
            int seed,
            List<Integer> order,
            int step,
            int selected,
            JsonNode project) {}

    public Bookmark(Take take, Moment moment) {
        this(take, moment.step(), moment.selected(), false);
    }

    /** In the film of its take. */
    public Moment momentIn(Film film) {
        return Moment.at(
                        countsDeeds
                                ? film.deeds().get(Math.min(step, film.deeds().size() - 1))
                                : Math.min(step, film.length() - 1))
                .selecting(selected);
    }

    public void write(Path file) {
        Project project = Project.of(new Problem(take.shop(), Objective.MAKESPAN));
        AtomicFile.write(
                file,
                Json.write(new Content(
                                countsDeeds ? 1 : FORMAT,
                                take.lesson().id(),
                                take.lesson().solver(),
                                take.settled(),
                                take.seed(),
                                take.order(),
                                step,
                                selected,
                                Json.tree(ProjectFile.write(project))))
                        + "\n");
    }

    public static boolean isNamedLikeOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + ENDING);
    }

    public static Bookmark read(Path file) {
        byte[] bytes = FileBytes.of(file);
        Json.read(bytes, Versioned.class)
                .filter(version -> version.format() > FORMAT)
                .ifPresent(version -> {
                    throw new Refusal(file + " was saved by a newer Shopbench, in format " + version.format()
                            + ". Update Shopbench to open it.");
                });
        Content content = Json.read(bytes, Content.class)
                .filter(read -> read.format() >= 1
                        && read.step() >= 0
                        && Stream.of(read.lesson(), read.parameters(), read.order(), read.project())
                                .allMatch(Objects::nonNull)
                        && !read.parameters().containsValue(null)
                        && !read.order().contains(null))
                .orElseThrow(
                        () -> new Refusal(file + " is not a Shopbench lesson, or is damaged. Save the lesson again."));
        Shop shop = ProjectFile.read(String.valueOf(file.getFileName()), Json.text(content.project()))
                .shop();
        Map<String, String> settings = new HashMap<>(content.format() == 1 ? AS_IN_FORMAT_1 : Map.of());
        settings.putAll(content.parameters());
        Take take;
        try {
            take = new Take(Lessons.find(content.lesson()), shop, settings, content.seed(), content.order());
            take.settled();
        } catch (Refusal unknown) {
            throw new Refusal("Cannot open " + file + ": " + unknown.getMessage(), unknown);
        }
        try {
            ChallengeLesson.scheduleOf(take);
        } catch (Refusal unfit) {
            throw new Refusal(file + " is damaged: its order does not fit its jobs. Save the lesson again.", unfit);
        }
        return new Bookmark(take, content.step(), content.selected(), content.format() == 1);
    }

    record Versioned(int format) {}
}
