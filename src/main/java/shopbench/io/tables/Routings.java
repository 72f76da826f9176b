package shopbench.io.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Which rows are each job's steps. A job with a Part and no steps of its own takes that part's routing. So does one with a
 * step marked Override, whose own steps then replace those of the same number, or join them.
 */
public final class Routings {
    private final Map<String, NavigableMap<BigDecimal, List<Row>>> byPart = new LinkedHashMap<>();
    private final Map<String, NavigableMap<BigDecimal, List<Row>>> byJob = new LinkedHashMap<>();
    private final Set<String> followers = new HashSet<>();

    public Routings(Tables tables) {
        for (Row row : tables.rows(TableKind.ROUTINGS)) {
            add(byPart.computeIfAbsent(Words.nameKey(row.get(Field.PART)), part -> new TreeMap<>()), row);
        }
        byPart.remove("");
        tables.rows(TableKind.JOBS).forEach(row -> byJob.put(row.get(Field.JOB), new TreeMap<>()));
        Set<String> overridden = new HashSet<>();
        for (Row row : tables.rows(TableKind.ROUTES)) {
            NavigableMap<BigDecimal, List<Row>> route = byJob.get(row.get(Field.JOB));
            if (route != null) {
                add(route, row);
            }
            if (row.has(Field.OVERRIDE)) {
                overridden.add(row.get(Field.JOB));
            }
        }
        long steps = 0;
        for (Row job : tables.rows(TableKind.JOBS)) {
            NavigableMap<BigDecimal, List<Row>> route = stepsOf(job.get(Field.JOB));
            if (hasPartOf(job) && (route.isEmpty() || overridden.contains(job.get(Field.JOB)))) {
                followers.add(job.get(Field.JOB));
                ofPart(job.get(Field.PART)).forEach(route::putIfAbsent);
                steps += route.size();
                Limits.check("The shop", steps, Limits.OPERATIONS, "operations");
            }
        }
    }

    private static void add(NavigableMap<BigDecimal, List<Row>> route, Row row) {
        if (row.has(Field.STEP)) {
            route.computeIfAbsent(new BigDecimal(row.get(Field.STEP)), step -> new ArrayList<>(1))
                    .add(row);
        }
    }

    /** Whether there is a routing for the part in that row of Jobs. */
    public boolean hasPartOf(Row job) {
        return !byPart.isEmpty() && byPart.containsKey(Words.nameKey(job.get(Field.PART)));
    }

    /** Whether a row for one of a step's machines says the same as the routing of the job's part. */
    public boolean isRepeatedBy(Row job, Row step) {
        Function<Row, String> quantity = row -> row.getOr(Field.QUANTITY, job);
        return step.has(Field.STEP)
                && ofPart(job.get(Field.PART)).getOrDefault(new BigDecimal(step.get(Field.STEP)), List.of()).stream()
                        .anyMatch(row -> TableKind.stepFields().stream().allMatch(field -> switch (field) {
                            case MACHINE -> Names.split(row.get(field)).contains(step.get(field));
                            case QUANTITY -> quantity.apply(row).equals(quantity.apply(step));
                            default -> row.get(field).equals(step.get(field));
                        }));
    }

    private NavigableMap<BigDecimal, List<Row>> ofPart(String part) {
        return byPart.getOrDefault(Words.nameKey(part), Collections.emptyNavigableMap());
    }

    /** The rows of each step, by its number: rows of Routes, of Routings or of both. */
    public NavigableMap<BigDecimal, List<Row>> stepsOf(String job) {
        return byJob.getOrDefault(job, Collections.emptyNavigableMap());
    }

    /** In the order of Jobs. */
    Set<String> jobs() {
        return byJob.keySet();
    }

    boolean isFollowedBy(String job) {
        return followers.contains(job);
    }

    /** Job by job, and step by step. */
    Stream<Row> rows() {
        return byJob.values().stream().flatMap(route -> route.values().stream()).flatMap(List::stream);
    }

    /** A step's After, which any of its rows may give. With none it is the step before, or "none" for the first. */
    static String predecessorsOf(BigDecimal step, NavigableMap<BigDecimal, List<Row>> route) {
        NavigableMap<BigDecimal, List<Row>> earlier = route.headMap(step, false);
        return route.getOrDefault(step, List.of()).stream()
                .filter(row -> row.has(Field.AFTER))
                .map(row -> row.get(Field.AFTER))
                .findFirst()
                .orElseGet(() -> earlier.isEmpty() ? Notation.NONE : Numbers.write(earlier.lastKey()));
    }
}
