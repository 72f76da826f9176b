package shopbench.io.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names in the order of their first mention. Spellings that differ only in case or in the length of a gap are one name. */
final class Names {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,9})");

    private static final int MOST_NOTES = 10;

    private final String what;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** By the very spelling, since a large file asks for the same few names over and over. */
    private final Map<String, Integer> found = new HashMap<>();

    private final Set<String> notes = new LinkedHashSet<>();

    Names(String what) {
        this.what = what;
    }

    /** The machines in a cell such as "Mill 1|Mill 2". */
    static List<String> split(String cell) {
        return cell.contains("|")
                ? Stream.of(cell.split("\\|"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList()
                : List.of(cell);
    }

    /** By number if all are one word and a number, such as M1 to M15; else as they come. */
    static List<String> inNaturalOrder(List<String> mentions) {
        List<Matcher> parts =
                mentions.stream().distinct().map(NUMBERED::matcher).toList();
        boolean numbered = parts.stream().allMatch(Matcher::matches)
                && parts.stream().map(name -> name.group(1)).distinct().count() == 1;
        return numbered
                ? parts.stream()
                        .sorted(Comparator.comparingInt(name -> Integer.parseInt(name.group(2))))
                        .map(Matcher::group)
                        .toList()
                : mentions;
    }

    /** The name as it was first spelled. */
    String add(String name) {
        if (!found.containsKey(name) && indices.putIfAbsent(Words.nameKey(name), names.size()) == null) {
            names.add(name);
        }
        return names.get(indexOf(name));
    }

    /** Or -1. */
    int indexOf(String name) {
        Integer known = found.get(name);
        if (known != null) {
            return known;
        }
        int index = indices.getOrDefault(Words.nameKey(name), -1);
        if (index >= 0) {
            found.put(name, index);
        }
        if (index >= 0 && !names.get(index).equals(name) && notes.size() < MOST_NOTES) {
            notes.add(Words.quote(name) + " was read as the " + what + " " + Words.quote(names.get(index)) + ".");
        }
        return index;
    }

    List<String> all() {
        return names;
    }

    Set<String> notes() {
        return notes;
    }
}
