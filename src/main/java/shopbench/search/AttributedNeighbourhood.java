package shopbench.search;

/**
 * A neighbourhood whose solutions are sets of <i>attributes</i>, such as "job 3 follows job 7", numbered from 0. That is
 * all that the tabu memories need to know.
 */
public interface AttributedNeighbourhood<S> extends Neighbourhood<S> {
    int MOST_ATTRIBUTES_IN_A_MOVE = 4;

    int attributeCount();

    /** The attribute in a few words, for events. */
    default String describeAttribute(int attribute) {
        return String.valueOf(attribute);
    }

    /** Lists the attributes that the move removes and those that it adds, and returns how many there are of each. */
    int attributesOf(int move, int[] removed, int[] added);
}
