/** What a lesson is, and how its solver is run and recorded. */
@NullMarked
package shopbench.learn.recording;

import org.jspecify.annotations.NullMarked;
