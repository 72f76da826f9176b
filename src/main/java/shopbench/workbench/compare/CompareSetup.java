package shopbench.workbench.compare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import shopbench.io.Library;
import shopbench.lab.Comparison;
import shopbench.lab.Contender;
import shopbench.model.Feature;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Budget;
import shopbench.search.Solver;
import shopbench.solvers.Catalogue;
import shopbench.workbench.document.DocumentModel;

/** Who races, on what, and for how long. */
public final class CompareSetup {
    /** Stands among the library's names for the shop on screen, as it is. */
    static final String CURRENT_SHOP = "The current shop";

    private final DocumentModel document;
    // Enough for the first race to allow a conclusion.
    private final ObservableSet<String> instances = FXCollections.observableSet(
            new LinkedHashSet<>(List.of("ta051", "ta052", "ta053", "ta054", "ta055", "ta056", "ta057", "ta058")));
    private final ObservableSet<String> solvers =
            FXCollections.observableSet(new LinkedHashSet<>(List.of("beam", "iterated-greedy", "tsa")));
    private final ObservableList<String> instancesOffered = FXCollections.observableArrayList();
    private final ObservableList<Solver> solversOffered = FXCollections.observableArrayList();
    private final Map<String, Shop> built = new HashMap<>();
    private final BooleanProperty noWait = new SimpleBooleanProperty();
    private final ObjectProperty<Objective> objective = new SimpleObjectProperty<>(Objective.MAKESPAN);
    private final StringProperty variants = new SimpleStringProperty("");
    private final StringProperty seeds = new SimpleStringProperty("1");
    private final StringProperty time = new SimpleStringProperty("1 s");

    CompareSetup(DocumentModel document) {
        this.document = document;
    }

    /** Lists what can be chosen, the ticked first. That reads shops, so it waits until the tab is shown. */
    void offer() {
        if (instancesOffered.isEmpty()) {
            Stream.<javafx.beans.Observable>of(instances, noWait, objective)
                    .forEach(input -> input.subscribe(this::offerSolvers));
        }
        instancesOffered.setAll(Stream.concat(
                        Stream.of(CURRENT_SHOP).filter(name -> document.opened().get()),
                        Library.entries().stream().map(Library.Entry::name))
                .sorted(Comparator.comparing(name -> !instances.contains(name)))
                .toList());
        offerSolvers();
    }

    private void offerSolvers() {
        Map<String, Solver> able = new LinkedHashMap<>();
        problems()
                .forEach(problem -> Catalogue.forProblem(problem)
                        .forEach(solver -> able.putIfAbsent(solver.spec().id(), solver)));
        solversOffered.setAll(able.values());
    }

    /** The names of those that are ticked. */
    public ObservableSet<String> instances() {
        return instances;
    }

    /** The ids of those that are ticked. */
    public ObservableSet<String> solvers() {
        return solvers;
    }

    ObservableList<String> instancesOffered() {
        return instancesOffered;
    }

    ObservableList<Solver> solversOffered() {
        return solversOffered;
    }

    /** Whether the library's flow shops are run as no-wait shops. */
    BooleanProperty noWait() {
        return noWait;
    }

    ObjectProperty<Objective> objective() {
        return objective;
    }

    /** Further solvers as the command line writes them, such as beam:guide=g3, with spaces between. */
    public StringProperty variants() {
        return variants;
    }

    public StringProperty seeds() {
        return seeds;
    }

    public StringProperty time() {
        return time;
    }

    private List<Problem> problems() {
        return instances.stream()
                .map(name -> name.equals(CURRENT_SHOP) ? document.shop() : fromLibrary(name))
                .map(shop -> new Problem(shop, objective.get()))
                .toList();
    }

    private Shop fromLibrary(String name) {
        Shop shop = built.computeIfAbsent(name, first -> Library.find(name).orElseThrow());
        return noWait.get() && !Feature.anyIn(shop) && shop.canBe(ShopKind.NO_WAIT) ? shop.as(ShopKind.NO_WAIT) : shop;
    }

    /** Or a refusal that says what is missing. */
    Comparison comparison() {
        List<Contender> contenders = Stream.concat(
                        solversOffered.stream()
                                .map(solver -> solver.spec().id())
                                .filter(solvers::contains),
                        Stream.of(variants.get().split("\\s+", -1)).filter(label -> !label.isEmpty()))
                .map(Contender::parse)
                .toList();
        if (instances.isEmpty() || contenders.isEmpty()) {
            throw new Refusal("Tick at least one instance and one solver.");
        }
        if (!seeds.get().strip().matches("[1-9]\\d{0,2}")) {
            throw new Refusal("The seeds cannot be '" + seeds.get() + "'. Give a number from 1 to 999.");
        }
        Budget budget = Budget.ofTime(Budget.parseTime(time.get()));
        return Comparison.of(
                problems(), contenders, Integer.parseInt(seeds.get().strip()), problem -> budget);
    }
}
