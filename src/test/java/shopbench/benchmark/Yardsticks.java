package shopbench.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Scanner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.Variations;
import shopbench.io.ReadOptions;
import shopbench.io.ShopReader;
import shopbench.model.Alternative;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Operation;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;

/** Public shops that are large or have real shops' rules, and their best known values, from a folder with a best.tsv. */
record Yardsticks(Path folder) {
    record Entry(String name, Problem problem, long best) {}

    List<Entry> of(String set) {
        return lines(folder.resolve("best.tsv"))
                .map(line -> List.of(line.split("\t", -1)))
                .filter(cells -> cells.get(0).equals(set))
                .map(cells -> new Entry(
                        cells.get(1),
                        read(set, cells.get(1), folder.resolve(cells.get(2))),
                        Long.parseLong(cells.get(4))))
                .toList();
    }

    private static Stream<String> lines(Path file) {
        try {
            return Files.readAllLines(file).stream().filter(line -> !line.isBlank() && !line.startsWith("#"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Problem read(String set, String name, Path file) {
        Scanner numbers = new Scanner(lines(file).collect(Collectors.joining("\n")));
        Shop shop = switch (set) {
            case "tardiness" -> withDueDates(pairs(name, numbers), numbers);
            case "operators" -> Variations.staffed(pairs(name, numbers), Integer.parseInt(name.replaceAll(".*_p", "")));
            case "assemblies" -> graph(name, numbers);
            case "setups" -> flowWithSetups(name, numbers);
            case "large-flow" -> ShopReader.read(file, ReadOptions.DETECT).first();
            default -> ShopReader.read(file, ReadOptions.DETECT).first().as(ShopKind.JOB);
        };
        return new Problem(shop, Objective.usualFor(shop));
    }

    private static <T> List<T> times(int count, Supplier<T> next) {
        return Stream.generate(next).limit(count).toList();
    }

    private static Shop pairs(String name, Scanner numbers) {
        int jobs = numbers.nextInt();
        int machines = numbers.nextInt();
        return Shop.ofRoutes(
                        name,
                        times(jobs, () -> times(machines, () -> Operation.on(numbers.nextInt(), numbers.nextInt()))),
                        machines,
                        TimeScale.WHOLE_UNITS)
                .as(ShopKind.JOB);
    }

    private static Shop withDueDates(Shop shop, Scanner numbers) {
        Iterator<Long> dues = times(shop.jobCount(), numbers::nextLong).iterator();
        return Variations.withJobs(
                shop, job -> new Job(job.name(), job.route(), 0, OptionalLong.of(dues.next()), numbers.nextInt()));
    }

    /** A job is a run of operations that no arc leaves. */
    private static Shop graph(String name, Scanner numbers) {
        int operations = numbers.nextInt();
        int arcCount = numbers.nextInt();
        int machines = numbers.nextInt();
        List<int[]> arcs = times(arcCount, () -> new int[] {numbers.nextInt(), numbers.nextInt()});
        List<List<Operation>> routes = new ArrayList<>();
        List<Operation> route = new ArrayList<>();
        for (int operation = 0; operation < operations; operation++) {
            int own = operation;
            int first = operation - route.size();
            route.add(new Operation(
                    times(numbers.nextInt(), () -> new Alternative(numbers.nextInt(), numbers.nextInt())),
                    false,
                    0,
                    Optional.of(arcs.stream()
                            .filter(arc -> arc[1] == own)
                            .map(arc -> arc[0] - first)
                            .toList())));
            if (arcs.stream().noneMatch(arc -> arc[0] <= own != arc[1] <= own)) {
                routes.add(List.copyOf(route));
                route.clear();
            }
        }
        return Shop.ofRoutes(name, routes, machines, TimeScale.WHOLE_UNITS).as(ShopKind.JOB);
    }

    private static Shop flowWithSetups(String name, Scanner numbers) {
        int jobs = numbers.nextInt();
        int machines = numbers.nextInt();
        List<List<Operation>> routes = times(
                jobs,
                () -> IntStream.range(0, machines)
                        .mapToObj(machine -> Operation.on(machine, numbers.nextInt()))
                        .toList());
        return Variations.withSetups(Shop.ofRoutes(name, routes, machines, TimeScale.WHOLE_UNITS), numbers::nextLong);
    }
}
