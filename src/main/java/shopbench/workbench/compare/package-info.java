/** The Compare tab: solvers race on instances and seeds. */
@NullMarked
package shopbench.workbench.compare;

import org.jspecify.annotations.NullMarked;
