package shopbench.io.tables;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.findings.Place;
import shopbench.model.Keyword;
import shopbench.model.ShopKind;

/** All that a planner has written down about a shop. The Data tab edits this, and {@link ShopBuilder} makes the shop. */
public record Tables(Map<TableKind, Table> byKind) {
    public static final Tables EMPTY = new Tables(Map.of());

    public Tables {
        byKind = byKind.values().stream()
                .filter(table -> !table.rows().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Table::kind, table -> table));
    }

    public Table get(TableKind kind) {
        return byKind.getOrDefault(kind, Table.of(kind, List.of()));
    }

    public List<Row> rows(TableKind kind) {
        return get(kind).rows();
    }

    public Tables with(Table table) {
        Map<TableKind, Table> changed = new HashMap<>(byKind);
        changed.put(table.kind(), table);
        return new Tables(changed);
    }

    public Tables plus(Row row) {
        return with(get(row.kind()).plus(List.of(row)));
    }

    /** The value, or empty. */
    public String setting(ShopSetting setting) {
        return settingRow(setting).map(row -> row.get(Field.VALUE)).orElse("");
    }

    public Set<String> namesOfJobs() {
        return rows(TableKind.JOBS).stream().map(row -> row.get(Field.JOB)).collect(Collectors.toSet());
    }

    /** The rows of Jobs, in their order. */
    public Map<String, Row> jobsByName() {
        Map<String, Row> jobs = new LinkedHashMap<>();
        rows(TableKind.JOBS).forEach(row -> jobs.put(row.get(Field.JOB), row));
        return jobs;
    }

    /** A job shop, unless the settings say otherwise. */
    ShopKind kind() {
        return setting(ShopSetting.SHOP).isEmpty()
                ? ShopKind.JOB
                : Keyword.parse(ShopKind.class, "the shop", setting(ShopSetting.SHOP));
    }

    Optional<Row> settingRow(ShopSetting setting) {
        return rows(TableKind.SETTINGS).stream()
                .filter(row -> row.get(Field.SETTING).equals(setting.title()))
                .findFirst();
    }

    /** An empty value removes the setting. */
    public Tables with(ShopSetting setting, String value) {
        return with(Table.of(
                TableKind.SETTINGS,
                Stream.of(ShopSetting.values())
                        .flatMap(each -> each != setting
                                ? settingRow(each).stream()
                                : Stream.of(Row.of(TableKind.SETTINGS, each.title(), value))
                                        .filter(row -> !value.isEmpty()))
                        .toList()));
    }

    /** The data alone: no schedule, present or objective, and no trace of the files that they came from. */
    Tables accepted() {
        Tables data =
                with(ShopSetting.NOW, "").with(ShopSetting.OBJECTIVE, "").with(Table.of(TableKind.SCHEDULE, List.of()));
        for (Table table : data.byKind.values()) {
            data = data.with(table.mapped(row -> new Row(row.kind(), row.cells(), Place.NOWHERE)));
        }
        return data;
    }
}
