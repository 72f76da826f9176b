/** Spreadsheets as people keep them: reading their cells, understanding their columns, and writing them. */
@NullMarked
package shopbench.io.sheets;

import org.jspecify.annotations.NullMarked;
