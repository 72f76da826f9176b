/** The lesson on iterative beam search. */
@NullMarked
package shopbench.learn.lessons.beam;

import org.jspecify.annotations.NullMarked;
