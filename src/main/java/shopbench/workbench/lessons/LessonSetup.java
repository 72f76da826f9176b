package shopbench.workbench.lessons;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import shopbench.learn.Lesson;
import shopbench.learn.Lessons;
import shopbench.learn.Take;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.solve.Setting;
import shopbench.workbench.solve.SolverSettings;

/** What the viewer has chosen: the lesson, the shop, the parameters and the seed. Together they are a {@link Take}. */
public final class LessonSetup {
    /** Where the lesson's shop comes from. */
    public enum Origin {
        EXAMPLE("The lesson's example"),
        OPEN("The current shop"),
        SAVED("The saved lesson's shop");

        final String label;

        Origin(String label) {
            this.label = label;
        }
    }

    private final DocumentModel document;
    private final ObjectProperty<Lesson> lesson =
            new SimpleObjectProperty<>(Lessons.all().get(0));
    private final ObjectProperty<Origin> origin = new SimpleObjectProperty<>(Origin.EXAMPLE);
    private final ObservableList<Origin> origins = FXCollections.observableArrayList(Origin.EXAMPLE);
    private final ObservableList<Setting> sheet = FXCollections.observableArrayList();
    private final Deque<List<Integer>> earlierOrders = new ArrayDeque<>();
    private Optional<Shop> saved = Optional.empty();
    private List<Integer> order = List.of();
    private Runnable changed = () -> {};
    private boolean restoring;

    LessonSetup(DocumentModel document) {
        this.document = document;
        lesson.subscribe(now -> fillSheet(now.presets()));
        origin.subscribe((was, now) -> fillSheet(typed()));
        document.problem().subscribe((was, now) -> {
            if (origin.get() == Origin.OPEN) {
                fillSheet(typed());
            }
        });
        document.opened().subscribe(opened -> listOrigins());
    }

    public ObjectProperty<Lesson> lesson() {
        return lesson;
    }

    ObjectProperty<Origin> origin() {
        return origin;
    }

    ObservableList<Origin> origins() {
        return origins;
    }

    /** The lesson's parameters, and last the seed. */
    public ObservableList<Setting> sheet() {
        return sheet;
    }

    void onChange(Runnable callback) {
        changed = callback;
    }

    /** Or a refusal that says what does not suit. */
    Take take() {
        Map<String, String> settings = new HashMap<>(typed());
        int seed = SolverSettings.SEED.valueIn(document.problem().get(), settings);
        settings.remove(SolverSettings.SEED.key());
        Take take = new Take(lesson.get(), shop(seed), settings, seed, order);
        take.settled();
        return take;
    }

    /** The viewer's own schedule, as jobs from 1. */
    void reorder(List<Integer> jobs) {
        earlierOrders.push(order);
        order = jobs;
        changed.run();
    }

    void takeBack() {
        if (!earlierOrders.isEmpty()) {
            order = earlierOrders.pop();
            changed.run();
        }
    }

    /** Shows what a saved lesson holds. It is no change of the viewer's. */
    void restore(Take take) {
        restoring = true;
        saved = Optional.of(take.shop())
                .filter(shop ->
                        !shop.jobs().equals(take.lesson().example(take.seed()).jobs()));
        listOrigins();
        lesson.set(take.lesson());
        origin.set(saved.isPresent() ? Origin.SAVED : Origin.EXAMPLE);
        Map<String, String> settings = new HashMap<>(take.settled());
        settings.put(SolverSettings.SEED.key(), String.valueOf(take.seed()));
        fillSheet(settings);
        order = take.order();
        restoring = false;
    }

    private Shop shop(int seed) {
        return switch (origin.get()) {
            case EXAMPLE -> lesson.get().example(seed);
            case OPEN -> document.shop();
            case SAVED -> saved.orElseThrow();
        };
    }

    private void listOrigins() {
        origins.setAll(Stream.of(Origin.values())
                .filter(each -> each == Origin.EXAMPLE
                        || (each == Origin.OPEN ? document.opened().get() : saved.isPresent()))
                .toList());
    }

    /** Values that are their defaults are left out, since defaults may depend on the shop. */
    private Map<String, String> typed() {
        return sheet.stream()
                .filter(setting -> !setting.isUsual()
                        || lesson.get()
                                .presets()
                                .containsKey(setting.parameter().key()))
                .collect(Collectors.toMap(
                        setting -> setting.parameter().key(),
                        setting -> setting.text().get()));
    }

    private void fillSheet(Map<String, String> values) {
        Problem problem = new Problem(shop(1), Objective.MAKESPAN);
        sheet.setAll(Stream.concat(lesson.get().parameters().stream(), Stream.of(SolverSettings.SEED))
                .map(parameter -> {
                    Setting setting = new Setting(parameter, problem);
                    setting.text()
                            .set(values.getOrDefault(
                                    parameter.key(), setting.text().get()));
                    setting.text().subscribe((was, now) -> startOver());
                    return setting;
                })
                .toList());
        startOver();
    }

    private void startOver() {
        order = List.of();
        earlierOrders.clear();
        if (!restoring) {
            changed.run();
        }
    }
}
