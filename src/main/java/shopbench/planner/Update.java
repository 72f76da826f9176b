package shopbench.planner;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.findings.Finding;
import shopbench.io.project.AsPlanned;
import shopbench.io.project.Project;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.ProgressRows;
import shopbench.io.tables.PutAway;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Shop;
import shopbench.model.Status;
import shopbench.model.TimeScale;

/**
 * A project with a newer list taken in, and what that did to its orders.
 *
 * @param missing the orders that the list lacks, if it lists any. They stay unless their removal was asked for
 * @param changed by order, what is different
 * @param otherTables what is different elsewhere
 */
public record Update(
        Project project,
        List<String> added,
        List<String> missing,
        Map<String, List<String>> changed,
        List<String> otherTables,
        List<Finding> findings) {

    /** Of the missing orders, only the {@code removed} go. One that has started is put away, so that its progress stays, and comes back if a list has it again. */
    public static Update of(Project project, Spreadsheet list, TableOptions options, Predicate<String> removed) {
        Tables before = project.tables();
        ListMerge merge = new ListMerge(before, list, options);
        Set<String> listed = new LinkedHashSet<>(merge.listed(TableKind.JOBS).rows().stream()
                .map(row -> row.get(Field.JOB))
                .toList());
        Set<String> known = plannedIn(before);
        List<String> missing = known.stream()
                .filter(job -> !listed.isEmpty() && !listed.contains(job))
                .toList();

        Tables merged = PutAway.restored(AsPlanned.withAssumed(merge.merged(), project.schedule()), listed);
        Set<String> begun = ProgressRows.jobsIn(merged);
        Map<Boolean, Set<String>> going = missing.stream()
                .filter(removed)
                .collect(Collectors.partitioningBy(begun::contains, Collectors.toSet()));
        Tables after = PutAway.marked(
                TableEdit.withoutJobs(merged, going.getOrDefault(false, Set.of())), going.getOrDefault(true, Set.of()));
        Project.Changed result = applied(project, after, merge);

        Set<String> planned = plannedIn(result.project().tables());
        TableChanges changes = new TableChanges(before, result.project().tables());
        Map<String, List<String>> changed = new LinkedHashMap<>();
        planned.stream().filter(known::contains).forEach(job -> changed.put(job, changes.ofJob(job)));
        changed.values().removeIf(List::isEmpty);
        return new Update(
                result.project(),
                planned.stream().filter(job -> !known.contains(job)).toList(),
                missing,
                changed,
                changes.ofOtherTables(),
                Stream.of(
                                merge.findings().stream(),
                                onTheNewPresent(project.shop(), result.project().shop())
                                        .filter(note -> merge.now().isEmpty())
                                        .stream(),
                                changes.onLostSteps().map(Finding::warning).stream(),
                                result.notes().stream().map(Finding::warning))
                        .flatMap(some -> some)
                        .toList());
    }

    private static Set<String> plannedIn(Tables tables) {
        Set<String> jobs = new LinkedHashSet<>(tables.jobsByName().keySet());
        jobs.removeAll(PutAway.namesIn(tables));
        return jobs;
    }

    private static Project.Changed applied(Project project, Tables tables, ListMerge merge) {
        TableEdit edit = new TableEdit(tables);
        if (!merge.now().isEmpty()) {
            return tables.rows(TableKind.PROGRESS).isEmpty()
                    ? project.replanned(edit, merge.now())
                    : project.progressed(edit, merge.now());
        }
        if (merge.listed(TableKind.PROGRESS).rows().isEmpty()) {
            return project.edited(edit);
        }
        // The present is the last time that the reports give, and not one that would be filled in. With none, the
        // plan's own times count.
        ShopBuilder given = ShopBuilder.build(tables.with(tables.get(TableKind.PROGRESS)
                .mapped(row -> row.has(Field.ACTUAL_END) ? row : row.with(Field.STATUS, Status.STARTED.id()))));
        TimeScale scale = given.shop().scale();
        long now = Math.max(
                given.now(), project.shop().scale().carry(project.shop().now(), scale));
        return project.progressed(edit, now == 0 ? "" : Notation.writeTime(now, scale));
    }

    private static Optional<Finding> onTheNewPresent(Shop before, Shop after) {
        return Optional.of(Finding.note("Now is taken to be " + after.scale().formatTime(after.now())
                        + ", the last time that is reported."))
                .filter(note -> before.scale().carry(before.now(), after.scale()) != after.now());
    }

    /** Such as "3 new, 1 missing, 2 changed". */
    public String summary() {
        return added.size() + " new, " + missing.size() + " missing, " + changed.size() + " changed";
    }
}
