package shopbench.learn;

import java.util.List;
import java.util.function.Supplier;
import shopbench.model.Refusal;

/**
 * A recording as frames. A frame is made only when it is shown.
 *
 * @param chapters the frames at which a pass or a generation begins
 * @param remark what the viewer must know, such as that this is a sample; or empty
 */
public record Film(List<Supplier<Frame>> frames, List<Integer> chapters, String remark) {
    public Film {
        if (frames.isEmpty()) {
            throw new Refusal(
                    "There is nothing to watch: the method has no step to make on this shop. Use the lesson's example.");
        }
        frames = List.copyOf(frames);
        chapters = List.copyOf(chapters);
    }

    public int length() {
        return frames.size();
    }

    public Frame frame(int index) {
        return frames.get(index).get();
    }
}
