package shopbench.model;

/** How far an operation or a job has come, by what has been reported. */
public enum Status implements Keyword {
    PLANNED,
    STARTED,
    DONE
}
