/** A scenario's own overtime, machines and people, and the remedies for late orders. */
@NullMarked
package shopbench.workbench.whatif;

import org.jspecify.annotations.NullMarked;
