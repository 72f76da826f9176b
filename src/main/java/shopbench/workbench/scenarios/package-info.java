/** Named scenarios: the list beside the chart, and the tab that compares them. */
@NullMarked
package shopbench.workbench.scenarios;

import org.jspecify.annotations.NullMarked;
