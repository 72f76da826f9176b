/** Solvers and neighbourhoods for job shops. */
@NullMarked
package shopbench.solvers.jobshop;

import org.jspecify.annotations.NullMarked;
