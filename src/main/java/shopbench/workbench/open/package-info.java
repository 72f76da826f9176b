/** Opening files and built-in shops. */
@NullMarked
package shopbench.workbench.open;

import org.jspecify.annotations.NullMarked;
