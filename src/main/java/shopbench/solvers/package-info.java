/** The catalogue of solvers, and {@code auto}, which picks among them. */
@NullMarked
package shopbench.solvers;

import org.jspecify.annotations.NullMarked;
