package shopbench.io.project;

import shopbench.io.tables.Tables;
import shopbench.model.Schedule;

/** A plan as it went to the shop floor, with the tables that it had. Nothing changes it. */
public record IssuedPlan(String name, Tables tables, Schedule schedule) {}
