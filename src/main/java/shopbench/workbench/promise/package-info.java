/** Promising a date for a new order. */
@NullMarked
package shopbench.workbench.promise;

import org.jspecify.annotations.NullMarked;
