/** The Gantt chart: looking, selecting and dragging. */
@NullMarked
package shopbench.workbench.gantt;

import org.jspecify.annotations.NullMarked;
