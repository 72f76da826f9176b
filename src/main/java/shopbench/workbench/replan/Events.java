package shopbench.workbench.replan;

import java.util.List;
import java.util.Optional;
import shopbench.io.findings.Place;
import shopbench.io.project.Project;
import shopbench.io.tables.EventRows;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.RepeatOrders;
import shopbench.io.tables.Row;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Refusal;
import shopbench.model.Shop;

/** What has happened on the shop floor, as typed. Times are dates, or numbers in a shop without a calendar. */
public record Events(String now, Optional<Breakdown> breakdown, Optional<RushOrder> rushOrder) {
    /** From now on. In place of a machine it may name an operator, who is then absent. */
    public record Breakdown(String machine, String until) {}

    /** A new job with the part, the route and the family of the one that it is {@code like}. */
    public record RushOrder(String name, String like, String quantity, String due, String weight) {}

    /** The project with a new scenario: the current one, repaired. */
    Project.Changed applyTo(Project project) {
        String present = Notation.typedAs("Now", now, Field.Type.MOMENT);
        if (present.isEmpty()) {
            throw new Refusal("Now is empty. Give the moment from which to plan again.");
        }
        boolean absence = breakdown.stream()
                .anyMatch(down -> project.shop().operators().stream()
                        .anyMatch(operator -> operator.name().equals(down.machine())));
        Project copy = project.copiedAs(title(absence ? "Absence" : "Breakdown"));
        String event = copy.scenario().name();
        Tables tables = project.tables();
        if (breakdown.isPresent()) {
            String until = Notation.typedAs("Until", breakdown.get().until(), Field.Type.MOMENT);
            tables = EventRows.add(
                    tables,
                    new Row(
                            TableKind.DOWNTIME,
                            List.of(breakdown.get().machine(), present, until, absence ? "Absent" : "Breakdown"),
                            Place.of("The breakdown")),
                    event);
        }
        if (rushOrder.isPresent()) {
            tables = withOrder(tables, rushOrder.get(), present, event);
        }
        return copy.replanned(new TableEdit(tables), present);
    }

    /** A word of warning, if the rush order is like an assembly; else empty. */
    String onMissingParts(Shop shop) {
        return rushOrder
                .filter(order -> shop.jobs().stream()
                        .flatMap(job -> job.goesInto().stream())
                        .anyMatch(into -> shop.jobs().get(into.job()).name().equals(order.like())))
                .map(order -> " " + order.like()
                        + " is an assembly, and the rush order gets none of its parts: add those in Data.")
                .orElse("");
    }

    private String title(String outage) {
        if (breakdown.isPresent()) {
            return rushOrder.isPresent() ? outage + " and rush" : outage;
        }
        return rushOrder.isPresent() ? "Rush order" : "Replan";
    }

    private static Tables withOrder(Tables tables, RushOrder order, String present, String event) {
        String name = order.name().strip();
        if (tables.rows(TableKind.JOBS).stream()
                .anyMatch(row -> row.get(Field.JOB).equals(name))) {
            throw new Refusal("There is a job '" + name + "' already. Give the rush order another name.");
        }
        Row like = tables.rows(TableKind.JOBS).stream()
                .filter(row -> row.get(Field.JOB).equals(order.like()))
                .findFirst()
                .orElseThrow();
        Row job = new Row(TableKind.JOBS, List.of(), Place.of("The rush order"))
                .with(Field.FAMILY, like.get(Field.FAMILY))
                .with(Field.PART, like.get(Field.PART))
                .with(Field.JOB, name)
                .with(Field.RELEASE, present)
                .with(Field.QUANTITY, Notation.typedAs("Quantity", order.quantity(), Field.Type.NUMBER))
                .with(Field.DUE, Notation.typedAs("Due", order.due(), Field.Type.MOMENT))
                .with(Field.WEIGHT, Notation.typedAs("Weight", order.weight(), Field.Type.NUMBER));
        return RepeatOrders.withRouteOf(EventRows.add(tables, job, event), like, job);
    }
}
