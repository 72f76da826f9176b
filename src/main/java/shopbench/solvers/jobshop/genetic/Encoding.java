package shopbench.solvers.jobshop.genetic;

import shopbench.search.Scored;

/** How one of the chapter's GAs writes a schedule down and breeds it. An encoding offers the run each schedule it decodes. */
interface Encoding<G> {
    /** Roughly, for refusing a population that cannot fit. */
    long bytesForAMember();

    Scored<G> random();

    /** The genes for an order of operations. An encoding that cannot write down every schedule gives random ones. */
    default Scored<G> encode(int[] order) {
        return random();
    }

    /** Crossover, then a mutation if asked for. */
    Scored<G> breed(G p0, G p1, boolean mutate);
}
