package shopbench.learn.lessons.beam;

import java.util.List;
import shopbench.learn.drawing.Phrases;
import shopbench.model.Shop;

/** The passes under one guide. */
record BeamRun(Shop shop, String guide, boolean bothWays, List<BeamTree> passes) {
    /** A search that has ended stays on its last pass. */
    BeamTree tree(int pass) {
        return passes.get(Math.min(pass, passes.size() - 1));
    }

    boolean reaches(int pass, int depth) {
        return pass < passes.size() && depth <= tree(pass).levels.size();
    }

    /** The level that it shows while the lesson is at that one. */
    int depthAt(int pass, int depth) {
        return reaches(pass, depth) ? depth : tree(pass).levels.size();
    }

    String time(long ticks) {
        return shop.scale().format(ticks);
    }

    /** Such as "J3 J1 … J5". */
    String orderOf(BeamTree.Twig twig) {
        return (Phrases.jobs(shop, twig.front())
                        + (twig.depth() < shop.jobCount() ? " … " : " ")
                        + Phrases.jobs(shop, twig.tail()))
                .strip();
    }
}
