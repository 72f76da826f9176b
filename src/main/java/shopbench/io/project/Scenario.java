package shopbench.io.project;

import shopbench.model.Schedule;

/** A named schedule. Its pins and its present are those of the schedule's shop. */
public record Scenario(String name, Schedule schedule) {}
