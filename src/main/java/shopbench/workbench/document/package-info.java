/** The open shop, its schedule and the undo history. */
@NullMarked
package shopbench.workbench.document;

import org.jspecify.annotations.NullMarked;
