package shopbench.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Machines that are shown together, or a machine or an operator by itself. Its members are numbered as resources. */
public record WorkCentre(String name, List<Integer> members) {
    /** The machines' and then the operators'. */
    public static List<WorkCentre> allOf(Shop shop) {
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        for (int resource = 0; resource < shop.resourceCount(); resource++) {
            String centre = resource < shop.machineCount()
                    ? shop.machines().get(resource).workCentre()
                    : "";
            members.computeIfAbsent(
                            centre.isEmpty() ? shop.resource(resource).name() : centre, first -> new ArrayList<>())
                    .add(resource);
        }
        return members.entrySet().stream()
                .map(centre -> new WorkCentre(centre.getKey(), List.copyOf(centre.getValue())))
                .toList();
    }

    /** All but those that are outside the shop, and so take any amount of work. */
    public static List<WorkCentre> inHouse(Shop shop) {
        return allOf(shop).stream()
                .filter(centre -> !centre.members.stream().allMatch(shop::isUnlimited))
                .toList();
    }

    public long openBetween(Shop shop, long from, long to) {
        return members.stream()
                .mapToLong(member -> shop.rules().hours(member).between(from, to))
                .sum();
    }

    /** The open time that work and changeovers take. */
    public long busyBetween(Schedule schedule, long from, long to) {
        long busy = 0;
        for (int member : members) {
            boolean isMachine = member < schedule.shop().machineCount();
            for (int operation : schedule.plan()
                    .operationsOn(member)
                    .filter(each -> schedule.endOn(member, each) > from)
                    .toArray()) {
                long begin = Math.max(from, isMachine ? schedule.setupStart(operation) : schedule.start(operation));
                long end = Math.min(to, schedule.endOn(member, operation));
                busy += begin < end ? schedule.shop().rules().hours(member).between(begin, end) : 0;
            }
        }
        return busy;
    }
}
