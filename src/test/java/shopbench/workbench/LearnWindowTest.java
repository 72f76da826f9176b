package shopbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import shopbench.chart.Verdict;
import shopbench.lab.Standings;
import shopbench.learn.Lessons;
import shopbench.learn.drawing.Board;
import shopbench.learn.film.Moment;
import shopbench.learn.lessons.ChallengeLesson;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Take;
import shopbench.model.Schedule;
import shopbench.workbench.lessons.Playback;

class LearnWindowTest extends WindowFixture {
    /** Each pixel is rendered in software, and the smallest window is the hardest case for the slides too. */
    @BeforeEach
    void shrinkWindow() {
        Headless.run(() -> {
            stage.setWidth(stage.getMinWidth());
            stage.setHeight(stage.getMinHeight());
        });
        WaitForAsyncUtils.waitForFxEvents();
    }

    private Playback playback() {
        return workspace.lessons().playback();
    }

    private int step() {
        return Headless.get(playback()::step);
    }

    private Moment moment() {
        return Headless.get(playback().moment()::get);
    }

    private Playback.Reel reel() {
        return Headless.get(playback().reel()::get).orElseThrow();
    }

    private void show(Lesson lesson) throws TimeoutException {
        Headless.run(() -> {
            workspace.lessons().setup().lesson().set(lesson);
            workspace.lessons().setup().sheet().stream()
                    .filter(setting -> setting.parameter().key().equals("runs"))
                    .forEach(setting -> setting.text().set("10"));
        });
        await(() -> !workspace.lessons().recording().get()
                && playback()
                        .reel()
                        .get()
                        .filter(reel -> reel.take().lesson().equals(lesson))
                        .isPresent());
    }

    @Test
    void everyLessonStepsScrubsAndPlays() throws TimeoutException {
        robot.clickOn("#lessons");
        Node slide = robot.lookup("#slide").query();
        for (Lesson lesson : Lessons.all()) {
            show(lesson);
            robot.clickOn("#step-forward");
            assertThat(slide.getAccessibleText())
                    .as(lesson.id())
                    .isEqualTo(reel().film().frame(1).sentence());
            Headless.run(slide::requestFocus);
            robot.type(KeyCode.END, KeyCode.LEFT);
            assertThat(step()).as(lesson.id()).isEqualTo(reel().film().length() - 2);
        }
        show(Lessons.find("neh"));
        robot.clickOn("#timeline");
        assertThat(step()).isBetween(7, 8);
        Headless.run(() -> robot.lookup("#speed").<Double>queryComboBox().setValue(25.0));
        robot.clickOn("#play");
        await(() -> playback().step() == 15 && !playback().playing().get());
    }

    @Test
    void theKeysStillWorkAfterTheBarBelowTheSlideIsUsed() throws TimeoutException {
        robot.clickOn("#lessons");
        show(Lessons.find("neh"));
        robot.clickOn("#timeline");
        int scrubbed = step();
        robot.type(KeyCode.PAGE_DOWN).clickOn("#speed").clickOn("4×").type(KeyCode.RIGHT);
        assertThat(step()).isEqualTo(scrubbed + 2);

        Headless.run(() -> {
            workspace.lessons().presenting().set(true);
            robot.lookup("#timeline").query().requestFocus();
        });
        robot.type(KeyCode.ESCAPE);
        assertThat(Headless.get(workspace.lessons().presenting()::get)).isFalse();
    }

    @Test
    void aLessonIsChangedSavedOpenedAndExported() throws TimeoutException, IOException {
        robot.clickOn("#lessons");
        show(Lessons.find("beam"));
        Headless.run(
                () -> robot.lookup("#setting-passes").queryTextInputControl().setText("1"));
        await(() -> playback().playing().get());
        robot.clickOn("#slide").type(KeyCode.HOME, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.DOWN);
        int selected = moment().selected();
        Take take = reel().take();
        dialogs.answer(folder.resolve("a.lesson"));
        robot.clickOn("#saveLesson");
        await(() -> Files.exists(folder.resolve("a.lesson")));
        show(Lessons.find("tabu"));
        robot.clickOn("Open");
        await(() -> playback().step() == 3);

        assertThat(reel().take().settled()).isEqualTo(take.settled()).containsEntry("passes", "1");
        assertThat(moment().selected()).isEqualTo(selected).isNotEqualTo(Board.NOTHING);
        assertThat(robot.lookup("#setting-passes").queryTextInputControl().getText())
                .isEqualTo("1");
        assertThat(export("#exportLesson", "This step as SVG…", "a.svg"))
                .content()
                .contains("Step 4 of 21");
        try (ImageInputStream gif = ImageIO.createImageInputStream(
                export("#exportLesson", "The whole run as GIF…", "a.gif").toFile())) {
            ImageReader reader = ImageIO.getImageReaders(gif).next();
            reader.setInput(gif);
            assertThat(reader.getNumImages(true)).isEqualTo(21);
            IIOMetadataNode first =
                    (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_gif_image_1.0");
            assertThat(((IIOMetadataNode) first.getElementsByTagName("GraphicControlExtension")
                                    .item(0))
                            .getAttribute("delayTime"))
                    .isEqualTo("120");
            assertThat(first.getElementsByTagName("ApplicationExtension").getLength())
                    .isOne();
        }
    }

    @Test
    void theStudentDragsABarAndTheOpenShopStays() throws TimeoutException {
        robot.clickOn("#sample-flow").clickOn("#learn-tab");
        Schedule open = schedule();
        show(Lessons.find("challenge"));
        robot.clickOn("#step-forward");
        Node board = robot.lookup("#ownChart").query();
        List<Integer> before = ChallengeLesson.scheduleOf(reel().take()).plan().jobNumbers();
        Point2D first = Headless.get(() -> {
            Schedule own = workspace.challenge().gantt().schedule();
            java.awt.geom.Rectangle2D bar =
                    workspace.challenge().gantt().layout().barOf(own, own.plan().operationAt(0, 0));
            return board.localToScreen(bar.getCenterX(), bar.getCenterY());
        });
        robot.drag(first).moveBy(200, 0);
        assertThat(marksOfTheDrag()).containsOnly(Verdict.PENDING);
        robot.drop();
        await(() -> !playback().reel().get().orElseThrow().take().order().isEmpty());

        assertThat(reel().take().order().get(0)).isEqualTo(before.get(1));
        assertThat(reel().film().frame(step()).sentence())
                .contains(" " + ChallengeLesson.scheduleOf(reel().take()).makespan());
        robot.push(KeyCode.CONTROL, KeyCode.Z);
        await(() -> playback().reel().get().orElseThrow().take().order().isEmpty());
        assertThat(schedule()).isEqualTo(open);
        robot.type(KeyCode.RIGHT).drag(first).moveBy(200, 0);
        assertThat(marksOfTheDrag()).anyMatch(mark -> mark != Verdict.PENDING);
        robot.drop();
    }

    private List<Verdict> marksOfTheDrag() {
        return Headless.get(() -> workspace
                .challenge()
                .dragScene()
                .map(scene -> IntStream.range(0, scene.placements().count())
                        .mapToObj(scene.verdicts())
                        .toList())
                .orElseThrow());
    }

    @Test
    void predictingStopsThePlayAtAQuestionUntilItIsAnswered() throws TimeoutException {
        robot.clickOn("#lessons");
        show(Lessons.find("beam"));
        Headless.run(() -> robot.lookup("#speed").<Double>queryComboBox().setValue(25.0));
        robot.clickOn("#predict").clickOn("#play");
        await(() -> playback().moment().get().isAsked() && !playback().playing().get());
        Node slide = robot.lookup("#slide").query();
        assertThat(step()).isEqualTo(2);
        assertThat(slide.getAccessibleText()).endsWith("does the starred node stay in it? 1: Yes. 2: No.");
        Headless.run(slide::requestFocus);
        robot.type(KeyCode.DIGIT3);
        assertThat(moment().isAsked()).isTrue();
        robot.type(KeyCode.DIGIT2);
        await(() -> playback().step() == 8 && playback().moment().get().isAsked());
        robot.type(KeyCode.RIGHT);
        assertThat(moment()).isEqualTo(Moment.at(8));
        assertThat(export("#exportLesson", "The lesson as a web page…", "a.html"))
                .content()
                .contains("<title>Beam search</title>");
    }

    @Test
    void theSeedAppearsWhenItComesToMatter() throws TimeoutException {
        robot.clickOn("#lessons");
        show(Lessons.find("giffler-thompson"));
        Supplier<List<String>> names = () -> workspace.lessons().setup().sheet().stream()
                .map(setting -> setting.wording().name())
                .toList();
        assertThat(Headless.get(names)).containsExactly("Rule");
        Headless.run(() -> robot.lookup("#setting-rule").<String>queryComboBox().setValue("random"));
        assertThat(Headless.get(names)).containsExactly("Rule", "Seed");
    }

    @Test
    void anOpenShopThatDoesNotSuitIsRefusedInWords() throws TimeoutException {
        robot.clickOn("#sample-job").clickOn("#learn-tab").clickOn("#origin").clickOn("The current shop");
        await(() -> workspace.lessons().objection().get().contains("flow shop, and ta01 is not one"));
        show(Lessons.find("giffler-thompson"));

        assertThat(reel().take().shop().name()).isEqualTo("ta01");
    }

    @Test
    void solversRaceAndTheirRunsAreExported() throws TimeoutException {
        Headless.run(() -> {
            workspace.page().set(Page.COMPARE);
            workspace.compare().setup().instances().clear();
            workspace.compare().setup().instances().add("ta021");
            workspace.compare().setup().solvers().retainAll(Set.of("tsa"));
            workspace.compare().setup().variants().set("neh");
            workspace.compare().setup().seeds().set("2");
            workspace.compare().setup().time().set("100 ms");
        });
        WaitForAsyncUtils.waitForFxEvents();
        robot.clickOn("#race");
        await(() -> !workspace.compare().running().get()
                && workspace.compare().results().get().isPresent());

        assertThat(robot.lookup("#standings").<Standings.Row>queryTableView().getItems())
                .extracting(row -> row.solver() + " " + row.gap().count())
                .containsExactly("tsa 2", "neh 2");
        assertThat(robot.lookup("#conclusions").queryLabeled().getText())
                .startsWith("tsa beats neh in 2 of 2 paired runs")
                .contains("too few for a test");
        assertThat(export("#exportRace", "Runs as CSV…", "runs.csv"))
                .content()
                .hasLineCount(5)
                .contains("2410");
    }
}
