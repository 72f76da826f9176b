/** What the job-shop methods share: the disjunctive graph and orders of operations. Each method has a package below. */
@NullMarked
package shopbench.solvers.jobshop;

import org.jspecify.annotations.NullMarked;
