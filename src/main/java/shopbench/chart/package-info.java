/** The Gantt chart and the plots. They are drawn with Java2D, so screen and files share every line. */
@NullMarked
package shopbench.chart;

import org.jspecify.annotations.NullMarked;
