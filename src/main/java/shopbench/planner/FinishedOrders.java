package shopbench.planner;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.io.project.Project;
import shopbench.io.tables.PutAway;
import shopbench.io.tables.TableEdit;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.Status;
import shopbench.model.WorkRules;

/** The orders that can be put away without changing the plan. */
public final class FinishedOrders {
    private FinishedOrders() {}

    /** Not one whose last wait still runs, nor one from whose family a machine has yet to change over. One order always stays. */
    public static Set<String> in(Schedule schedule) {
        Shop shop = schedule.shop();
        Set<Integer> needed = IntStream.range(0, shop.machineCount())
                .filter(machine -> !shop.machines().get(machine).setups().isEmpty())
                .map(shop.progress()::lastOn)
                .filter(operation -> operation != WorkRules.NONE)
                .mapToObj(shop::jobOf)
                .collect(Collectors.toSet());
        return IntStream.range(0, shop.jobCount())
                .filter(job -> schedule.statusOfJob(job) == Status.DONE
                        && schedule.endOfJob(job) <= shop.now()
                        && !needed.contains(job))
                .limit(shop.jobCount() - 1)
                .mapToObj(job -> shop.jobs().get(job).name())
                .collect(Collectors.toSet());
    }

    public static Project.Changed putAway(Project project) {
        return project.edited(new TableEdit(PutAway.marked(project.tables(), in(project.schedule()))));
    }
}
