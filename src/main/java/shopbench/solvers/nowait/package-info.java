/** Solvers and neighbourhoods for no-wait flow shops (Fink and Voß 2003). */
@NullMarked
package shopbench.solvers.nowait;

import org.jspecify.annotations.NullMarked;
