/** The lessons on MSXF and MSMF. */
@NullMarked
package shopbench.learn.lessons.fusion;

import org.jspecify.annotations.NullMarked;
