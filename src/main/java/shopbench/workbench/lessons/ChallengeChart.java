package shopbench.workbench.lessons;

import java.util.Optional;
import java.util.Set;
import javafx.scene.input.KeyCode;
import shopbench.chart.DragPainter;
import shopbench.chart.DragScene;
import shopbench.chart.GanttPainter;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.chart.Verdict;
import shopbench.io.project.Project;
import shopbench.learn.Lessons;
import shopbench.learn.lessons.ChallengeLesson;
import shopbench.learn.recording.Take;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.workbench.common.Messages;
import shopbench.workbench.common.Services;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.DragModel;
import shopbench.workbench.gantt.GanttKeys;
import shopbench.workbench.gantt.GanttModel;
import shopbench.workbench.gantt.GanttPointer;
import shopbench.workbench.gantt.PinModel;

/** The chart that the student drags in "Beat the solver". It has a document of its own, so the open project is never touched. */
public final class ChallengeChart {
    private final DocumentModel document;
    private final Playback playback;
    private final DragModel drag;
    private final GanttModel gantt;
    private final GanttPointer pointer;
    private final GanttKeys keys;

    public ChallengeChart(LessonModel model, Services services) {
        Messages messages = services.messages();
        document = new DocumentModel(
                Project.of(new Problem(Lessons.all().get(0).example(), Objective.MAKESPAN)), services.dialogs());
        playback = model.playback();
        drag = new DragModel(document, messages, services.background().worker());
        gantt = new GanttModel(document, drag);
        pointer = new GanttPointer(gantt, drag);
        keys = new GanttKeys(gantt, drag, new PinModel(document, gantt, messages));
        playback.reel()
                .subscribe((was, now) -> take().map(ChallengeLesson::scheduleOf)
                        .filter(own -> !own.equals(document.schedule()))
                        .ifPresent(own -> document.open(Project.of(own, Objective.MAKESPAN))));
        playback.moment().subscribe(moment -> gantt.criticalPath().set(isHinted()));
        document.lastChange()
                .subscribe((was, now) -> take().filter(
                                take -> !ChallengeLesson.scheduleOf(take).equals(document.schedule()))
                        .ifPresent(take ->
                                model.setup().reorder(document.schedule().plan().jobNumbers())));
    }

    private Optional<Take> take() {
        return playback.reel().get().map(Playback.Reel::take).filter(take -> take.lesson() instanceof ChallengeLesson);
    }

    boolean isInPlay() {
        return take().isPresent()
                && !playback.moment().get().isAsked()
                && playback.reel()
                        .get()
                        .filter(reel -> ChallengeLesson.isInPlay(reel.film(), playback.step()))
                        .isPresent();
    }

    private boolean isHinted() {
        return playback.reel()
                .get()
                .filter(reel -> playback.step() > ChallengeLesson.unaided(reel.film()))
                .isPresent();
    }

    /** The marks would show the best place at a glance, so they wait for the first hint. */
    public Optional<DragScene> dragScene() {
        return drag.scene()
                .map(scene -> isHinted()
                        ? scene
                        : new DragScene(
                                scene.placements(),
                                place -> Verdict.PENDING,
                                scene.place(),
                                scene.heldStart(),
                                scene.readout()));
    }

    public GanttModel gantt() {
        return gantt;
    }

    DragModel drag() {
        return drag;
    }

    GanttPointer pointer() {
        return pointer;
    }

    /** Returns whether the key meant something. Pins and gaps have no part in the game. */
    boolean press(KeyCode key, boolean shift) {
        return !Set.of(KeyCode.P, KeyCode.S, KeyCode.O, KeyCode.COMMA, KeyCode.PERIOD)
                        .contains(key)
                && (key != KeyCode.ESCAPE || drag.isActive())
                && keys.press(key, shift);
    }

    void paint(Pen pen, int width, int height, Theme theme) {
        gantt.resize(width, height);
        GanttPainter.paint(pen, gantt.scene(), gantt.layout(), theme);
        dragScene().ifPresent(scene -> new DragPainter(pen, scene, gantt.scene(), gantt.layout(), theme).paint());
    }
}
