package shopbench.workbench.common;

import java.util.Collections;
import java.util.Enumeration;
import java.util.ResourceBundle;

/** Names the shortcut key as this computer does. In a view, a text that begins with % passes through here. */
public final class KeyNames extends ResourceBundle {
    KeyNames() {}

    public static String in(String text) {
        return System.getProperty("os.name", "").startsWith("Mac") ? text.replace("Ctrl", "Cmd") : text;
    }

    @Override
    protected Object handleGetObject(String text) {
        return in(text);
    }

    @Override
    public boolean containsKey(String text) {
        return true;
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.emptyEnumeration();
    }
}
