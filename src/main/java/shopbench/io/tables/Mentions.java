package shopbench.io.tables;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.model.Refusal;

/** Carries a change of a name through all the tables that mention it. */
final class Mentions {
    private static final List<TableKind> STEPS = List.of(TableKind.ROUTES, TableKind.ROUTINGS);
    private static final List<TableKind> HOURS =
            List.of(TableKind.SHIFTS, TableKind.DOWNTIME, TableKind.SETUPS, TableKind.EXTRAS);

    private Mentions() {}

    /** After a row of Machines has changed. What is still mentioned and has no successor is refused, since it would become a new machine. */
    static Tables followingMachine(Tables tables, Row was, Row now) {
        Map<String, String> successors = new HashMap<>();
        List<String> members = Roster.membersOf(now);
        List<String> formerMembers = Roster.membersOf(was);
        for (int index = 0; index < Math.min(members.size(), formerMembers.size()); index++) {
            successors.put(Words.nameKey(formerMembers.get(index)), members.get(index));
        }
        successors.put(Words.nameKey(was.get(Field.MACHINE)), now.get(Field.MACHINE));
        Set<String> gone = labelsOf(Stream.of(was));
        gone.removeAll(labelsOf(tables.rows(TableKind.MACHINES).stream()));
        Roster.groupsOf(was).stream()
                .map(Words::nameKey)
                .filter(gone::contains)
                .forEach(group -> successors.putIfAbsent(group, now.get(Field.MACHINE)));
        return replaced(
                tables,
                Stream.concat(both().stream(), Stream.of(TableKind.PROGRESS)).toList(),
                Field.MACHINE,
                name -> {
                    if (gone.contains(Words.nameKey(name)) && !successors.containsKey(Words.nameKey(name))) {
                        throw new Refusal(
                                "With that Count there is no " + name
                                        + ", but a step, a shift, downtime, a setup or progress names it. Filter those tables for it, and change them first.");
                    }
                    return Stream.of(successors.getOrDefault(Words.nameKey(name), name));
                });
    }

    /** After rows of Machines were removed. A step that only they could do is refused. */
    static Tables withoutMachines(Tables tables, List<Row> removed) {
        Set<String> gone = labelsOf(removed.stream());
        gone.removeAll(labelsOf(tables.rows(TableKind.MACHINES).stream()));
        Tables changed = replaced(tables, both(), Field.MACHINE, without(gone));
        for (TableKind kind : STEPS) {
            Set<List<String>> left =
                    changed.rows(kind).stream().map(Mentions::stepOf).collect(Collectors.toSet());
            tables.rows(kind).stream()
                    .filter(row -> !left.contains(stepOf(row)))
                    .findFirst()
                    .ifPresent(row -> {
                        throw new Refusal("Step " + row.get(Field.STEP) + " of " + row.get(0) + " can only be done on "
                                + row.get(Field.MACHINE) + ". Give it another machine in " + kind.title() + " first.");
                    });
        }
        return changed;
    }

    static Tables followingOperator(Tables tables, String was, String now) {
        return replaced(
                withOperators(tables, rename(was, now)), List.of(TableKind.PROGRESS), Field.OPERATOR, rename(was, now));
    }

    /** Whatever names a machine or an operator by one of those names, except its downtime, names the twin too. */
    static Tables withTwin(Tables tables, Field kind, List<String> names, String twin) {
        Function<String, Stream<String>> both = name ->
                names.stream().anyMatch(own -> Words.isSameName(own, name)) ? Stream.of(name, twin) : Stream.of(name);
        return replaced(
                replaced(tables, kind == Field.MACHINE ? STEPS : staffed(), kind, both),
                List.of(TableKind.SHIFTS, TableKind.SETUPS),
                Field.MACHINE,
                both);
    }

    /** After rows of Operators were removed. Work that only they could attend is refused. */
    static Tables withoutOperators(Tables tables, List<Row> removed) {
        Set<String> gone = removed.stream()
                .map(row -> Words.nameKey(row.get(Field.OPERATOR)))
                .collect(Collectors.toSet());
        for (TableKind kind : staffed()) {
            tables.rows(kind).stream()
                    .filter(row -> row.has(Field.OPERATOR)
                            && Names.split(row.get(Field.OPERATOR)).stream()
                                    .flatMap(without(gone))
                                    .findAny()
                                    .isEmpty())
                    .findFirst()
                    .ifPresent(row -> {
                        throw new Refusal((kind == TableKind.MACHINES ? "" : "Step " + row.get(Field.STEP) + " of ")
                                + row.get(0) + " can only be attended by " + row.get(Field.OPERATOR)
                                + ". Change its Operator in " + kind.title() + " first.");
                    });
        }
        return withOperators(tables, without(gone));
    }

    private static Tables withOperators(Tables tables, Function<String, Stream<String>> replacement) {
        return replaced(replaced(tables, staffed(), Field.OPERATOR, replacement), HOURS, Field.MACHINE, replacement);
    }

    /** @param names those that the jobs had */
    static Tables followingJob(Tables tables, Set<String> names, String was, String now) {
        UnaryOperator<Row> renamed = row -> row.get(Field.JOB).equals(was) ? row.with(Field.JOB, now) : row;
        return tables.with(tables.get(TableKind.ROUTES).mapped(renamed))
                .with(tables.get(TableKind.PROGRESS).mapped(renamed))
                .with(GoesInto.mapped(
                        tables.get(TableKind.JOBS),
                        names,
                        into -> Stream.of(into.job().equals(was) ? new GoesInto(now, into.step()) : into)));
    }

    /** After a row of Routes or Routings got another step number, unless other rows keep the old one or have the new. */
    static TableEdit followingStep(Tables tables, Row was, String now) {
        List<String> steps = tables.rows(was.kind()).stream()
                .filter(row -> row.get(0).equals(was.get(0)))
                .map(row -> row.get(Field.STEP))
                .toList();
        String old = was.get(Field.STEP);
        if (now.isEmpty() || was.has(Field.OVERRIDE) || steps.contains(old) || Collections.frequency(steps, now) > 1) {
            return new TableEdit(tables);
        }
        UnaryOperator<String> renumbered = step -> step.equals(old) ? now : step;
        UnaryOperator<Row> following = row -> row.with(Field.STEP, renumbered.apply(row.get(Field.STEP)))
                .with(
                        Field.AFTER,
                        Names.split(row.get(Field.AFTER)).stream()
                                .map(renumbered)
                                .collect(Collectors.joining("|")));
        Routings routings = new Routings(tables);
        Set<String> jobs = was.kind() == TableKind.ROUTES
                ? Set.of(was.get(Field.JOB))
                : tables.rows(TableKind.JOBS).stream()
                        .filter(job -> Words.isSameName(job.get(Field.PART), was.get(Field.PART)))
                        .map(job -> job.get(Field.JOB))
                        .filter(routings::isFollowedBy)
                        .collect(Collectors.toSet());
        Tables changed = tables.with(tables.get(TableKind.ROUTES)
                        .mapped(row -> jobs.contains(row.get(Field.JOB)) ? following.apply(row) : row))
                .with(tables.get(TableKind.PROGRESS)
                        .mapped(row -> jobs.contains(row.get(Field.JOB))
                                ? row.with(Field.STEP, renumbered.apply(row.get(Field.STEP)))
                                : row))
                .with(tables.get(TableKind.ROUTINGS)
                        .mapped(row -> Words.isSameName(row.get(Field.PART), was.get(Field.PART))
                                ? following.apply(row)
                                : row))
                .with(GoesInto.mapped(
                        tables.get(TableKind.JOBS),
                        tables.namesOfJobs(),
                        into -> Stream.of(
                                jobs.contains(into.job())
                                        ? new GoesInto(into.job(), renumbered.apply(into.step()))
                                        : into)));
        return new TableEdit(
                changed,
                new Renames(
                        Map.of(), jobs.stream().collect(Collectors.toMap(job -> List.of(job, old), job -> now)), true),
                List.of());
    }

    /** The tables with the group renamed for all its members, if one group's name was replaced by one that means nothing yet. */
    static Optional<Tables> renamingGroup(Tables tables, String was, String now) {
        boolean renames = Stream.of(was, now).noneMatch(name -> name.isEmpty() || name.contains("|"))
                && !labelsOf(tables.rows(TableKind.MACHINES).stream()).contains(Words.nameKey(now))
                && tables.rows(TableKind.MACHINES).stream()
                        .noneMatch(row -> Words.isSameName(row.get(Field.MACHINE), was));
        return Optional.of(tables)
                .filter(any -> renames)
                .map(old -> replaced(
                        replaced(old, both(), Field.MACHINE, rename(was, now)),
                        List.of(TableKind.MACHINES),
                        Field.GROUP,
                        rename(was, now)));
    }

    /** The tables with the part renamed, if that row of Routings is its first and no routing has the new name. */
    static Optional<Tables> renamingPart(Tables tables, int index, String now) {
        List<String> parts = tables.rows(TableKind.ROUTINGS).stream()
                .map(row -> Words.nameKey(row.get(Field.PART)))
                .toList();
        if (now.isEmpty() || parts.contains(Words.nameKey(now)) || parts.indexOf(parts.get(index)) < index) {
            return Optional.empty();
        }
        UnaryOperator<Row> renamed =
                row -> Words.nameKey(row.get(Field.PART)).equals(parts.get(index)) ? row.with(Field.PART, now) : row;
        return Optional.of(tables.with(tables.get(TableKind.ROUTINGS).mapped(renamed))
                .with(tables.get(TableKind.JOBS).mapped(renamed)));
    }

    private static Function<String, Stream<String>> rename(String was, String now) {
        return name -> Stream.of(Words.isSameName(name, was) ? now : name);
    }

    private static List<TableKind> both() {
        return Stream.concat(STEPS.stream(), HOURS.stream()).toList();
    }

    private static List<TableKind> staffed() {
        return Stream.concat(STEPS.stream(), Stream.of(TableKind.MACHINES)).toList();
    }

    private static List<String> stepOf(Row row) {
        return List.of(row.get(0), row.get(Field.STEP));
    }

    /** The keys of all the names that those rows of Machines give meaning. */
    private static Set<String> labelsOf(Stream<Row> machines) {
        return machines.flatMap(
                        row -> Stream.of(List.of(row.get(Field.MACHINE)), Roster.membersOf(row), Roster.groupsOf(row)))
                .flatMap(List::stream)
                .map(Words::nameKey)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Function<String, Stream<String>> without(Set<String> keys) {
        return name -> Stream.of(name).filter(kept -> !keys.contains(Words.nameKey(kept)));
    }

    /** Replaces each name in that column. A row that is left with none goes. */
    private static Tables replaced(
            Tables tables, List<TableKind> kinds, Field field, Function<String, Stream<String>> replacement) {
        Tables changed = tables;
        for (TableKind kind : kinds) {
            changed = changed.with(changed.get(kind)
                    .with(changed.rows(kind).stream()
                            .flatMap(row -> {
                                List<String> names = Names.split(row.get(field)).stream()
                                        .flatMap(replacement)
                                        .distinct()
                                        .toList();
                                return names.isEmpty()
                                        ? Stream.empty()
                                        : Stream.of(row.with(field, String.join("|", names)));
                            })
                            .toList()));
        }
        return changed;
    }
}
