/** The plot of this run and the earlier ones. */
@NullMarked
package shopbench.workbench.convergence;

import org.jspecify.annotations.NullMarked;
