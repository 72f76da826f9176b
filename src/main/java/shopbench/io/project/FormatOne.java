package shopbench.io.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import shopbench.model.Refusal;

/**
 * A project file of format 1. It had no operators, and each table began with a fixed set of columns. Whatever followed those
 * was a note, and stays one, even under a header that has a meaning now.
 */
record FormatOne(
        int format,
        String objective,
        SolverChoice solver,
        Map<String, Cells> tables,
        int current,
        List<Version> scenarios) {
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "jobs", List.of("Job", "Quantity", "Release", "Due", "Weight", "Family"),
            "routes", List.of("Job", "Step", "Machine", "Duration", "Whole"),
            "machines", List.of("Machine"),
            "shifts", List.of("Machine", "Days", "From", "To"),
            "downtime", List.of("Machine", "From", "To", "Reason"),
            "setups", List.of("Machine", "From", "To", "Duration"),
            "settings", List.of("Setting", "Value"));

    record Cells(List<String> columns, List<List<String>> rows) {}

    record Version(String name, String now, List<String> predates, List<Booked> operations) {}

    record Booked(String job, String step, String machine, String start, boolean pinned) {}

    ProjectFile.Content migrated() {
        Map<String, ProjectFile.TableContent> split = new LinkedHashMap<>();
        tables.forEach((name, table) -> split.put(name, withNotesApart(name, table)));
        return new ProjectFile.Content(
                format,
                objective,
                solver,
                split,
                current,
                scenarios.stream()
                        .map(scenario -> new ProjectFile.ScenarioContent(
                                scenario.name(),
                                scenario.now(),
                                scenario.predates(),
                                scenario.operations().stream()
                                        .map(old -> new ProjectFile.BookingContent(
                                                old.job(), old.step(), old.machine(), "", old.start(), old.pinned()))
                                        .toList()))
                        .toList(),
                List.of());
    }

    private static ProjectFile.TableContent withNotesApart(String name, Cells table) {
        List<String> fixed = COLUMNS.get(name.strip().toLowerCase(Locale.ROOT));
        if (fixed == null) {
            throw new Refusal("format 1 has no table '" + name + "'. Open a backup of it.");
        }
        if (table.columns().size() < fixed.size()
                || !table.columns().subList(0, fixed.size()).equals(fixed)) {
            throw new Refusal("the columns of " + name + " must begin with " + String.join(", ", fixed) + ".");
        }
        return new ProjectFile.TableContent(
                fixed, table.columns().subList(fixed.size(), table.columns().size()), table.rows());
    }
}
