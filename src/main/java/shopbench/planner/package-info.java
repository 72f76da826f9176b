/** The planner's day: taking in a newer list, promising a date, and trying remedies. */
@NullMarked
package shopbench.planner;

import org.jspecify.annotations.NullMarked;
