/**
 * Iterative beam search for permutation flow shops (Libralesso, Focke, Secardin and Jost 2022).
 *
 * <p>{@code BeamSolver} repeats a {@code BeamPass} at growing widths. A pass goes down level by level; on each, an
 * {@code Expander} for every thread has a {@code Kernel} score all children of a {@code Node} without building them,
 * and only those that stay on the {@code Shortlist} become the next {@code Level}.
 */
@NullMarked
package shopbench.solvers.flowshop.beam;

import org.jspecify.annotations.NullMarked;
