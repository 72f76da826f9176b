package shopbench.workbench.promise;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import shopbench.io.findings.Place;
import shopbench.io.project.Project;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Shop;
import shopbench.planner.NewOrders;
import shopbench.planner.Promise;
import shopbench.planner.PromiseSearch;

/**
 * An order that is asked about, as typed.
 *
 * @param what a part, or where there are none a job whose route it has
 * @param release when its material is there; empty if it is
 */
public record Enquiry(String name, String what, String quantity, String release, String customer) {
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

    /** A word of warning, if it is like an assembly; else empty. */
    String onMissingParts(Project project) {
        Shop shop = project.shop();
        return modelFor(project.tables(), what)
                .filter(model -> shop.jobs().stream()
                        .flatMap(job -> job.goesInto().stream())
                        .anyMatch(into -> shop.jobs().get(into.job()).name().equals(model.get(Field.JOB))))
                .map(model -> what + " is an assembly, and these dates take its parts to be in stock.")
                .orElse("");
    }

    public Promise answeredFor(Project project, Optional<String> customerHeader) {
        Tables tables = project.tables();
        Row job = new Row(TableKind.JOBS, List.of(), Place.of("The order"))
                .with(Field.JOB, name.strip())
                .with(Field.PART, NewOrders.partsIn(tables).contains(what) ? what : "")
                .with(Field.QUANTITY, Notation.typedAs("Quantity", quantity, Field.Type.NUMBER))
                .with(Field.RELEASE, Notation.typedAs("Material from", release, Field.Type.MOMENT))
                .with(TableKind.JOBS.fields().size(), customer.strip());
        Table order = new Table(
                TableKind.JOBS,
                customerHeader.filter(header -> !customer.isBlank()).stream().toList(),
                List.of(job));
        return PromiseSearch.of(
                project, NewOrders.with(tables, order, modelFor(tables, what)), name.strip(), PromiseSearch.USUAL_TIME);
    }
}
