/** What slides are drawn with: boards, lettering, plots, tables and Gantt charts. */
@NullMarked
package shopbench.learn.drawing;

import org.jspecify.annotations.NullMarked;
