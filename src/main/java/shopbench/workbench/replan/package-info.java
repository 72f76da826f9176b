/** Replanning from now, after a breakdown or with a rush order. */
@NullMarked
package shopbench.workbench.replan;

import org.jspecify.annotations.NullMarked;
