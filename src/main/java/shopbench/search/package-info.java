/** What a solver is and how it is run, and the search methods that know no shop. */
@NullMarked
package shopbench.search;

import org.jspecify.annotations.NullMarked;
