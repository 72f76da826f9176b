/** Solvers that take every kind of shop and all that the model can say of it. */
@NullMarked
package shopbench.solvers.planning;

import org.jspecify.annotations.NullMarked;
