/** Never losing work: saving, the question on leaving, autosave and recovery, and the recent files. */
@NullMarked
package shopbench.workbench.save;

import org.jspecify.annotations.NullMarked;
