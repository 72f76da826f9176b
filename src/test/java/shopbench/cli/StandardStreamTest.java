package shopbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Java 17 on a console, sun.stdout.encoding, cp850, Cp1252, true, IBM850",
        "Java 17 on a console in UTF-8, sun.stdout.encoding, cp65001, Cp1252, true, UTF-8",
        "Java 17 in a pipe, sun.stderr.encoding, cp850, Cp1252, false, UTF-8",
        "Java 21 on a console with its input piped, stdout.encoding, cp437, Cp1252, false, IBM437",
        "Java 21 in a pipe, stdout.encoding, Cp1252, Cp1252, false, UTF-8",
        "Java 21 on a Latin terminal, stdout.encoding, ISO-8859-1, ISO-8859-1, true, ISO-8859-1",
    })
    void onlyATerminalGetsAnotherEncodingThanUtf8(
            String where, String property, String value, String systems, boolean terminal, String expected) {
        Properties system = new Properties();
        system.put(property, value);
        system.put("native.encoding", systems);
        assertThat(StandardStream.OUT.charset(system, () -> terminal).name())
                .as(where)
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"cp850, Säge · 3×4 -> Gdansk ... 件", "US-ASCII, Sage | 3x4 -> Gdansk ... 件"})
    void whatAnEncodingLacksIsSpeltPlainlyIfItCanBe(String charset, String expected) throws IOException {
        StringWriter text = new StringWriter();
        try (Writer plain = new PlainSpelling(text, Charset.forName(charset))) {
            plain.write("Säge · 3×4 → Gdańsk … 件");
        }
        assertThat(text).hasToString(expected);
    }
}
