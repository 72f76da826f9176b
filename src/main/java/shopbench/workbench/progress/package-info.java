/** Recording what has happened on the shop floor. */
@NullMarked
package shopbench.workbench.progress;

import org.jspecify.annotations.NullMarked;
