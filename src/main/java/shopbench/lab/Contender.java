package shopbench.lab;

import java.util.HashMap;
import java.util.Map;
import shopbench.model.Refusal;

/** A solver with its parameters, written {@code ID} or {@code ID:KEY=VALUE,KEY=VALUE}. */
public record Contender(String label, String solver, Map<String, String> parameters) {
    public static Contender parse(String label) {
        int colon = label.indexOf(':');
        Map<String, String> parameters = new HashMap<>();
        if (colon >= 0) {
            for (String setting : label.substring(colon + 1).split(",", -1)) {
                int equals = setting.indexOf('=');
                if (equals < 1) {
                    throw new Refusal("--solver '" + label + "' has the setting '" + setting
                            + "'. Write ID:KEY=VALUE,KEY=VALUE.");
                }
                parameters.put(setting.substring(0, equals).strip(), setting.substring(equals + 1));
            }
        }
        return new Contender(label, colon < 0 ? label : label.substring(0, colon), Map.copyOf(parameters));
    }
}
