package shopbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** The program's output: in a terminal's own encoding, and in UTF-8 for files and pipes. */
public enum StandardStream {
    OUT("stdout"),
    ERR("stderr");

    private final String property;

    StandardStream(String name) {
        property = name + ".encoding";
    }

    /** Not System.out, which would keep a full disk to itself. */
    public PrintWriter writer() {
        Charset charset = charset(System.getProperties(), StandardStream::hasTerminal);
        Writer encoded = new OutputStreamWriter(
                new FileOutputStream(this == OUT ? FileDescriptor.out : FileDescriptor.err), charset);
        return new PrintWriter(charset.equals(UTF_8) ? encoded : new PlainSpelling(encoded, charset), true);
    }

    /** Java 17 names an encoding only for a terminal. From 19 on it names the system's own for a pipe too. */
    Charset charset(Properties system, BooleanSupplier hasTerminal) {
        String ofTheTerminal = system.getProperty("sun." + property);
        if (ofTheTerminal != null) {
            return named(ofTheTerminal);
        }
        Charset given = named(system.getProperty(property, "UTF-8"));
        return given.equals(UTF_8)
                        || !given.equals(named(system.getProperty("native.encoding", "UTF-8")))
                        || hasTerminal.getAsBoolean()
                ? given
                : UTF_8;
    }

    /** Windows' name for UTF-8, cp65001, is among those that Java may not know. */
    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return UTF_8;
        }
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        // Java 22 to 24 have a console even in a pipe, and a method that tells.
        Console console = System.console();
        if (console == null) {
            return false;
        }
        try {
            return (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
