/** The shifting bottleneck procedure, and its one-machine problems. */
@NullMarked
package shopbench.solvers.jobshop.bottleneck;

import org.jspecify.annotations.NullMarked;
