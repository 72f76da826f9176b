/** The planner's day: taking in a newer list, promising a date, trying remedies, and putting finished orders away. */
@NullMarked
package shopbench.planner;

import org.jspecify.annotations.NullMarked;
