/** The figures above the chart, and the selected job's steps below it. */
@NullMarked
package shopbench.workbench.measures;

import org.jspecify.annotations.NullMarked;
