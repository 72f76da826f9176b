/** The orders and the load of the work centres, below the chart. */
@NullMarked
package shopbench.workbench.orders;

import org.jspecify.annotations.NullMarked;
