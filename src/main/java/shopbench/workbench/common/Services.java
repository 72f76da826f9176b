package shopbench.workbench.common;

/** What the models of one window share for talking to the user and doing slow work. */
public record Services(Background background, Dialogs dialogs, Messages messages, Saver saver) {
    public static Services of(Background background, Dialogs dialogs) {
        Messages messages = new Messages();
        return new Services(background, dialogs, messages, new Saver(dialogs, messages));
    }
}
