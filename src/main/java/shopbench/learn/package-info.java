/** Lessons: recordings of the real solvers' events, as frames that can be drawn. */
@NullMarked
package shopbench.learn;

import org.jspecify.annotations.NullMarked;
