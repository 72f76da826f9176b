/** Reading shops from files and from the built-in library, and writing schedules out. */
@NullMarked
package shopbench.io;

import org.jspecify.annotations.NullMarked;
