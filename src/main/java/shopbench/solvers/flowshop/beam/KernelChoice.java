package shopbench.solvers.flowshop.beam;

import java.util.function.Supplier;
import shopbench.model.Keyword;
import shopbench.model.Refusal;
import shopbench.solvers.flowshop.WarmUp;

/** The two kernels. They give the same result to the last bit. */
enum KernelChoice implements Keyword {
    VECTOR,
    SCALAR;

    static KernelChoice fastest() {
        return WarmUp.hasVectorApi() ? VECTOR : SCALAR;
    }

    /** The kernel to use at each moment of a run. */
    Supplier<Kernel> during() {
        if (this == SCALAR) {
            return ScalarKernel::new;
        }
        if (fastest() != VECTOR) {
            throw new Refusal("kernel=vector needs Java's Vector API. Start Java with"
                    + " --add-modules=jdk.incubator.vector, or use kernel=scalar.");
        }
        return Rehearsal.OF_GUIDES;
    }
}
