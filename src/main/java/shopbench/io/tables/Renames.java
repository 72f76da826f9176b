package shopbench.io.tables;

import java.util.List;
import java.util.Map;

/**
 * The new names that an edit gives, by the old ones, so that schedules can follow.
 *
 * @param steps by job and step number
 * @param nothingElse whether any change to a routing is only such a name following, and no change of the work
 */
public record Renames(Map<String, String> jobs, Map<List<String>, String> steps, boolean nothingElse) {
    static final Renames NONE = new Renames(Map.of(), Map.of(), false);

    /** Of machines, groups, operators or parts, which schedules find again by themselves. */
    static final Renames OF_OTHERS = new Renames(Map.of(), Map.of(), true);

    public String job(String old) {
        return jobs.getOrDefault(old, old);
    }

    public String step(String job, String old) {
        return steps.getOrDefault(List.of(job, old), old);
    }
}
