package shopbench.workbench.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import shopbench.io.project.SolverChoice;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.search.Budget;
import shopbench.search.Parameter;
import shopbench.search.Request;
import shopbench.search.Solver;
import shopbench.solvers.Catalogue;
import shopbench.workbench.document.DocumentModel;

/** What the next run will be: the solver, its parameters, the time, the seed and the threads. */
public final class SolverSettings {
    public static final Parameter<Integer> SEED =
            Parameter.integer("seed", 1, 0, Integer.MAX_VALUE, "Another seed makes other random choices.");
    private static final Parameter<Integer> THREADS = Parameter.integer(
                    "threads", 1, 1, Request.MOST_THREADS, "How many cores the solver may use.")
            .defaultingTo("all cores", problem -> Request.of(problem).threads());

    private final DocumentModel document;
    private final ObservableList<Solver> solvers = FXCollections.observableArrayList();
    private final ObjectProperty<Solver> solver =
            new SimpleObjectProperty<>(Catalogue.all().get(0));
    private final ObservableList<Setting> sheet = FXCollections.observableArrayList();
    private final StringProperty time = new SimpleStringProperty("10 s");
    private final BooleanProperty startFromScreen = new SimpleBooleanProperty();
    private final Map<Solver, List<Setting>> parametersBySolver = new HashMap<>();
    private final List<Setting> general;
    private Runnable edited = () -> {};

    public SolverSettings(DocumentModel document) {
        this.document = document;
        general = Stream.of(SEED, THREADS)
                .map(parameter ->
                        watched(new Setting(parameter, document.problem().get())))
                .toList();
        time.subscribe((was, now) -> edited.run());
        document.problem().subscribe(problem -> {
            // Defaults depend on the shop and the objective. What the user has typed stays.
            parametersBySolver.replaceAll((owner, settings) -> settings.stream()
                    .map(setting -> watched(setting.carriedTo(problem)))
                    .toList());
            List<Solver> able = Catalogue.forProblem(problem);
            solvers.setAll(able);
            solver.set(able.contains(solver.get()) ? solver.get() : able.get(0));
            fillSheet();
        });
        solver.subscribe((was, now) -> {
            fillSheet();
            edited.run();
        });
        startFromScreen.subscribe((was, now) -> edited.run());
    }

    private Setting watched(Setting setting) {
        setting.text().subscribe((was, now) -> edited.run());
        return setting;
    }

    /** Calls back whenever the user changes a value. */
    public void onEdit(Runnable callback) {
        edited = callback;
    }

    boolean isTimeValid() {
        try {
            Budget.ofTime(Budget.parseTime(time.get()));
            return true;
        } catch (Refusal noTime) {
            return false;
        }
    }

    private void fillSheet() {
        sheet.setAll(Stream.concat(parameters().stream(), general.stream()).toList());
    }

    private List<Setting> parameters() {
        return parametersBySolver.computeIfAbsent(
                solver.get(),
                chosen -> chosen.spec().parameters().stream()
                        .map(parameter -> watched(
                                new Setting(parameter, document.problem().get())))
                        .toList());
    }

    /** Those that take the open shop. */
    ObservableList<Solver> solvers() {
        return solvers;
    }

    public ObjectProperty<Solver> solver() {
        return solver;
    }

    /** The solver's parameters, then the seed and the threads. */
    public ObservableList<Setting> sheet() {
        return sheet;
    }

    public StringProperty time() {
        return time;
    }

    public BooleanProperty startFromScreen() {
        return startFromScreen;
    }

    /** The settings as a project keeps them. */
    public SolverChoice choice() {
        return new SolverChoice(
                solver.get().spec().id(),
                time.get(),
                startFromScreen.get(),
                texts(sheet.stream().filter(setting -> !setting.isUsual()).toList()));
    }

    public void restore(SolverChoice choice) {
        solver.set(solvers.stream()
                .filter(able -> able.spec().id().equals(choice.solver()))
                .findFirst()
                .orElse(solvers.get(0)));
        time.set(choice.time());
        startFromScreen.set(choice.fromScreen());
        sheet.forEach(setting -> setting.text()
                .set(choice.settings().getOrDefault(setting.parameter().key(), setting.usual())));
    }

    /** The run as set up, or a refusal that names the setting at fault. */
    Request request() {
        Problem problem = document.problem().get();
        return Request.of(problem)
                .withParameters(solver.get().spec().settle(problem, texts(parameters())))
                .withBudget(Budget.ofTime(Budget.parseTime(time.get())))
                .withSeed(SEED.valueIn(problem, texts(general)))
                .withThreads(THREADS.valueIn(problem, texts(general)));
    }

    /** The solver's id and whatever differs from its defaults, such as "beam guide=g3". */
    String label() {
        return solver.get().spec().id()
                + sheet.stream()
                        .filter(setting -> !setting.isUsual())
                        .map(setting -> " " + setting.parameter().key() + "="
                                + setting.text().get())
                        .collect(Collectors.joining());
    }

    private static Map<String, String> texts(List<Setting> settings) {
        return settings.stream()
                .collect(Collectors.toMap(
                        setting -> setting.parameter().key(),
                        setting -> setting.text().get()));
    }
}
