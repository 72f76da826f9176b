package shopbench;

import java.io.PrintWriter;
import java.nio.file.Path;
import shopbench.cli.Cli;
import shopbench.cli.CtrlC;
import shopbench.cli.StandardStream;
import shopbench.io.Opening;
import shopbench.workbench.Workbench;

/** The program. It is not the JavaFX application itself, so that commands never start JavaFX. */
public final class Shopbench {
    private Shopbench() {}

    public static void main(String[] arguments) {
        // Java2D only ever draws into images here, and must not look for a display.
        System.setProperty("java.awt.headless", "true");
        PrintWriter err = StandardStream.ERR.writer();
        // A desktop has no terminal to show a refusal in, so there the window reads the file itself.
        System.exit(
                arguments.length == 0 || Boolean.getBoolean("shopbench.desktop")
                        ? openWindow(arguments, err)
                        : new Cli(Workbench::open, new CtrlC()).run(StandardStream.OUT.writer(), err, arguments));
    }

    /** Without setting up the commands, which would only delay the window. */
    private static int openWindow(String[] arguments, PrintWriter err) {
        try {
            Workbench.open(arguments.length == 0 ? Opening.NOTHING : Opening.of(Path.of(arguments[0])));
            return 0;
        } catch (RuntimeException failure) {
            return Cli.report(failure, err);
        }
    }
}
