package shopbench.workbench.common;

import java.lang.System.Logger.Level;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import shopbench.model.Refusal;

/** What the window tells the user: a status line, and now and then a notice. */
public final class Messages {
    /** A line for the notification bar. A problem stays there until it has been read. */
    public record Notice(String text, boolean problem) {}

    private final StringProperty status = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<Optional<Notice>> notice = new ReadOnlyObjectWrapper<>(Optional.empty());

    public StringProperty status() {
        return status;
    }

    public ReadOnlyObjectProperty<Optional<Notice>> notice() {
        return notice.getReadOnlyProperty();
    }

    public void tell(String text) {
        notice.set(Optional.of(new Notice(text, false)));
    }

    public void warn(String text) {
        notice.set(Optional.of(new Notice(text, true)));
    }

    /** Does it and returns true, or tells why it was refused. */
    public boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (Refusal refusal) {
            fail(refusal);
            return false;
        }
    }

    public void fail(Throwable thrown) {
        if (thrown instanceof Refusal refusal) {
            warn(refusal.getMessage());
        } else if (thrown instanceof OutOfMemoryError) {
            warn("Java ran out of memory. The schedule on screen is safe. Start with more, such as JAVA_OPTS=-Xmx8g.");
        } else {
            System.getLogger("shopbench").log(Level.ERROR, "Unexpected error", thrown);
            warn("Something went wrong that should not have: " + thrown + ". The schedule on screen is safe.");
        }
    }

    public void dismiss() {
        notice.set(Optional.empty());
    }
}
