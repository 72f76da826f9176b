package shopbench.workbench.progress;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import shopbench.io.files.ErrorLog;
import shopbench.io.project.Project;
import shopbench.model.Schedule;
import shopbench.model.Status;
import shopbench.workbench.common.Present;
import shopbench.workbench.common.Services;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.solve.SolveModel;

/** Records progress, and issues plans. */
public record ProgressModel(DocumentModel document, SolveModel solve, Services services) {
    /** At the likeliest present. */
    public Checklist checklist() {
        document.endActivity();
        return new Checklist(document.project(), Present.likelyIn(document.schedule()));
    }

    /**
     * With that operation marked. The present is the clock's, or in a plan that is only being tried out, when the operation gets
     * that far. Taking a report back moves no time.
     */
    public Checklist checklistWith(int operation, Status status) {
        document.endActivity();
        Schedule schedule = document.schedule();
        long reached = Math.max(
                schedule.shop().now(), status == Status.DONE ? schedule.end(operation) : schedule.start(operation));
        Checklist list = new Checklist(
                document.project(),
                status == Status.PLANNED
                        ? schedule.shop().now()
                        : Present.onTheClock(schedule.shop()).orElse(reached));
        list.mark(operation, status);
        return list;
    }

    /** At the plan's own present, so that no time passes. */
    Checklist checklistToCorrect(int operation) {
        document.endActivity();
        Checklist list = new Checklist(document.project(), document.shop().now());
        list.include(operation);
        return list;
    }

    /** What applying would do, in words. It is worked out in the background. */
    void foresee(Checklist list, Consumer<String> outlook, Consumer<String> objection) {
        Schedule before = list.schedule();
        String tally = list.tally();
        Supplier<Project.Changed> change = list.change();
        services.background()
                .run(
                        () -> {
                            Project.Changed changed = change.get();
                            Schedule after = changed.project().schedule();
                            return tally + ". "
                                    + (after.shop().hasDueDates()
                                            ? "Late orders: " + after.lateJobs().size() + " (before: "
                                                    + before.lateJobs().size() + "). "
                                            : "")
                                    + "The plan ends at " + after.shop().scale().formatTime(after.makespan()) + "."
                                    + changed.notes().stream()
                                            .limit(2)
                                            .map(note -> "\n" + note)
                                            .collect(Collectors.joining());
                        },
                        outlook,
                        thrown -> objection.accept(ErrorLog.explain(thrown)));
    }

    public void apply(Checklist list, boolean thenOptimise) {
        Supplier<Project.Changed> change = list.change();
        if (services.messages().attempt(() -> document.edit("recording of progress", project -> change.get()))
                && thenOptimise) {
            solve.runFromScreen();
        }
    }

    public void issue() {
        document.change("issue of the plan", Project::withCurrentIssued);
        services.messages()
                .tell("The plan is kept as issued. Slip, and As issued above the chart, now compare with it.");
    }
}
