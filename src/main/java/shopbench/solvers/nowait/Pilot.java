package shopbench.solvers.nowait;

import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.search.Event;
import shopbench.search.Run;
import shopbench.search.Scored;

/** The pilot method (section 3): judge each possible step by completing the order from it, and take the best step. */
final class Pilot {
    /** Jobs and places count from 1. The value is that of the best completion. */
    record PilotStep(int job, int place, long value) implements Event {}

    private Pilot() {}

    /** Looks ahead until the order has {@code depth} jobs, and returns the best whole order that any pilot reached. */
    static int[] fly(Run run, Delays delays, Construction base, int depth) {
        Tour master = new Tour(delays, run.objective());
        Tour pilot = new Tour(delays, run.objective());
        Scored<int[]> best = new Scored<>(Permutations.identity(delays.jobs()), Long.MAX_VALUE);
        while (master.size() < Math.min(depth, delays.jobs())) {
            run.status("depth " + (master.size() + 1));
            PilotStep chosen = new PilotStep(0, 0, Long.MAX_VALUE);
            for (int job : master.jobsLeft().stream().toArray()) {
                for (int place = base.firstPlace(master); place <= master.size() + 1; place++) {
                    pilot.set(master.toArray());
                    pilot.insert(job, place);
                    base.complete(pilot, run::isInterrupted);
                    chosen = pilot.value() < chosen.value() ? new PilotStep(job + 1, place, pilot.value()) : chosen;
                    best = pilot.value() < best.value() ? new Scored<>(pilot.toArray(), pilot.value()) : best;
                    run.offer(pilot.value(), () -> Plan.ofJobOrder(run.shop(), pilot.toArray()));
                    run.visit(pilot.value());
                    run.checkpoint();
                }
            }
            PilotStep taken = chosen;
            master.insert(taken.job() - 1, taken.place());
            run.emit(() -> taken);
        }
        return best.solution();
    }
}
