/** What the window's features share: messages, background work, file dialogs and the drawing surface. */
@NullMarked
package shopbench.workbench.common;

import org.jspecify.annotations.NullMarked;
