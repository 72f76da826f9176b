package shopbench.workbench.promise;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import shopbench.io.findings.Place;
import shopbench.io.project.Project;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.RepeatOrders;
import shopbench.io.tables.Row;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Setup;
import shopbench.planner.NewOrders;
import shopbench.planner.Promise;
import shopbench.planner.PromiseSearch;

/**
 * An order that is asked about, as typed.
 *
 * @param what a part, or where there are none a job whose route it has
 * @param release when its material is there; empty if it is
 * @param family empty for that of the last such order
 * @param withParts whether an assembly's parts must be made too
 */
public record Enquiry(
        String name, String what, String quantity, String release, String customer, String family, boolean withParts) {
    public record Answer(Promise promise, List<String> cautions) {}

    static List<String> familiesIn(Tables tables) {
        return Stream.concat(
                        tables.rows(TableKind.JOBS).stream().map(job -> job.get(Field.FAMILY)),
                        tables.rows(TableKind.SETUPS).stream()
                                .flatMap(setup -> Stream.of(setup.get(Field.FROM), setup.get(Field.TO))))
                .filter(family -> !family.isEmpty() && !family.equals(Setup.ANY_OTHER))
                .distinct()
                .sorted()
                .toList();
    }

    /** What {@link #what} may be. */
    static List<String> choicesIn(Tables tables) {
        List<String> parts = NewOrders.partsIn(tables);
        return parts.isEmpty() ? List.copyOf(tables.jobsByName().keySet()) : parts;
    }

    static Optional<Row> modelFor(Tables tables, String what) {
        return NewOrders.lastFor(tables, what)
                .or(() -> Optional.ofNullable(tables.jobsByName().get(what))
                        .filter(job -> NewOrders.partsIn(tables).isEmpty()));
    }

    /** The next number after the last job's, such as WO-4126 after WO-4125. */
    static String nextNameIn(Tables tables) {
        Set<String> taken = tables.namesOfJobs();
        Matcher last = Pattern.compile("(.*?)(\\d{1,9})")
                .matcher(tables.jobsByName().keySet().stream().reduce("", (earlier, later) -> later));
        String stem = last.matches() ? last.group(1) : "Order ";
        String digits = last.matches() ? last.group(2) : "0";
        return LongStream.iterate(Long.parseLong(digits) + 1, number -> number + 1)
                .mapToObj(number -> stem
                        + "0"
                                .repeat(Math.max(
                                        0,
                                        digits.length() - Long.toString(number).length()))
                        + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    public Answer answeredFor(Project project, Optional<String> customerHeader) {
        Tables tables = project.tables();
        Row job = new Row(TableKind.JOBS, List.of(), Place.of("The order"))
                .with(Field.JOB, name.strip())
                .with(Field.PART, NewOrders.partsIn(tables).contains(what) ? what : "")
                .with(Field.FAMILY, family)
                .with(Field.QUANTITY, Notation.typedAs("Quantity", quantity, Field.Type.NUMBER))
                .with(Field.RELEASE, Notation.typedAs("Material from", release, Field.Type.MOMENT))
                .with(TableKind.JOBS.fields().size(), customer.strip());
        Table order = new Table(
                TableKind.JOBS,
                customerHeader.filter(header -> !customer.isBlank()).stream().toList(),
                List.of(job));
        Optional<Row> model = modelFor(tables, what);
        Tables withTheOrder = NewOrders.with(
                model.filter(any -> withParts)
                        .map(assembly -> RepeatOrders.withPartsOf(tables, assembly, job))
                        .orElse(tables),
                order,
                model);
        return new Answer(
                PromiseSearch.of(project, withTheOrder, name.strip(), PromiseSearch.USUAL_TIME),
                NewOrders.cautionsOn(withTheOrder, name.strip(), model));
    }
}
