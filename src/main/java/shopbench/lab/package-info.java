/** Experiments: solvers compared over many instances and seeds, and landscapes of local optima. */
@NullMarked
package shopbench.lab;

import org.jspecify.annotations.NullMarked;
