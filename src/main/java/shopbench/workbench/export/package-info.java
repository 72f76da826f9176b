/** Writing the chart, the plot and the schedule to files. */
@NullMarked
package shopbench.workbench.export;

import org.jspecify.annotations.NullMarked;
