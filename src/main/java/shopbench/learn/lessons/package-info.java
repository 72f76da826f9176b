/** The lessons that fit in a file or two, and the example shops. */
@NullMarked
package shopbench.learn.lessons;

import org.jspecify.annotations.NullMarked;
