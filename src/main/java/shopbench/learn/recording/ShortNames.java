package shopbench.learn.recording;

import java.util.stream.IntStream;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Shop;

/** J1 and M1 where a shop's own names would not fit a bar or a node, so that pictures and sentences use one name. */
public final class ShortNames {
    private static final int LONGEST_JOB_NAME = 3;
    private static final int LONGEST_MACHINE_NAME = 8;

    private ShortNames() {}

    /** For a shop that a lesson takes, which has no calendars, operators or pins to carry over. */
    public static Shop in(Shop shop) {
        boolean longJobs = shop.jobs().stream()
                .map(Job::name)
                .anyMatch(name -> name.length() > LONGEST_JOB_NAME && !name.matches("J\\d+"));
        boolean longMachines =
                shop.machines().stream().anyMatch(machine -> machine.name().length() > LONGEST_MACHINE_NAME);
        if (!longJobs && !longMachines) {
            return shop;
        }
        return new Shop(
                shop.name(),
                shop.kind(),
                longJobs
                        ? IntStream.range(0, shop.jobCount())
                                .mapToObj(job -> renamed(shop.jobs().get(job), "J" + (job + 1)))
                                .toList()
                        : shop.jobs(),
                longMachines ? Machine.numbered(shop.machineCount()) : shop.machines(),
                shop.scale());
    }

    private static Job renamed(Job job, String name) {
        return new Job(
                name,
                job.route(),
                job.release(),
                job.due(),
                job.weight(),
                job.family(),
                job.stepNumbers(),
                job.goesInto());
    }
}
