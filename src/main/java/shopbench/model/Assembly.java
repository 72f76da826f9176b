package shopbench.model;

import java.util.OptionalInt;

/**
 * Where a job goes when it has ended.
 *
 * @param job an index into the shop's jobs
 * @param step the place in that job's route, from 0, of the step that waits; with none, its first steps do
 */
public record Assembly(int job, OptionalInt step) {}
