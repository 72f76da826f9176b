package shopbench.model;

import java.util.List;

/**
 * What an operation holds while it runs: a machine or a person. A shop numbers them together, the machines first. One is
 * open in its shifts and its overtime, except for its downtime.
 */
public sealed interface Resource permits Machine, Operator {
    String name();

    /** With none, it is always open. */
    List<Shift> shifts();

    List<Overtime> overtime();

    List<Downtime> downtime();
}
