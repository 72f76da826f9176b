/** Choosing a solver and running it in the background. */
@NullMarked
package shopbench.workbench.solve;

import org.jspecify.annotations.NullMarked;
