/** A planner's whole work, with its scenarios, and the project file that holds it. */
@NullMarked
package shopbench.io.project;

import org.jspecify.annotations.NullMarked;
