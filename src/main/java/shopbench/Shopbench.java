package shopbench;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import shopbench.cli.Cli;
import shopbench.cli.CtrlC;
import shopbench.workbench.Workbench;

/** The program. It is not the JavaFX application itself, so that commands never start JavaFX. */
public final class Shopbench {
    private Shopbench() {}

    public static void main(String[] arguments) {
        // Java2D only ever draws into images here, and must not look for a display.
        System.setProperty("java.awt.headless", "true");
        Cli cli = new Cli(Workbench::open, new CtrlC());
        System.exit(cli.run(writerOn(System.out), writerOn(System.err), arguments));
    }

    private static PrintWriter writerOn(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
