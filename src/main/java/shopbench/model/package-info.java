/**
 * Shops, plans and schedules. A {@link shopbench.model.Plan} holds decisions; a {@link shopbench.model.Schedule} is a
 * timed plan. Everything here is immutable, and time is counted in whole ticks.
 */
@NullMarked
package shopbench.model;

import org.jspecify.annotations.NullMarked;
