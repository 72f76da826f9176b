package shopbench.workbench.open;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.io.Import;
import shopbench.io.TableShops;
import shopbench.io.files.ErrorLog;
import shopbench.io.findings.FileRefusal;
import shopbench.io.findings.Finding;
import shopbench.io.project.Project;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Synopsis;
import shopbench.model.Refusal;
import shopbench.planner.Update;

/** A project and what was assumed, or none and what is wrong. All are empty while it is being worked out. */
public record ImportOutcome(
        Optional<Project> project, Optional<Synopsis> synopsis, Optional<Update> update, List<Finding> lines) {
    static final ImportOutcome PENDING =
            new ImportOutcome(Optional.empty(), Optional.empty(), Optional.empty(), List.of());

    boolean isRefusal() {
        return project.isEmpty() && !lines.isEmpty();
    }

    /** They are asked one at a time, since an answer may settle the next. */
    public Optional<Finding> question() {
        return lines.stream().filter(Finding::asks).findFirst();
    }

    public boolean isReady() {
        return project.isPresent() && question().isEmpty();
    }

    static ImportOutcome refused(Throwable thrown) {
        return new ImportOutcome(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                thrown instanceof Refusal refusal
                        ? FileRefusal.findingsOf(refusal)
                        : List.of(Finding.fault(ErrorLog.explain(thrown))));
    }

    static ImportOutcome ofANewShop(Spreadsheet cells, List<Finding> earlier, TableOptions settled) {
        Import read = TableShops.read(cells, earlier, settled);
        Project project = read.file().projectOf(read.file().first());
        return new ImportOutcome(
                Optional.of(project),
                Optional.of(Synopsis.of(project.tables(), project.shop())),
                Optional.empty(),
                byGravity(read.findings().stream()));
    }

    static ImportOutcome of(Update update, List<Finding> earlier) {
        return new ImportOutcome(
                Optional.of(update.project()),
                Optional.empty(),
                Optional.of(update),
                byGravity(Stream.concat(earlier.stream(), update.findings().stream())));
    }

    private static List<Finding> byGravity(Stream<Finding> lines) {
        return lines.sorted(Comparator.comparing(Finding::kind)).toList();
    }
}
