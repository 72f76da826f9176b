package shopbench.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shopbench.model.WorkRules;

/** Which rows of Routes each of a shop's operations comes from. */
public final class StepIndex {
    private final List<List<Row>> rows = new ArrayList<>();
    private final Map<List<String>, Integer> operations = new HashMap<>();

    public StepIndex(Tables tables) {
        JobBuilder.stepsByJob(tables).values().forEach(route -> rows.addAll(route.values()));
        for (int operation = 0; operation < rows.size(); operation++) {
            Row row = rows.get(operation).get(0);
            operations.put(List.of(row.get(Field.JOB), row.get(Field.STEP)), operation);
        }
    }

    /** Or {@link WorkRules#NONE}. */
    public int operationOf(String job, String step) {
        return operations.getOrDefault(List.of(job, step), WorkRules.NONE);
    }

    /** One for each alternative machine. */
    public List<Row> rowsOf(int operation) {
        return rows.get(operation).stream()
                .flatMap(row -> Names.split(row.get(Field.MACHINE)).stream().map(name -> row.with(Field.MACHINE, name)))
                .toList();
    }

    Row firstRowOf(int operation) {
        return rows.get(operation).get(0);
    }

    public String stepOf(int operation) {
        return firstRowOf(operation).get(Field.STEP);
    }
}
