package shopbench.solvers.cpsat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shopbench.Programs;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.solvers.nowait.Delays;
import shopbench.solvers.nowait.PicardQueyranne;

/** The LP is solved in a JVM of its own, so that every other test shows that Shopbench's needs no native code. */
class ThreeIndexLpTest {
    @Test
    void thePicardQueyranneBoundIsTheValueOfTheThreeIndexLp(@TempDir Path library) throws Exception {
        NativeLibrary.unpackInto(library);
        Process lp = Programs.java(List.of("-Djava.library.path=."), ThreeIndexLpTest.class)
                .directory(library.toFile())
                .start();
        assertThat(lp.inputReader(UTF_8).lines().map(Long::valueOf))
                .containsExactlyElementsOf(shops().map(
                                shop -> PicardQueyranne.boundFor(new Problem(shop, Objective.FLOWTIME))
                                        .orElseThrow())
                        .toList());
        assertThat(lp.waitFor()).isZero();
    }

    public static void main(String[] arguments) {
        System.loadLibrary(CpSatWorker.LIBRARY);
        shops().forEach(shop -> System.out.println((long) Math.ceil(threeIndexLp(shop) - 1e-6)));
    }

    private static Stream<Shop> shops() {
        return LongStream.rangeClosed(1, 4)
                .mapToObj(seed -> Shops.uniformFlowShop(14, 10, seed).as(ShopKind.NO_WAIT));
    }

    /** A variable for each job that follows each other job at each place, with the dummy before the first. */
    private static double threeIndexLp(Shop shop) {
        Delays delays = Delays.of(shop, () -> false).orElseThrow();
        int jobs = shop.jobCount();
        MPSolver lp = MPSolver.createSolver("GLOP");
        MPConstraint begins = lp.makeConstraint(1, 1);
        List<MPConstraint> once =
                Stream.generate(() -> lp.makeConstraint(1, 1)).limit(jobs).toList();
        List<MPConstraint> flows = Stream.generate(() -> lp.makeConstraint(0, 0))
                .limit((long) jobs * jobs)
                .toList();
        for (int place = 0; place < jobs; place++) {
            for (int job = 0; job < jobs; job++) {
                for (int before : place == 0 ? new int[] {jobs} : Permutations.identity(jobs)) {
                    MPVariable arc = lp.makeNumVar(0, before == job ? 0 : 1, "");
                    lp.objective().setCoefficient(arc, (double) (jobs - place) * delays.between(before, job));
                    once.get(job).setCoefficient(arc, 1);
                    (place == 0 ? begins : flows.get((place - 1) * jobs + before))
                            .setCoefficient(arc, place == 0 ? 1 : -1);
                    flows.get(place * jobs + job).setCoefficient(arc, place < jobs - 1 ? 1 : 0);
                }
            }
        }
        assertThat(lp.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        return lp.objective().value() + shop.totalTime();
    }
}
