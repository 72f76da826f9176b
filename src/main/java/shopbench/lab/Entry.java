package shopbench.lab;

import shopbench.model.Shop;

/**
 * A finished trial with what its gap is measured against.
 *
 * @param reference the best known value, or where there is none, the best of the comparison
 */
record Entry(Trial trial, Outcome outcome, long reference, boolean published) {
    Shop shop() {
        return trial.problem().shop();
    }

    String solver() {
        return trial.contender().label();
    }

    double value() {
        return trial.problem().valueScale().toUnits(outcome.value()).doubleValue();
    }

    double gap() {
        return gapOf(outcome.value());
    }

    /** In percent. */
    double gapOf(long value) {
        return 100.0 * (value - reference) / Math.max(1, Math.abs(reference));
    }

    /** Instances of one kind and size. */
    String group() {
        return shop().kind().id() + " " + shop().jobCount() + "x" + shop().machineCount();
    }
}
