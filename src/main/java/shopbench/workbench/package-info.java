/**
 * The window. Each feature has a package with an observable model that works without a window, and a thin controller
 * for its FXML view. No scheduling rule lives here.
 */
@NullMarked
package shopbench.workbench;

import org.jspecify.annotations.NullMarked;
