package shopbench.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The open hours of a shop's resources, and those that a machine shares with an operator. Equal calendars are one object. */
public final class Calendars {
    private final List<Machine> machines;
    private final List<Operator> operators;
    private final TimeScale scale;
    private final OpenHours[] byResource;
    private final OpenHours anyMachineOpen;
    private final Map<List<OpenHours>, Optional<OpenHours>> shared = new ConcurrentHashMap<>();

    /** By machine and operator, filled as searches ask. Threads may race to do that, since all find the same. */
    private final OpenHours[][] together;

    public Calendars(List<Machine> machines, List<Operator> operators, TimeScale scale) {
        this.machines = machines;
        this.operators = operators;
        this.scale = scale;
        Map<List<Object>, OpenHours> made = new HashMap<>();
        byResource = Stream.<Resource>concat(machines.stream(), operators.stream())
                .map(resource -> made.computeIfAbsent(
                        List.of(resource.shifts(), resource.overtime(), resource.downtime()),
                        key -> new OpenHours(resource.shifts(), resource.overtime(), resource.downtime(), scale)))
                .toArray(OpenHours[]::new);
        together = new OpenHours[machines.size()][];
        List<Machine> own =
                machines.stream().filter(machine -> !machine.unlimited()).toList();
        anyMachineOpen = new OpenHours(
                own.stream().anyMatch(machine -> machine.shifts().isEmpty())
                        ? List.of()
                        : own.stream()
                                .flatMap(machine -> machine.shifts().stream())
                                .distinct()
                                .toList(),
                own.stream()
                        .flatMap(machine -> machine.overtime().stream())
                        .distinct()
                        .toList(),
                List.of(),
                scale);
    }

    OpenHours[] byResource() {
        return byResource.clone();
    }

    OpenHours anyMachineOpen() {
        return anyMachineOpen;
    }

    /** When its attended part advances. The mode must have no {@link #obstacleTo obstacle}. */
    OpenHours of(Mode mode) {
        if (!mode.isAttended()) {
            return byResource[mode.machine()];
        }
        OpenHours[] row = together[mode.machine()];
        if (row == null) {
            row = new OpenHours[operators.size()];
            together[mode.machine()] = row;
        }
        OpenHours hours = row[mode.operator()];
        if (hours == null) {
            hours = sharedIn(mode).orElseThrow();
            row[mode.operator()] = hours;
        }
        return hours;
    }

    private Optional<OpenHours> sharedIn(Mode mode) {
        return shared.computeIfAbsent(
                List.of(byResource[mode.machine()], byResource[machines.size() + mode.operator()]),
                pair -> pair.get(0).sharedWith(pair.get(1), scale));
    }

    /** Why work could never be done that way in an ordinary week, and the remedy, as the rest of a sentence about a step. */
    public Optional<String> obstacleTo(Mode mode, boolean whole) {
        OpenHours hours = byResource[mode.machine()];
        String machine = machines.get(mode.machine()).name();
        if (whole && mode.duration() > hours.longestStretch()) {
            return Optional.of("must be done whole and takes " + scale.format(mode.duration())
                    + ", but the longest that " + machine + " stays open is " + scale.format(hours.longestStretch())
                    + ". Let it pause, split it, or lengthen a shift.");
        }
        if (!mode.isAttended()) {
            return Optional.empty();
        }
        String operator = operators.get(mode.operator()).name();
        Optional<OpenHours> both = sharedIn(mode);
        if (both.isEmpty()) {
            return Optional.of("needs " + operator + ", who is never in when " + machine
                    + " is open. Make their weekly shifts overlap, or name another operator.");
        }
        return !whole || both.get().week().holds(mode.attended(), hours.week(), mode.duration())
                ? Optional.empty()
                : Optional.of("must be done whole, but " + operator + " is never in for long enough while " + machine
                        + " is open. Let it pause, lengthen a shift, or name another operator.");
    }
}
