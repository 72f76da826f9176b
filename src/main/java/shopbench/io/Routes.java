package shopbench.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import shopbench.model.Alternative;
import shopbench.model.Operation;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** Collects an instance's steps as they are written, and makes a shop of them once all are known. */
final class Routes {
    private record Option(Line line, int machine, BigDecimal time) {}

    /** By job and by step. */
    private final List<List<List<Option>>> routes = new ArrayList<>();

    /** @param line where the machine is named, for errors */
    void add(int job, Line line, int machine, BigDecimal time) {
        while (routes.size() <= job) {
            routes.add(new ArrayList<>());
        }
        routes.get(job).add(new ArrayList<>(List.of(new Option(line, machine, time))));
    }

    /** Another way to do the job's last step. */
    void addAlternative(int job, Line line, int machine, BigDecimal time) {
        List<Option> step = routes.get(job).get(routes.get(job).size() - 1);
        if (step.stream().anyMatch(option -> option.machine() == machine)) {
            throw line.fault(
                    "step " + routes.get(job).size() + " names machine " + machine + " twice. Keep one of the two.");
        }
        step.add(new Option(line, machine, time));
    }

    /** Machines count from 0 if there is a machine 0, and else from 1. Decimals decide the size of a tick. */
    Shop toShop(String name, int machines) {
        int firstMachine = options().anyMatch(option -> option.machine() == 0) ? 0 : 1;
        int decimals = options()
                .mapToInt(option -> option.time().stripTrailingZeros().scale())
                .max()
                .orElse(0);
        TimeScale scale =
                new TimeScale(BigDecimal.TEN.pow(Math.max(0, decimals)).longValueExact());
        Function<List<Option>, Operation> operation = step -> new Operation(step.stream()
                .map(option -> new Alternative(indexOf(option, firstMachine, machines), scale.toTicks(option.time())))
                .toList());
        return Shop.ofRoutes(
                name,
                routes.stream()
                        .map(route -> route.stream().map(operation).toList())
                        .toList(),
                machines,
                scale);
    }

    private Stream<Option> options() {
        return routes.stream().flatMap(List::stream).flatMap(List::stream);
    }

    private static int indexOf(Option option, int firstMachine, int machines) {
        if (option.machine() - firstMachine >= machines) {
            throw option.line()
                    .fault("there is no machine " + option.machine() + ". The size line gives " + machines
                            + " machines, which this file numbers from " + firstMachine + " to "
                            + (firstMachine + machines - 1) + ". Correct the machine or the size line.");
        }
        return option.machine() - firstMachine;
    }
}
