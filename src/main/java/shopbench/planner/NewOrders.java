package shopbench.planner;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.findings.Finding;
import shopbench.io.project.Project;
import shopbench.io.sheets.ReadingNotes;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Field;
import shopbench.io.tables.RepeatOrders;
import shopbench.io.tables.Routings;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.io.tables.Words;
import shopbench.model.Refusal;
import shopbench.model.Shop;

/** Puts orders that are only asked about into a project's tables. */
public final class NewOrders {
    private NewOrders() {}

    /** The parts that have a routing, and then those that an order has steps for. */
    public static List<String> partsIn(Tables tables) {
        return Stream.concat(tables.rows(TableKind.ROUTINGS).stream(), tables.rows(TableKind.JOBS).stream())
                .map(row -> row.get(Field.PART))
                .filter(part -> !part.isEmpty())
                .distinct()
                .toList();
    }

    /** With one more order. It has the family of {@code like}, and that job's route unless its part has a routing. */
    public static Tables with(Tables tables, Table order, Optional<Row> like) {
        Row job = order.rows().get(0);
        String name = job.get(Field.JOB);
        if (name.isEmpty() || tables.namesOfJobs().contains(name)) {
            throw new Refusal(
                    (name.isEmpty() ? "The order has no name." : "There is a job " + Words.quote(name) + " already.")
                            + " Give it a name of its own.");
        }
        Row whole = like.map(model -> job.with(Field.FAMILY, job.getOr(Field.FAMILY, model))
                        .with(Field.PART, job.getOr(Field.PART, model)))
                .orElse(job);
        Tables listed = tables.with(tables.get(TableKind.JOBS).joinedWith(order.with(List.of(whole))));
        return like.isEmpty() || (job.has(Field.PART) && new Routings(tables).hasPartOf(job))
                ? listed
                : RepeatOrders.withRouteOf(listed, like.get(), job);
    }

    /** The newest order for that part. */
    public static Optional<Row> lastFor(Tables tables, String part) {
        return tables.rows(TableKind.JOBS).stream()
                .filter(row -> !part.isEmpty() && Words.isSameName(row.get(Field.PART), part))
                .reduce((earlier, later) -> later);
    }

    /** Whether any of the job's times grows with its Quantity. */
    private static boolean takesLongerForMore(Tables tables, String job) {
        return new Routings(tables)
                .stepsOf(job).values().stream()
                        .flatMap(List::stream)
                        .anyMatch(step -> step.has(Field.DURATION)
                                && (step.kind() == TableKind.ROUTES || !step.has(Field.QUANTITY)));
    }

    /** What a date for that new job takes for granted, if a planner might not. */
    public static List<String> cautionsOn(Tables tables, String name, Optional<Row> like) {
        Row job = Objects.requireNonNull(tables.jobsByName().get(name));
        List<String> cautions = new ArrayList<>();
        if (like.filter(model -> !RepeatOrders.partsOf(tables, model).isEmpty()).isPresent()
                && RepeatOrders.partsOf(tables, job).isEmpty()) {
            cautions.add(name + " is an assembly, and these dates take its parts to be in stock.");
        }
        if (like.filter(model -> !model.get(Field.QUANTITY).equals(job.get(Field.QUANTITY)))
                        .isPresent()
                && !takesLongerForMore(tables, name)) {
            cautions.add(
                    "The times of " + name + " are for a whole order, so its quantity does not change these dates.");
        }
        return cautions;
    }

    /** By each new order of a list, the project's tables with that order and with the list's parts that go into it. */
    public static Map<String, Tables> eachIn(
            Project project, Spreadsheet list, TableOptions options, Consumer<Finding> notes) {
        Tables before = project.tables();
        ListMerge merge = new ListMerge(before, list, options);
        merge.findings().forEach(notes);
        Table listed = merge.listed(TableKind.JOBS);
        Set<String> known = before.namesOfJobs();
        Table steps = merge.listed(TableKind.ROUTES).without(row -> known.contains(row.get(Field.JOB)));
        Set<String> routed =
                steps.rows().stream().map(row -> row.get(Field.JOB)).collect(Collectors.toSet());
        Set<String> parts = before.rows(TableKind.ROUTINGS).stream()
                .map(row -> Words.nameKey(row.get(Field.PART)))
                .collect(Collectors.toSet());
        Tables all = before.with(before.get(TableKind.ROUTES).joinedWith(steps))
                .with(before.get(TableKind.ROUTINGS)
                        .joinedWith(merge.listed(TableKind.ROUTINGS)
                                .without(row -> parts.contains(Words.nameKey(row.get(Field.PART))))));
        Map<String, Optional<Row>> models = new LinkedHashMap<>();
        for (Row row : listed.without(job -> known.contains(job.get(Field.JOB))).rows()) {
            Optional<Row> model =
                    lastFor(before, row.get(Field.PART)).filter(like -> !routed.contains(row.get(Field.JOB)));
            models.put(row.get(Field.JOB), model);
            all = with(all, listed.with(List.of(row)), model);
        }
        Set<String> fresh = models.keySet();
        if (fresh.isEmpty()) {
            throw new Refusal(list.name()
                    + " has no order that the project lacks. List the new ones, with their Job, Part and Quantity.");
        }
        List<String> planned = listed.rows().stream()
                .map(row -> row.get(Field.JOB))
                .filter(known::contains)
                .toList();
        if (!planned.isEmpty()) {
            notes.accept(Finding.note(
                    "These are in the project already, and get no promise: " + ReadingNotes.some(planned) + "."));
        }
        ShopBuilder built = ShopBuilder.build(all);
        Shop shop = built.shop();
        refuseWhatChangesTheShop(before, built);
        for (Map.Entry<String, Optional<Row>> order : models.entrySet()) {
            cautionsOn(all, order.getKey(), order.getValue()).forEach(caution -> notes.accept(Finding.note(caution)));
        }
        Map<String, Tables> each = new LinkedHashMap<>();
        for (int job = before.rows(TableKind.JOBS).size(); job < shop.jobCount(); job++) {
            Set<String> others = new HashSet<>(fresh);
            shop.precedences().predecessors().reachedFrom(shop.operationsOf(job)).stream()
                    .forEach(step ->
                            others.remove(shop.jobs().get(shop.jobOf(step)).name()));
            each.put(shop.jobs().get(job).name(), TableEdit.withoutJobs(all, others));
        }
        return each;
    }

    /** A slip in a machine's name would be a new machine with nothing to do, and an early date. */
    private static void refuseWhatChangesTheShop(Tables before, ShopBuilder built) {
        for (TableKind kind : List.of(TableKind.MACHINES, TableKind.OPERATORS)) {
            built.tables().rows(kind).stream()
                    .skip(before.rows(kind).size())
                    .findFirst()
                    .ifPresent(row -> {
                        throw new Refusal("The project's " + kind.title() + " has no " + Words.quote(row.get(0))
                                + ". Correct the name, or add it to the project first.");
                    });
        }
        int known = before.rows(TableKind.JOBS).size();
        built.shop().jobs().stream()
                .skip(known)
                .filter(job -> job.goesInto().stream().anyMatch(into -> into.job() < known))
                .findFirst()
                .ifPresent(job -> {
                    throw new Refusal(
                            job.name()
                                    + " goes into an order that is planned already, which would have to move. Clear its Goes into, or take it in with update.");
                });
    }
}
