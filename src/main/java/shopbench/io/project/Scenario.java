package shopbench.io.project;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.tables.EventRows;
import shopbench.io.tables.Extra;
import shopbench.io.tables.PutAway;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Schedule;

/**
 * A named schedule. Its pins and its present are those of the schedule's shop.
 *
 * @param predates the events that came after it, whose jobs and downtime its shop lacks
 */
public record Scenario(String name, Schedule schedule, Set<String> predates) {
    public Scenario {
        predates = Set.copyOf(predates);
    }

    public Scenario(String name, Schedule schedule) {
        this(name, schedule, Set.of());
    }

    /** Of the project's tables, its own: without later events and orders that are put away, and with its extras. */
    Tables own(Tables tables) {
        return tablesOf(name, predates, tables);
    }

    static Tables tablesOf(String name, Set<String> predates, Tables tables) {
        return Extra.addedTo(PutAway.without(EventRows.without(tables, predates)), Extra.allOf(tables, name))
                .with(Table.of(TableKind.EXTRAS, List.of()));
    }

    Scenario with(Schedule other) {
        return new Scenario(name, other, predates);
    }

    Scenario named(String other) {
        return new Scenario(other, schedule, predates);
    }

    Scenario before(Collection<String> events) {
        return new Scenario(
                name,
                schedule,
                Stream.concat(predates.stream(), events.stream()).collect(Collectors.toSet()));
    }
}
