/** The figures above the chart, the tabs below it, and the selected job's steps. */
@NullMarked
package shopbench.workbench.measures;

import org.jspecify.annotations.NullMarked;
