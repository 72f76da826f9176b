/** Simulated annealing on critical blocks. */
@NullMarked
package shopbench.solvers.jobshop.annealing;

import org.jspecify.annotations.NullMarked;
