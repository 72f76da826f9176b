package shopbench.learn;

import java.util.List;
import shopbench.learn.lessons.ChallengeLesson;
import shopbench.learn.lessons.DelayLesson;
import shopbench.learn.lessons.GifflerThompsonLesson;
import shopbench.learn.lessons.NehLesson;
import shopbench.learn.lessons.TabuLesson;
import shopbench.learn.lessons.TsaLesson;
import shopbench.learn.lessons.ValleyLesson;
import shopbench.learn.lessons.beam.BeamLesson;
import shopbench.learn.lessons.fusion.FusionLesson;
import shopbench.learn.recording.Lesson;
import shopbench.model.Refusal;
import shopbench.model.ShopKind;

/** Every lesson there is. */
public final class Lessons {
    private static final List<Lesson> ALL = List.of(
            new BeamLesson(),
            new FusionLesson(ShopKind.PERMUTATION, false),
            new FusionLesson(ShopKind.PERMUTATION, true),
            new FusionLesson(ShopKind.JOB, false),
            new FusionLesson(ShopKind.JOB, true),
            new ValleyLesson(),
            new NehLesson(),
            new GifflerThompsonLesson(),
            new TabuLesson(),
            new TsaLesson(),
            new DelayLesson(),
            new ChallengeLesson());

    private Lessons() {}

    public static List<Lesson> all() {
        return ALL;
    }

    public static Lesson find(String id) {
        return ALL.stream()
                .filter(lesson -> lesson.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no lesson '" + id + "'. Update Shopbench to open it."));
    }
}
