package shopbench.model;

import java.util.List;

/** A person who attends one operation at a time. */
public record Operator(String name, List<Shift> shifts, List<Overtime> overtime, List<Downtime> downtime)
        implements Resource {
    public Operator {
        shifts = List.copyOf(shifts);
        overtime = List.copyOf(overtime);
        downtime = List.copyOf(downtime);
    }

    /** Always in. */
    public Operator(String name) {
        this(name, List.of(), List.of(), List.of());
    }
}
