package shopbench.io;

import shopbench.model.Keyword;

/** How a text file arranges a shop's numbers below its size line. */
public enum Layout implements Keyword {
    PAIRS("a row of machine and time pairs for each job"),
    TWO_BLOCK("a row of times for each job, then a row of machines for each job"),
    MACHINE_ROWS("a row of times for each machine"),
    JOB_ROWS("a row of times for each job"),
    FJS("a row for each job, with the alternative machines of each step");

    private final String description;

    Layout(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
