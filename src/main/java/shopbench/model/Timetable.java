package shopbench.model;

/** Each operation's machine, operator and times. Whether they are feasible is for the {@link Checker} to say. */
interface Timetable {
    int machine(int operation);

    long start(int operation);

    long end(int operation);

    /** Or {@link WorkRules#NONE}. */
    default int operator(int operation) {
        return WorkRules.NONE;
    }

    /** When its operator is free again; its start, if it has none. */
    default long attendedEnd(int operation) {
        return start(operation);
    }
}
