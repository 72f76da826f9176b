/** Tabu search on critical blocks, and its pool of schedules. */
@NullMarked
package shopbench.solvers.jobshop.tabu;

import org.jspecify.annotations.NullMarked;
