/** The genetic algorithms of Yamada and Nakano's chapter, with their encodings. */
@NullMarked
package shopbench.solvers.jobshop.genetic;

import org.jspecify.annotations.NullMarked;
