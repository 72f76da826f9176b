package shopbench.planner;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.tables.Extra;
import shopbench.model.OpenHours;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.Stretches;
import shopbench.model.TimeScale;
import shopbench.model.WorkCentre;
import shopbench.model.WorkRules;

/** What might help the late orders: more hours, or one more machine or person, where those orders spend their time. */
final class RemedyIdeas {
    /** @param title short enough to name a scenario */
    record Idea(String title, List<Extra> extras) {}

    static final String FOR_EVERYONE = "for everyone";

    private static final int MACHINES_TRIED = 3;
    private static final int PEOPLE_TRIED = 1;
    private static final int HOURS_IN_A_MORNING = 5;
    private static final int HOURS_IN_AN_EVENING = 2;
    private static final int DAYS_AHEAD = 7;

    private final Schedule schedule;
    private final Shop shop;
    private final TimeScale scale;

    /** The open operations of the late orders and of their parts. */
    private final List<Integer> late;

    private RemedyIdeas(Schedule schedule) {
        this.schedule = schedule;
        shop = schedule.shop();
        scale = shop.scale();
        late = shop
                .precedences()
                .predecessors()
                .reachedFrom(schedule.lateJobs().stream().flatMapToInt(shop::operationsOf))
                .stream()
                .filter(operation -> !shop.progress().isDone(operation)
                        && schedule.end(operation) > shop.now()
                        && !shop.isUnlimited(schedule.machine(operation)))
                .boxed()
                .toList();
    }

    /** Those of the third work centre come last, since a large shop may leave no time for them. */
    static List<Idea> of(Schedule schedule) {
        return new RemedyIdeas(schedule).all();
    }

    private List<Idea> all() {
        List<Idea> ideas = new ArrayList<>();
        boolean mayGrow = !shop.kind().isFlowShop();
        for (int operator :
                slowest(schedule::operator).stream().limit(PEOPLE_TRIED).toList()) {
            String name = shop.operators().get(operator).name();
            Stream<String> machines = late.stream()
                    .filter(operation -> schedule.operator(operation) == operator)
                    .map(schedule::machineName)
                    .distinct();
            ideas.add(new Idea("One more like " + name, List.of(Extra.like(shop, shop.resourceOf(operator)))));
            ideas.addAll(overtime(
                    shop.resourceOf(operator),
                    "for " + name,
                    Stream.concat(Stream.of(name), machines).collect(Collectors.joining("|"))));
        }
        List<Integer> slowMachines = slowest(schedule::machine);
        slowMachines.stream().limit(1).forEach(machine -> ideas.addAll(overtime(machine, FOR_EVERYONE, "*")));
        for (WorkCentre centre : slowMachines.stream()
                .map(this::centreOf)
                .distinct()
                .limit(MACHINES_TRIED)
                .toList()) {
            int machine = centre.members().get(0);
            String name = centre.name();
            ideas.addAll(overtime(machine, "on " + name, crewOf(centre.members())));
            if (mayGrow) {
                ideas.add(new Idea("One more " + name, List.of(Extra.like(shop, machine))));
            }
        }
        // A person's overtime may be just that of their one machine, which names it better.
        Map<Object, Idea> distinct = new LinkedHashMap<>();
        ideas.forEach(idea -> distinct.put(
                idea.extras().stream()
                        .map(extra -> List.of(
                                Set.copyOf(List.of(extra.resource().split("\\|"))),
                                extra.days(),
                                extra.from(),
                                extra.to()))
                        .toList(),
                idea));
        return List.copyOf(distinct.values());
    }

    /** Machines or operators, by how long the late work waits for them and stays with them. */
    private List<Integer> slowest(IntUnaryOperator holder) {
        Map<Integer, Long> times = new TreeMap<>();
        late.forEach(operation -> times.merge(
                holder.applyAsInt(operation),
                schedule.end(operation) - Math.max(shop.now(), schedule.readyAt(operation)),
                Long::sum));
        times.remove(WorkRules.NONE);
        return times.entrySet().stream()
                .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private WorkCentre centreOf(int machine) {
        return WorkCentre.allOf(shop).stream()
                .filter(centre -> centre.members().contains(machine))
                .findFirst()
                .orElseThrow();
    }

    /** The machines, and whoever attends most of the late work there. */
    private String crewOf(List<Integer> machines) {
        Optional<String> person = late.stream()
                .filter(operation -> machines.contains(schedule.machine(operation))
                        && schedule.mode(operation).isAttended())
                .collect(Collectors.groupingBy(schedule::operatorName, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        return Stream.concat(
                        machines.stream().map(machine -> shop.resource(machine).name()), person.stream())
                .collect(Collectors.joining("|"));
    }

    /** The morning of the resource's next closed day, and the evenings of its working days in the next week. */
    private List<Idea> overtime(int resource, String where, String who) {
        if (shop.resource(resource).shifts().isEmpty()) {
            return List.of();
        }
        LocalDate first =
                scale.dateOf(shop.rules().hours(resource).nextOpen(shop.now())).toLocalDate();
        List<OpenHours.Stretch> usual = hoursOn(resource, first);
        LocalDateTime opens = scale.dateOf(usual.get(0).from());
        LocalDateTime closes = scale.dateOf(usual.get(usual.size() - 1).to());
        List<Idea> ideas = new ArrayList<>();
        Stream.iterate(scale.dateOf(shop.now()).toLocalDate(), day -> day.plusDays(1))
                .limit(DAYS_AHEAD + 1)
                .filter(day -> hoursOn(resource, day).isEmpty()
                        && scale.ticksAt(day.atTime(opens.toLocalTime())) >= shop.now())
                .filter(day -> !hasAShiftOn(resource, day))
                .limit(1)
                .forEach(day -> ideas.add(new Idea(
                        day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " morning " + where,
                        List.of(new Extra(
                                Extra.Kind.OVERTIME,
                                who,
                                day.toString(),
                                opens.toLocalTime().toString(),
                                opens.toLocalTime()
                                        .plusHours(HOURS_IN_A_MORNING)
                                        .toString())))));
        if (closes.toLocalDate().equals(first)) {
            ideas.add(new Idea(
                    "Two hours longer " + where,
                    workingDays(resource, first).stream()
                            .map(days -> new Extra(
                                    Extra.Kind.OVERTIME,
                                    who,
                                    days,
                                    closes.toLocalTime().toString(),
                                    closes.toLocalTime()
                                            .plusHours(HOURS_IN_AN_EVENING)
                                            .toString()))
                            .toList()));
        }
        return ideas;
    }

    /** Those of a week from that day, as dates or ranges of dates. */
    private List<String> workingDays(int resource, LocalDate first) {
        return Stretches.merged(IntStream.range(0, DAYS_AHEAD)
                        .filter(day -> hasAShiftOn(resource, first.plusDays(day))
                                && !hoursOn(resource, first.plusDays(day)).isEmpty())
                        .mapToObj(day -> new OpenHours.Stretch(day, day + 1L)))
                .stream()
                .map(run -> first.plusDays(run.from())
                        + (run.to() - run.from() > 1 ? " to " + first.plusDays(run.to() - 1) : ""))
                .toList();
    }

    private boolean hasAShiftOn(int resource, LocalDate day) {
        return shop.resource(resource).shifts().stream().anyMatch(shift -> shift.day() == day.getDayOfWeek());
    }

    private List<OpenHours.Stretch> hoursOn(int resource, LocalDate day) {
        return shop.rules()
                .hours(resource)
                .stretches(
                        scale.ticksAt(day.atStartOfDay()),
                        scale.ticksAt(day.plusDays(1).atStartOfDay()))
                .toList();
    }
}
