package shopbench.io.project;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.findings.Place;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.StepIndex;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Booking;
import shopbench.model.Fit;
import shopbench.model.Keyword;
import shopbench.model.Objective;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The .shop file. docs/formats.md has its schema; whatever a released version wrote must go on opening. */
public final class ProjectFile {
    public static final String ENDING = "shop";
    private static final int FORMAT = 2;
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .changeDefaultNullHandling(usual -> JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    record Content(
            int format,
            String objective,
            SolverChoice solver,
            Map<String, TableContent> tables,
            int current,
            List<ScenarioContent> scenarios,

            @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
            List<IssuedContent> issued) {}

    record IssuedContent(Map<String, TableContent> tables, ScenarioContent plan) {}

    /** A row has a cell for each of the columns, which affect the plan, and then for each of the notes. */
    record TableContent(List<String> columns, List<String> notes, List<List<String>> rows) {}

    record ScenarioContent(String name, String now, List<String> predates, List<BookingContent> operations) {}

    record BookingContent(String job, String step, String machine, String operator, String start, boolean pinned) {}

    private ProjectFile() {}

    /** The same project always gives the same bytes. */
    public static byte[] write(Project project) {
        Tables tables = project.tables();
        return MAPPER.writeValueAsBytes(new Content(
                FORMAT,
                project.objective().id(),
                project.solver(),
                contentOf(tables),
                project.current(),
                project.scenarios().stream()
                        .map(scenario -> contentOf(scenario, new StepIndex(scenario.own(tables))))
                        .toList(),
                project.issued().stream()
                        .map(plan -> new IssuedContent(
                                contentOf(plan.tables()),
                                contentOf(new Scenario(plan.name(), plan.schedule()), new StepIndex(plan.tables()))))
                        .toList()));
    }

    private static Map<String, TableContent> contentOf(Tables tables) {
        Map<String, TableContent> contents = new LinkedHashMap<>();
        for (TableKind kind : TableKind.values()) {
            if (!tables.rows(kind).isEmpty()) {
                contents.put(kind.id(), contentOf(tables.get(kind)));
            }
        }
        return contents;
    }

    /** Columns that are empty throughout are left out. */
    private static TableContent contentOf(Table table) {
        List<Field> used = table.kind().fields().stream().filter(table::uses).toList();
        int fields = table.kind().fields().size();
        return new TableContent(
                used.stream().map(Field::title).toList(),
                table.extras(),
                table.rows().stream()
                        .map(row -> Stream.concat(
                                        used.stream().map(row::get),
                                        IntStream.range(
                                                        fields,
                                                        fields + table.extras().size())
                                                .mapToObj(row::get))
                                .toList())
                        .toList());
    }

    private static ScenarioContent contentOf(Scenario scenario, StepIndex steps) {
        Schedule schedule = scenario.schedule();
        Shop shop = schedule.shop();
        return new ScenarioContent(
                scenario.name(),
                shop.now() == 0 ? "" : Notation.writeTime(shop.now(), shop.scale()),
                scenario.predates().stream().sorted().toList(),
                Booking.allOf(schedule).stream()
                        .map(booking -> new BookingContent(
                                shop.jobs().get(shop.jobOf(booking.operation())).name(),
                                steps.stepOf(booking.operation()),
                                schedule.machineName(booking.operation()),
                                schedule.operatorName(booking.operation()),
                                Notation.writeTime(booking.start(), shop.scale()),
                                booking.firmness() == Booking.Firmness.PINNED))
                        .toList());
    }

    public static Project read(String file, String json) {
        try {
            int format = formatOf(json);
            if (format < 1) {
                throw new Refusal(
                        "it is JSON, but not a Shopbench project, and Shopbench does not read other programs' JSON. Save its data as CSV or as a workbook, with the columns Job, Machine and Duration.");
            }
            if (format > FORMAT) {
                throw new Refusal("it was saved by a newer Shopbench, in format " + format
                        + ". This one reads up to format " + FORMAT + ". Update Shopbench to open it.");
            }
            return projectOf(
                    format == 1
                            ? MAPPER.readValue(json, FormatOne.class).migrated()
                            : MAPPER.readValue(json, Content.class));
        } catch (JacksonException damaged) {
            throw new Refusal(file + " is damaged: " + explain(damaged) + ". Open a backup of it.", damaged);
        } catch (Refusal refusal) {
            throw new Refusal("Cannot open " + file + ": " + refusal.getMessage(), refusal);
        }
    }

    /** Reads no further than it must, since a newer format may hold anything. Returns 0 if there is none. */
    private static int formatOf(String json) {
        try (JsonParser parser = MAPPER.createParser(json)) {
            parser.nextToken();
            while (parser.nextName() != null) {
                if (parser.nextToken() == JsonToken.VALUE_NUMBER_INT && "format".equals(parser.currentName())) {
                    return parser.getIntValue();
                }
                parser.skipChildren();
            }
            return 0;
        }
    }

    private static String explain(JacksonException damaged) {
        if (damaged instanceof StreamConstraintsException) {
            return "it is nested too deeply, or holds too long a value";
        }
        if (damaged instanceof UnexpectedEndOfInputException) {
            return "it is cut short";
        }
        String field = damaged.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? String.valueOf(step.getIndex() + 1) : step.getPropertyName())
                .collect(Collectors.joining(" > "));
        TokenStreamLocation place = Objects.requireNonNullElse(damaged.getLocation(), TokenStreamLocation.NA);
        return "something is wrong or missing at line " + place.getLineNr() + ", column " + place.getColumnNr()
                + (field.isEmpty() ? "" : " (" + field + ")");
    }

    private static Tables tablesOf(Map<String, TableContent> contents) {
        Tables tables = Tables.EMPTY;
        for (Map.Entry<String, TableContent> table : contents.entrySet()) {
            tables = tables.with(tableOf(Keyword.parse(TableKind.class, "a table", table.getKey()), table.getValue()));
        }
        return tables;
    }

    private static IssuedPlan planOf(IssuedContent content) {
        Tables tables = tablesOf(content.tables());
        return new IssuedPlan(content.plan().name(), tables, scheduleOf(content.plan(), tables));
    }

    private static Project projectOf(Content content) {
        Tables tables = tablesOf(content.tables());
        if (content.current() < 0
                || content.current() >= content.scenarios().size()
                || !tables.rows(TableKind.SCHEDULE).isEmpty()) {
            throw new Refusal("it has no scenario " + content.current()
                    + ", or a schedule outside its scenarios. Open a backup of it.");
        }
        List<Scenario> scenarios = new ArrayList<>();
        for (ScenarioContent scenario : content.scenarios()) {
            Set<String> predates = Set.copyOf(scenario.predates());
            scenarios.add(new Scenario(
                    scenario.name(),
                    scheduleOf(scenario, Scenario.tablesOf(scenario.name(), predates, tables)),
                    predates));
        }
        return new Project(
                Optional.of(ShopBuilder.build(tables).tables()),
                Keyword.parse(Objective.class, "the objective", content.objective()),
                scenarios,
                content.current(),
                content.solver(),
                content.issued().stream().map(ProjectFile::planOf).toList());
    }

    private static Table tableOf(TableKind kind, TableContent content) {
        List<String> columns = content.columns();
        List<String> known = kind.fields().stream().map(Field::title).toList();
        if (!known.containsAll(columns) || Set.copyOf(columns).size() < columns.size()) {
            throw new Refusal(
                    "the columns of " + kind.title() + " must be among " + String.join(", ", known) + ", each once.");
        }
        int[] places = known.stream().mapToInt(columns::indexOf).toArray();
        return checked(new Table(
                kind,
                content.notes(),
                content.rows().stream()
                        .map(cells -> new Row(
                                kind,
                                Stream.concat(
                                                Arrays.stream(places)
                                                        .mapToObj(place -> place < 0 || place >= cells.size()
                                                                ? ""
                                                                : cells.get(place)),
                                                cells.stream().skip(columns.size()))
                                        .toList(),
                                Place.NOWHERE))
                        .toList()));
    }

    /** The file may have been edited by hand. */
    private static Table checked(Table table) {
        return table.mapped(row -> table.kind() == TableKind.SETTINGS
                ? row.with(
                        Field.VALUE,
                        Notation.TYPED.rewrite(
                                row.get(Field.VALUE),
                                ShopSetting.named(row.get(Field.SETTING)).orElse(ShopSetting.NAME)))
                : new Row(
                        row.kind(),
                        IntStream.range(0, row.cells().size())
                                .mapToObj(column -> Notation.TYPED.rewrite(row.get(column), table.typeOf(column)))
                                .toList(),
                        Place.NOWHERE));
    }

    /** Each scenario is built as the tables' own schedule, which gives it a tick short enough for its times. */
    private static Schedule scheduleOf(ScenarioContent content, Tables tables) {
        Table schedule = checked(Table.of(
                TableKind.SCHEDULE,
                content.operations().stream()
                        .map(booking -> Row.of(
                                TableKind.SCHEDULE,
                                booking.job(),
                                booking.step(),
                                booking.machine(),
                                booking.start(),
                                booking.pinned() ? "yes" : "",
                                booking.operator()))
                        .toList()));
        ShopBuilder built = ShopBuilder.build(
                tables.with(schedule).with(ShopSetting.NOW, Notation.TYPED.rewrite(content.now(), ShopSetting.NOW)));
        return Fit.of(built.shop(), built.now(), built.bookings()).withAllPins();
    }
}
