package shopbench.workbench.open;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import shopbench.io.Library;
import shopbench.io.ReadOptions;
import shopbench.io.ShopFile;
import shopbench.io.ShopReader;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.ShopKind;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.FileDialogs;
import shopbench.workbench.common.Messages;
import shopbench.workbench.document.DocumentModel;

/** Opens shops. A file is read in the background, and the open work changes only once that has succeeded. */
public final class OpenModel {
    /** Shops for the user to pick from. */
    public record Choice(String title, List<Library.Entry> entries) {}

    private final DocumentModel document;
    private final Messages messages;
    private final Background background;
    private final FileDialogs dialogs;
    private final ReadOnlyObjectWrapper<Optional<Choice>> choice = new ReadOnlyObjectWrapper<>(Optional.empty());

    public OpenModel(DocumentModel document, Messages messages, Background background, FileDialogs dialogs) {
        this.document = document;
        this.messages = messages;
        this.background = background;
        this.dialogs = dialogs;
    }

    public static Problem sample() {
        return sample(ShopKind.PERMUTATION);
    }

    /** Small enough to read every label, and large enough to watch a solver work. */
    private static Problem sample(ShopKind kind) {
        return switch (kind) {
            case PERMUTATION -> new Problem(Library.find("ta011").orElseThrow(), Objective.MAKESPAN);
            case NO_WAIT -> new Problem(Library.find("ta001").orElseThrow().as(kind), Objective.FLOWTIME);
            case JOB -> new Problem(Library.find("ta01").orElseThrow(), Objective.MAKESPAN);
        };
    }

    /** Present while the user has a shop to pick. */
    public ReadOnlyObjectProperty<Optional<Choice>> choice() {
        return choice.getReadOnlyProperty();
    }

    public void openSample(ShopKind kind) {
        document.open(sample(kind));
    }

    public void offerLibrary() {
        choice.set(Optional.of(new Choice("Library", Library.entries())));
    }

    public void askForFile() {
        dialogs.askToOpen().ifPresent(this::open);
    }

    public void open(Path file) {
        background.run(() -> ShopReader.read(file, ReadOptions.DETECT), this::offer, messages::fail);
    }

    /** Ends the choice, with the shop picked or with none. */
    public void pick(Optional<Library.Entry> entry) {
        choice.set(Optional.empty());
        entry.ifPresent(picked -> document.open(new Problem(picked.shop().get(), Objective.MAKESPAN)));
    }

    private void offer(ShopFile file) {
        if (file.shops().size() == 1) {
            document.open(new Problem(file.first(), Objective.MAKESPAN));
        } else {
            List<Library.Entry> entries = file.shops().stream()
                    .map(shop -> new Library.Entry(
                            shop.name(), shop.kind(), shop.jobCount(), shop.machineCount(), file.name(), () -> shop))
                    .toList();
            choice.set(Optional.of(new Choice(file.name() + " holds " + entries.size() + " instances", entries)));
        }
        if (!file.notes().isEmpty()) {
            messages.warn(String.join(" ", file.notes()));
        }
    }
}
