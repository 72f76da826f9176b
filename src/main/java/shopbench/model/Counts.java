package shopbench.model;

/** A number with its noun. */
public final class Counts {
    private Counts() {}

    /** Such as "1 job" or "3 jobs". */
    public static String of(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : noun.equals("child") ? "ren" : "s");
    }

    /** Such as "20 jobs, 5 machines, 100 operations". */
    public static String sizeOf(Shop shop) {
        return String.join(
                ", ",
                of(shop.jobCount(), "job"),
                of(shop.machineCount(), "machine"),
                (shop.operators().isEmpty() ? "" : of(shop.operators().size(), "operator") + ", ")
                        + of(shop.operationCount(), "operation"));
    }
}
