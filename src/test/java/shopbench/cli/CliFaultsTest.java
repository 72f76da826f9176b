package shopbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Folders;

/** What the commands refuse, and what they do when something fails. */
class CliFaultsTest extends CliFixture {
    @Test
    void aSolverThatFailsLeavesItsBestSchedule() {
        StringWriter told = new StringWriter();
        // The solver's own thread prints its progress, so this fails inside the search.
        PrintWriter err = new PrintWriter(told) {
            @Override
            public PrintWriter printf(Locale locale, String format, Object... values) {
                throw new OutOfMemoryError();
            }
        };
        Path file = folder.resolve("plan.csv");
        int code = new Cli(opening -> {}, interrupts)
                .run(new PrintWriter(new StringWriter()), err, "solve", "ta001", "--out", file.toString());

        assertThat(code).isOne();
        assertThat(told.toString()).contains("its best schedule until then", "ran out of memory");
        assertThat(Folders.open(file).shop().operationCount()).isEqualTo(100);
    }

    @Test
    void outputThatCannotBeWrittenIsNoSuccess() throws IOException {
        Writer full = Writer.nullWriter();
        full.close();

        assertThat(new Cli(opening -> {}, interrupts)
                        .run(new PrintWriter(full), new PrintWriter(new StringWriter()), "info", "ta001"))
                .isEqualTo(2);
    }

    @Test
    void optionsAndExportsThatWouldChangeTheInputAreRefused() {
        Folders.write(folder.resolve("in"), "orders / Job,Machine,Duration (h) / A,Saw,2");
        assertThat(run("evaluate ~in --out ~a.shop").code()).isZero();

        assertThat(run("evaluate ~a.shop --unit min").err()).contains("would change every duration");
        assertThat(run("evaluate ~in --out ~in/plan.csv").err()).contains("add to its tables");
        assertThat(run("evaluate ~in/orders.csv --out ~in/orders.shifts.csv").err())
                .contains("add to its tables");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        solve nowhere.txt                          | no file or built-in shop named 'nowhere.txt'
        solve ta001 --solver magic                 | no solver 'magic'
        solve ta001 --solver beam --set growth=0.5 | a number from 1.01 to 100
        solve ta001 --time soon                    | 'soon' is not a time limit
        solve ta001 --time 0s                      | more than zero
        solve ta001 --threads 0                    | cannot have 0 threads
        solve ta001 --iterations many              | 'many'
        solve ta001 --out ~plan.doc                | csv, xlsx, png, svg, pdf, html, json, shop
        solve ta001 --out ~missing/plan.csv        | there is no folder
        solve ta001 --objective speed              | makespan, flowtime
        solve ta01 --shop no-wait                  | Open it as a job shop
        slove ta001                                | 'slove' is not a command
        compare ta001 --solver tabu --out ~out     | tabu does not solve a permutation flow shop
        compare ta001 --solver neh:x --out ~out    | ID:KEY=VALUE
        compare ta001 --solver neh --shard 0/2 --out ~out | K from 1 to N
        solve ta01 --solver msxf-ga --objective flowtime | does not minimise flowtime
        solve ta111 --solver cp-sat                | takes at most
        landscape pump-works                       | Use a plain flow shop or job shop
        landscape ta001 --out ~plots               | End its name in .png, .svg, .csv or .json
        solve ta001 --frobnicate                   | Unknown option
        evaluate example-flow --order 1,2,3        | J4 0 times
        evaluate example-flow --order 1,2,3,9      | '9', which is no job
        """)
    void refusesWithExitCodeTwoAndNoStackTrace(String line, String message) {
        Outcome outcome = run(line);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
    }
}
