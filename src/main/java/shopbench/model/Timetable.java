package shopbench.model;

/** Each operation's machine, start and end. Whether they are feasible is for the {@link Checker} to say. */
interface Timetable {
    int machine(int operation);

    long start(int operation);

    long end(int operation);
}
