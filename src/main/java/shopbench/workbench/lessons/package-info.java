/** The Learn tab: what is recorded, how it is played, and how it is saved and exported. */
@NullMarked
package shopbench.workbench.lessons;

import org.jspecify.annotations.NullMarked;
