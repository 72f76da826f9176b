package shopbench.io.tables;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The rows of the Settings table. */
public enum ShopSetting {
    NAME,
    START,
    NOW,
    UNIT,
    SHOP,
    OBJECTIVE;

    public String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    public static Optional<ShopSetting> named(String text) {
        return Stream.of(values())
                .filter(setting ->
                        Words.key(setting.name()).equals(Words.key(text).replaceFirst("^(plan|time)|date$", "")))
                .findFirst();
    }
}
