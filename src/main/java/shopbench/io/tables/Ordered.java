package shopbench.io.tables;

/** What an order is for, as its cells have it. Either may be empty. */
public record Ordered(String quantity, String part) {
    public static Ordered in(Row job) {
        return new Ordered(job.get(Field.QUANTITY), job.get(Field.PART));
    }

    /** Such as "50 × Shaft", or whichever of the two is given. */
    public String brief() {
        return quantity.isEmpty() || part.isEmpty() ? quantity + part : quantity + " × " + part;
    }

    /** As {@link #brief}, but a bare number is "50 pieces". */
    public String describe() {
        return part.isEmpty() && !quantity.isEmpty() ? quantity + " pieces" : brief();
    }
}
