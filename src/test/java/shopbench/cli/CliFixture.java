package shopbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import shopbench.model.Problem;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs a command line in this JVM. A ~ stands for a temporary folder. */
abstract class CliFixture {
    record Outcome(int code, String out, String err) {
        JsonNode json() {
            assertThat(code).as(err).isZero();
            assertThat(out.lines()).hasSize(1);
            return JsonMapper.shared().readTree(out);
        }
    }

    @TempDir
    Path folder;

    final List<Optional<Problem>> windows = new ArrayList<>();
    Cli.Interrupts interrupts = stop -> {};

    Outcome run(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Pattern.compile(" ")
                .splitAsStream(line)
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("~", folder + "/"))
                .toArray(String[]::new);
        int code = new Cli(
                        opening -> windows.add(
                                opening.read().map(read -> read.project().problem())),
                        interrupts)
                .run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Outcome(code, out.toString(), err.toString());
    }
}
