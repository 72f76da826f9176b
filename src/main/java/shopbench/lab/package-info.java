/** Experiments: solvers compared over many instances and seeds. */
@NullMarked
package shopbench.lab;

import org.jspecify.annotations.NullMarked;
