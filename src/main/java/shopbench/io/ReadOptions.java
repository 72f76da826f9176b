package shopbench.io;

import java.nio.charset.Charset;
import java.util.Optional;

/** What the user has settled about a file. Whatever is left empty is worked out from its content. */
public record ReadOptions(Optional<Layout> layout, Optional<Charset> encoding) {
    public static final ReadOptions DETECT = new ReadOptions(Optional.empty(), Optional.empty());
}
