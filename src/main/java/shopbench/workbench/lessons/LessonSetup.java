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
import shopbench.learn.Lessons;
import shopbench.learn.film.Script;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Take;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Refusal;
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
    private List<Setting> settings = List.of();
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

    /** The lesson's parameters, and last the seed, without those that could change nothing. */
    public ObservableList<Setting> sheet() {
        return sheet;
    }

    void onChange(Runnable callback) {
        changed = callback;
    }

    /** Or a refusal that says what does not suit. */
    Take take() {
        sheet.stream().filter(setting -> !setting.isValid()).findFirst().ifPresent(setting -> {
            throw new Refusal("“" + setting.wording().name() + "” cannot be '"
                    + setting.text().get() + "'. Give " + setting.parameter().range() + ".");
        });
        Map<String, String> values = new HashMap<>(typed());
        int seed = isHeeded(Take.SEED)
                ? SolverSettings.SEED.valueIn(document.problem().get(), values)
                : 1;
        values.remove(Take.SEED);
        Take take = new Take(lesson.get(), shop(seed, values), values, seed, order);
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
                .filter(shop -> !shop.jobs()
                        .equals(take.lesson()
                                .example(take.seed(), take.settings())
                                .jobs()));
        listOrigins();
        lesson.set(take.lesson());
        origin.set(saved.isPresent() ? Origin.SAVED : Origin.EXAMPLE);
        Map<String, String> values = new HashMap<>(take.settled());
        values.put(Take.SEED, String.valueOf(take.seed()));
        fillSheet(values);
        order = take.order();
        restoring = false;
    }

    private Shop shop(int seed, Map<String, String> values) {
        return switch (origin.get()) {
            case EXAMPLE -> lesson.get().example(seed, values);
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
        return settings.stream()
                .filter(setting -> !setting.isUsual()
                        || lesson.get()
                                .presets()
                                .containsKey(setting.parameter().key()))
                .collect(Collectors.toMap(
                        setting -> setting.parameter().key(),
                        setting -> setting.text().get()));
    }

    private void fillSheet(Map<String, String> values) {
        Problem problem = new Problem(shop(1, values), Objective.MAKESPAN);
        Script script = lesson.get().script();
        settings = Stream.concat(lesson.get().parameters().stream(), Stream.of(SolverSettings.SEED))
                .map(parameter -> {
                    Script.Entry words = script.settings()
                            .getOrDefault(parameter.key(), new Script.Entry(parameter.key(), parameter.help()));
                    Setting setting = new Setting(
                            parameter, problem, new Setting.Wording(words.name(), words.text(), script.choices()));
                    setting.text()
                            .set(values.getOrDefault(
                                    parameter.key(), setting.text().get()));
                    setting.text().subscribe((was, now) -> startOver());
                    return setting;
                })
                .toList();
        startOver();
    }

    private boolean isHeeded(String key) {
        return lesson.get().heeds(key, typed(), origin.get() == Origin.EXAMPLE);
    }

    private void startOver() {
        List<Setting> heeded = settings.stream()
                .filter(setting -> isHeeded(setting.parameter().key()))
                .toList();
        if (!heeded.equals(sheet)) {
            sheet.setAll(heeded);
        }
        order = List.of();
        earlierOrders.clear();
        if (!restoring) {
            changed.run();
        }
    }
}
