package shopbench.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import shopbench.model.Refusal;

/**
 * A file's bytes as text. Statistical detectors misread short files, so this goes by the byte-order mark, then by
 * UTF-16's zero bytes, then strict UTF-8, and last Windows-1252.
 *
 * @param note set when the encoding is a guess
 */
record DecodedText(String content, Optional<String> note) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    static DecodedText of(String file, byte[] bytes, Optional<Charset> given) {
        Charset charset = given.or(() -> utf16In(bytes)).orElse(StandardCharsets.UTF_8);
        Optional<String> strict = decode(bytes, charset);
        if (strict.isEmpty() && given.isPresent()) {
            throw new Refusal(file + " is not " + charset + " text. Give another --encoding, or none.");
        }
        String content = strict.orElseGet(() -> new String(bytes, WINDOWS));
        if (content.indexOf('\0') >= 0) {
            throw new Refusal(
                    file
                            + " is not a text file. Shopbench reads CSV, xlsx and .shop files, and Taillard, OR-Library, pairs and .fjs files.");
        }
        return new DecodedText(
                content.indexOf(BYTE_ORDER_MARK) == 0 ? content.substring(1) : content,
                strict.isPresent()
                        ? Optional.empty()
                        : Optional.of(
                                file + " is not UTF-8, so it was read as Windows-1252; --encoding sets another."));
    }

    private static Optional<Charset> utf16In(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        int mark = Byte.toUnsignedInt(bytes[0]) << Byte.SIZE | Byte.toUnsignedInt(bytes[1]);
        if (mark == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (mark == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException malformed) {
            return Optional.empty();
        }
    }
}
