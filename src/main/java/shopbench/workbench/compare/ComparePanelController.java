package shopbench.workbench.compare;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableSet;
import javafx.collections.transformation.FilteredList;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import shopbench.io.Library;
import shopbench.io.tables.Words;
import shopbench.search.Solver;

/** The side panel of the Compare tab: the instances and the solvers to tick. */
public final class ComparePanelController {
    private final CompareModel model;

    @FXML
    private Node comparePanel;

    @FXML
    private Label instancesTitle;

    @FXML
    private TextField instanceFilter;

    @FXML
    private ListView<String> instances;

    @FXML
    private CheckBox noWait;

    @FXML
    private ListView<Solver> contenders;

    @FXML
    private TextField variants;

    public ComparePanelController(CompareModel model) {
        this.model = model;
    }

    @FXML
    void initialize() {
        CompareSetup setup = model.setup();
        FilteredList<String> shown = setup.instancesOffered().filtered(name -> true);
        instanceFilter
                .textProperty()
                .subscribe(typed -> shown.setPredicate(
                        name -> Words.key(labelOf(name).replace('×', 'x')).contains(Words.key(typed))));
        instances.setItems(shown);
        contenders.setItems(setup.solversOffered());
        tickable(instances, setup.instances(), name -> name, ComparePanelController::labelOf);
        tickable(
                contenders,
                setup.solvers(),
                solver -> solver.spec().id(),
                solver -> solver.spec().title() + "  ·  " + solver.spec().id());
        instancesTitle
                .textProperty()
                .bind(Bindings.createStringBinding(
                        () -> "Instances"
                                + (setup.instances().isEmpty() ? "" : ": " + String.join(", ", setup.instances())),
                        setup.instances()));
        noWait.selectedProperty().bindBidirectional(setup.noWait());
        variants.textProperty().bindBidirectional(setup.variants());
        comparePanel.disableProperty().bind(model.running());
    }

    private static String labelOf(String name) {
        return name
                + Library.entry(name)
                        .map(entry -> "  ·  " + entry.jobs() + " × " + entry.machines())
                        .orElse("");
    }

    /** A click on a row ticks it, and so does the space bar. */
    private static <T> void tickable(
            ListView<T> list, ObservableSet<String> ticked, Function<T, String> key, Function<T, String> label) {
        Consumer<T> toggle = item -> {
            if (!ticked.remove(key.apply(item))) {
                ticked.add(key.apply(item));
            }
        };
        list.setCellFactory(view -> new ListCell<>() {
            private final CheckBox box = new CheckBox();

            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                box.setMouseTransparent(true);
                box.setFocusTraversable(false);
                box.setSelected(item != null && ticked.contains(key.apply(item)));
                setPrefWidth(0);
                setGraphic(item == null ? null : box);
                setText(item == null ? null : label.apply(item));
                box.setAccessibleText(getText());
                setOnMouseClicked(click -> Stream.ofNullable(item).forEach(toggle));
            }
        });
        list.setOnKeyPressed(press -> Stream.ofNullable(list.getSelectionModel().getSelectedItem())
                .filter(item -> press.getCode() == KeyCode.SPACE)
                .forEach(toggle));
        ticked.subscribe(list::refresh);
    }
}
