/** A planner's tables, as text in one fixed notation, and the shop that they describe. */
@NullMarked
package shopbench.io.tables;

import org.jspecify.annotations.NullMarked;
