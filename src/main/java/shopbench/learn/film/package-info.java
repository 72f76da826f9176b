/** A recorded lesson as frames, from its opening to its tally, and the slide that shows one. */
@NullMarked
package shopbench.learn.film;

import org.jspecify.annotations.NullMarked;
