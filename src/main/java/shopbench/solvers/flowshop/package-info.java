/** Solvers and neighbourhoods for permutation flow shops. */
@NullMarked
package shopbench.solvers.flowshop;

import org.jspecify.annotations.NullMarked;
