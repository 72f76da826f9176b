package shopbench.learn.film;

import java.util.List;
import java.util.function.Supplier;

/**
 * A recording as frames: the opening, the method, and the tally. A frame is made only when it is shown.
 *
 * @param caption names the shop
 * @param remark what the viewer must know, such as that this is a sample; or empty
 * @param chapters the frames at which a pass or a generation begins
 * @param deeds the frames that show the method do something, without those that only explain
 */
public record Film(
        Script script,
        String caption,
        String remark,
        List<Supplier<Frame>> frames,
        List<Integer> chapters,
        List<Integer> deeds,
        Tally tally) {
    public int length() {
        return frames.size();
    }

    public Frame frame(int index) {
        return frames.get(index).get();
    }
}
