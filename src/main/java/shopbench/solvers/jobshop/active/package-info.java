/** Active schedules: Giffler and Thompson's algorithm, and the neighbourhood that is built on it. */
@NullMarked
package shopbench.solvers.jobshop.active;

import org.jspecify.annotations.NullMarked;
