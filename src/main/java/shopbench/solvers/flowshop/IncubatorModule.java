package shopbench.solvers.flowshop;

/**
 * Finds the Vector API. Java prints a warning at every start if that module is named on its command line, and then does
 * without its archive of modules too. So the program's manifest only opens the JDK's own loader, and it is loaded here when needed.
 */
final class IncubatorModule {
    private static final String NAME = "jdk.incubator.vector";

    static final boolean IS_PRESENT = ModuleLayer.boot().findModule(NAME).isPresent() || load();

    private IncubatorModule() {}

    private static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException notOpened) {
            return false;
        }
    }
}
