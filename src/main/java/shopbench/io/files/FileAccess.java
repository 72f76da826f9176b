package shopbench.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Gives a new file the owner, group and permissions of the one that it replaces. */
final class FileAccess {
    /** The owner last, since only the owner may set the others. */
    private static final List<String> ATTRIBUTES =
            List.of("posix:group", "posix:permissions", "acl:acl", "owner:owner");

    private FileAccess() {}

    /** As far as the disk has them and the user may set them. */
    static void copy(Path from, Path to) {
        for (String attribute : ATTRIBUTES) {
            try {
                Object wanted = Files.getAttribute(from, attribute);
                // Setting what is there already would cut a Windows file off from its folder's permissions.
                if (!Objects.equals(wanted, Files.getAttribute(to, attribute))) {
                    Files.setAttribute(to, attribute, wanted);
                }
            } catch (IOException | UnsupportedOperationException notHere) {
                // The content matters more.
            }
        }
    }
}
