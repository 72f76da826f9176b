/** Every lesson there is, and the files that a lesson is kept and shared in. */
@NullMarked
package shopbench.learn;

import org.jspecify.annotations.NullMarked;
