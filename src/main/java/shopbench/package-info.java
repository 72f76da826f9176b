/** The entry point, which chooses between the two faces: the command line and the window. */
@NullMarked
package shopbench;

import org.jspecify.annotations.NullMarked;
