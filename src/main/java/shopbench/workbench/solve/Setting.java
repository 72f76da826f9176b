package shopbench.workbench.solve;

import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.search.Parameter;

/** One line of the parameter sheet: a parameter, what the user has typed for it, and what is wrong with that. */
public final class Setting {
    /** What the sheet calls it, and those of its values that have plainer names. */
    public record Wording(String name, String help, Map<String, String> choices) {}

    private final Wording wording;
    private final Parameter<?> parameter;
    private final Problem problem;
    private final String usual;
    private final StringProperty text;

    /** In the words of the command line. */
    Setting(Parameter<?> parameter, Problem problem) {
        this(parameter, problem, new Wording(parameter.key(), parameter.help(), Map.of()));
    }

    public Setting(Parameter<?> parameter, Problem problem, Wording wording) {
        this.wording = wording;
        this.parameter = parameter;
        this.problem = problem;
        usual = parameter.settle(problem, Map.of());
        text = new SimpleStringProperty(usual);
    }

    public Parameter<?> parameter() {
        return parameter;
    }

    public Wording wording() {
        return wording;
    }

    public StringProperty text() {
        return text;
    }

    /** The setting for another problem: with its default there, unless the user has chosen a value. */
    Setting carriedTo(Problem other) {
        Setting carried = new Setting(parameter, other, wording);
        if (!isUsual()) {
            carried.text.set(text.get());
        }
        return carried;
    }

    String usual() {
        return usual;
    }

    public boolean isUsual() {
        return text.get().equals(usual);
    }

    public boolean isValid() {
        try {
            parameter.settle(problem, Map.of(parameter.key(), text.get()));
            return true;
        } catch (Refusal outOfRange) {
            return false;
        }
    }
}
