/** Exact solving with the CP-SAT solver of Google's OR-Tools. Nothing outside this package touches its native library. */
@NullMarked
package shopbench.solvers.cpsat;

import org.jspecify.annotations.NullMarked;
