package shopbench.io.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a job after the model of an earlier one, with its quantities in proportion. */
public final class RepeatOrders {
    private RepeatOrders() {}

    /** The job, which is listed in Jobs, gets the model's own steps. */
    public static Tables withRouteOf(Tables tables, Row model, Row job) {
        Table routes = tables.get(TableKind.ROUTES);
        List<Row> route = routes.rows().stream()
                .filter(row -> row.get(Field.JOB).equals(model.get(Field.JOB)) && !row.has(Field.OVERRIDE))
                .toList();
        // A note that is the same on every step, such as the customer, is about the order and not about its route.
        IntPredicate aboutTheOrder =
                column -> column >= TableKind.ROUTES.fields().size()
                        && route.stream().map(row -> row.get(column)).distinct().count() == 1;
        return tables.with(routes.plus(route.stream()
                .map(row -> new Row(
                                row.kind(),
                                IntStream.range(0, row.cells().size())
                                        .mapToObj(column -> aboutTheOrder.test(column) ? "" : row.get(column))
                                        .toList(),
                                row.origin())
                        .with(Field.JOB, job.get(Field.JOB))
                        .with(Field.QUANTITY, inProportion(row, quantityOf(model), job)))
                .toList()));
    }

    /** The jobs that go into that one. */
    public static List<Row> partsOf(Tables tables, Row assembly) {
        Set<String> names = tables.namesOfJobs();
        return tables.rows(TableKind.JOBS).stream()
                .filter(row ->
                        assembliesOf(row, names).anyMatch(into -> into.job().equals(assembly.get(Field.JOB))))
                .toList();
    }

    /** With a new job for each of the model's parts, and for theirs, named WO-7-1, WO-7-2 and so on. They go into the job, which is yet to be listed. */
    public static Tables withPartsOf(Tables tables, Row model, Row job) {
        return withPartsOf(tables, model, job, List.of(model));
    }

    /** @param above the models so far, since nothing checks orders that are put away for a circle */
    private static Tables withPartsOf(Tables tables, Row model, Row job, List<Row> above) {
        Set<String> names = tables.namesOfJobs();
        Map<String, Row> jobs = tables.jobsByName();
        Iterator<String> unused = Stream.iterate(1, number -> number + 1)
                .map(number -> job.get(Field.JOB) + "-" + number)
                .filter(name -> !names.contains(name))
                .iterator();
        Tables all = tables;
        for (Row part : partsOf(tables, model).stream()
                .filter(row -> !above.contains(row))
                .toList()) {
            // One lot may have served several assemblies.
            BigDecimal served = assembliesOf(part, names)
                    .map(GoesInto::job)
                    .distinct()
                    .flatMap(name -> Stream.ofNullable(jobs.get(name)))
                    .map(RepeatOrders::quantityOf)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            Row copy = Row.of(TableKind.JOBS, unused.next())
                    .with(Field.PART, part.get(Field.PART))
                    .with(Field.FAMILY, part.get(Field.FAMILY))
                    .with(Field.RELEASE, job.get(Field.RELEASE))
                    .with(
                            Field.QUANTITY,
                            inProportion(part.with(Field.QUANTITY, Numbers.write(quantityOf(part))), served, job))
                    .with(
                            Field.GOES_INTO,
                            GoesInto.write(assembliesOf(part, names)
                                    .filter(into -> into.job().equals(model.get(Field.JOB)))
                                    .map(into -> new GoesInto(job.get(Field.JOB), into.step()))));
            all = withPartsOf(
                            all,
                            part,
                            copy,
                            Stream.concat(above.stream(), Stream.of(part)).toList())
                    .plus(copy);
            all = new Routings(tables).hasPartOf(copy) ? all : withRouteOf(all, part, copy);
        }
        return all;
    }

    private static Stream<GoesInto> assembliesOf(Row part, Set<String> names) {
        return GoesInto.allIn(part.get(Field.GOES_INTO), names).stream();
    }

    private static BigDecimal quantityOf(Row job) {
        return Cells.quantityOf(job, job);
    }

    /** The row's Quantity, which was for so many, for the job's. It is rounded up, so whole pieces stay whole. */
    private static String inProportion(Row row, BigDecimal was, Row job) {
        if (!row.has(Field.QUANTITY) || was.signum() == 0) {
            return row.get(Field.QUANTITY);
        }
        BigDecimal own = quantityOf(row);
        return Numbers.write(own.multiply(quantityOf(job)).divide(was, Math.max(0, own.scale()), RoundingMode.CEILING));
    }
}
