package shopbench.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import shopbench.model.Operation;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** Collects an instance's steps as they are written, and makes a shop of them once all are known. */
final class Routes {
    private record Step(Line line, int machine, BigDecimal time) {}

    private final List<List<Step>> routes = new ArrayList<>();

    /** @param line where the machine is named, for errors */
    void add(int job, Line line, int machine, BigDecimal time) {
        while (routes.size() <= job) {
            routes.add(new ArrayList<>());
        }
        routes.get(job).add(new Step(line, machine, time));
    }

    /** Machines count from 0 if there is a machine 0, and else from 1. Decimals decide the size of a tick. */
    Shop toShop(String name, int machines) {
        int firstMachine = steps().anyMatch(step -> step.machine() == 0) ? 0 : 1;
        int decimals = steps().mapToInt(step -> step.time().stripTrailingZeros().scale())
                .max()
                .orElse(0);
        TimeScale scale =
                new TimeScale(BigDecimal.TEN.pow(Math.max(0, decimals)).longValueExact());
        List<List<Operation>> operations = routes.stream()
                .map(route -> route.stream()
                        .map(step -> Operation.on(indexOf(step, firstMachine, machines), scale.toTicks(step.time())))
                        .toList())
                .toList();
        return Shop.ofRoutes(name, operations, machines, scale);
    }

    private Stream<Step> steps() {
        return routes.stream().flatMap(List::stream);
    }

    private static int indexOf(Step step, int firstMachine, int machines) {
        if (step.machine() - firstMachine >= machines) {
            throw step.line()
                    .fault("there is no machine " + step.machine() + ". The size line gives " + machines
                            + " machines, which this file numbers from " + firstMachine + " to "
                            + (firstMachine + machines - 1)
                            + ". Correct the machine or the size line.");
        }
        return step.machine() - firstMachine;
    }
}
