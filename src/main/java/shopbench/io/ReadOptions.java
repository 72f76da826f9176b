package shopbench.io;

import java.nio.charset.Charset;
import java.util.Optional;
import shopbench.io.sheets.TableOptions;

/** What the user has settled about a file. Whatever is left empty is worked out from its content. */
public record ReadOptions(Optional<Layout> layout, Optional<Charset> encoding, TableOptions tables) {
    public static final ReadOptions DETECT = new ReadOptions(Optional.empty(), Optional.empty());

    public ReadOptions(Optional<Layout> layout, Optional<Charset> encoding) {
        this(layout, encoding, TableOptions.DETECT);
    }
}
