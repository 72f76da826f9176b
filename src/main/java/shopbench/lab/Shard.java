package shopbench.lab;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shopbench.model.Refusal;

/** Part {@code number}, from 1, of {@code count}. Trials are dealt out in turn, so each part gets its share of the large ones. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    /** Reads K/N. */
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        Shard shard = parts.matches()
                ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Shard(0, 0);
        if (shard.number < 1 || shard.number > shard.count) {
            throw new Refusal("--shard cannot be '" + text + "'. Give K/N with K from 1 to N, such as 2/8.");
        }
        return shard;
    }

    public List<Trial> of(List<Trial> trials) {
        return IntStream.range(0, trials.size())
                .filter(index -> index % count == number - 1)
                .mapToObj(trials::get)
                .toList();
    }
}
