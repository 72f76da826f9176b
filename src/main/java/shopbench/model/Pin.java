package shopbench.model;

/** An operation's machine and start, fixed. */
public record Pin(int operation, int machine, long start) {}
