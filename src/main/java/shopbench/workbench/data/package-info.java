/** The Data tab: the shop's tables, edited in place. */
@NullMarked
package shopbench.workbench.data;

import org.jspecify.annotations.NullMarked;
