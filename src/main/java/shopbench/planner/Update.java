package shopbench.planner;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.ReadOptions;
import shopbench.io.Source;
import shopbench.io.findings.Finding;
import shopbench.io.guess.Entries;
import shopbench.io.project.AsPlanned;
import shopbench.io.project.Project;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.PutAway;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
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

    /** Columns that are notes in the project are notes in the list too. */
    public static Spreadsheet understand(Project project, Source.Sheets list, ReadOptions options) {
        Spreadsheet plain = list.understood(options);
        List<String> inherited = Entries.keepingNotesOf(project.tables(), plain);
        return inherited.isEmpty()
                ? plain
                : list.understood(new ReadOptions(
                        options.layout(),
                        options.encoding(),
                        TableOptions.DETECT
                                .mapping(inherited)
                                .mapping(options.tables().map())));
    }

    /** Of the missing orders, only the {@code removed} go. One that has started is put away, so that its progress stays */
    public static Update of(Project project, Spreadsheet list, TableOptions options, Predicate<String> removed) {
        Tables before = project.tables();
        Spreadsheet.Understood read = list.understand(before, options);
        ListMerge merge = new ListMerge(before, read.tables());
        List<String> listed = merge.listed(TableKind.JOBS).rows().stream()
                .map(row -> row.get(Field.JOB))
                .toList();
        Set<String> known = before.namesOfJobs();
        Set<String> accounted = new HashSet<>(listed);
        accounted.addAll(PutAway.namesIn(before));
        List<String> missing = before.jobsByName().keySet().stream()
                .filter(job -> !listed.isEmpty() && !accounted.contains(job))
                .toList();

        Tables merged = AsPlanned.withAssumed(merge.merged(), project.schedule());
        Set<String> begun = merged.rows(TableKind.PROGRESS).stream()
                .map(row -> row.get(Field.JOB))
                .collect(Collectors.toSet());
        Map<Boolean, Set<String>> going = missing.stream()
                .filter(removed)
                .collect(Collectors.partitioningBy(begun::contains, Collectors.toSet()));
        Tables after = PutAway.marked(
                TableEdit.withoutJobs(merged, going.getOrDefault(false, Set.of())), going.getOrDefault(true, Set.of()));
        Project.Changed result = applied(
                project,
                after,
                read.tables().setting(ShopSetting.NOW),
                !merge.listed(TableKind.PROGRESS).rows().isEmpty());

        TableChanges changes = new TableChanges(before, result.project().tables());
        Map<String, List<String>> changed = new LinkedHashMap<>();
        result.project().tables().jobsByName().keySet().stream()
                .filter(known::contains)
                .forEach(job -> changed.put(job, changes.ofJob(job)));
        changed.values().removeIf(List::isEmpty);
        Stream<String> unused = read.tables().rows(TableKind.SCHEDULE).stream()
                .limit(1)
                .map(row -> "The file's own starts and pins are not used: the open schedules stay.");
        return new Update(
                result.project(),
                listed.stream().filter(job -> !known.contains(job)).toList(),
                missing,
                changed,
                changes.ofOtherTables(),
                Stream.of(
                                read.findings().stream(),
                                unused.map(Finding::note),
                                result.notes().stream().map(Finding::warning))
                        .flatMap(some -> some)
                        .toList());
    }

    /** With no word of when the reports were made, that is the last time in them. */
    private static Project.Changed applied(Project project, Tables tables, String now, boolean reports) {
        TableEdit edit = new TableEdit(tables);
        if (tables.rows(TableKind.PROGRESS).isEmpty() || (now.isEmpty() && !reports)) {
            return now.isEmpty() ? project.edited(edit) : project.replanned(edit, now);
        }
        if (!now.isEmpty()) {
            return project.progressed(edit, now);
        }
        ShopBuilder built = ShopBuilder.build(tables);
        TimeScale scale = built.shop().scale();
        return project.progressed(
                edit,
                Notation.writeTime(
                        Math.max(
                                built.now(),
                                project.shop().scale().carry(project.shop().now(), scale)),
                        scale));
    }

    /** Such as "3 new, 1 missing, 2 changed". */
    public String summary() {
        return added.size() + " new, " + missing.size() + " missing, " + changed.size() + " changed";
    }
}
