package shopbench.solvers.flowshop.beam;

import java.util.function.Supplier;
import shopbench.model.Keyword;
import shopbench.model.Refusal;

/** The two kernels. They give the same result to the last bit. */
enum KernelChoice implements Keyword {
    VECTOR,
    SCALAR;

    static KernelChoice fastest() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? VECTOR : SCALAR;
    }

    /** The kernel to use at each moment of a run. */
    Supplier<Kernel> during(Variant variant) {
        if (this == SCALAR) {
            return ScalarKernel::new;
        }
        if (fastest() != VECTOR) {
            throw new Refusal("kernel=vector needs Java's Vector API. Start Java with"
                    + " --add-modules=jdk.incubator.vector, or use kernel=scalar.");
        }
        return WarmUp.of(variant);
    }

    static Kernel loadVector() {
        try {
            // By name, so that this class links and compiles without the incubator module.
            return Class.forName(Kernel.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("The build lacks the vector kernel", missing);
        }
    }
}
