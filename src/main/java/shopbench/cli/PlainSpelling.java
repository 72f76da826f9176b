package shopbench.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Map;

/** Spells in ASCII the signs and accented letters that an encoding lacks, which would else be question marks. */
final class PlainSpelling extends Writer {
    private static final Map<Character, String> SIGNS =
            Map.of('·', "|", '×', "x", '–', "-", '—', "-", '−', "-", '→', "->", '…', "...", '’', "'", '±', "+/-");

    private final Writer out;
    private final CharsetEncoder encoder;

    PlainSpelling(Writer out, Charset charset) {
        this.out = out;
        encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        for (int index = from; index < from + length; index++) {
            char letter = text[index];
            if (encoder.canEncode(letter)) {
                out.write(letter);
            } else {
                out.write(SIGNS.getOrDefault(letter, withoutAccents(letter)));
            }
        }
    }

    private static String withoutAccents(char letter) {
        String base = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD);
        return base.charAt(0) < 0x80 ? base.replaceAll("\\p{M}", "") : String.valueOf(letter);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
