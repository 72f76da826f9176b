package shopbench.learn.film;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/** Gathers a method's frames, and puts the opening before them and the tally after. */
public final class Storyboard {
    private final Script script;
    private final Shop shop;
    private final List<Supplier<Frame>> frames = new ArrayList<>();
    private final List<Integer> chapters = new ArrayList<>();
    private final List<Integer> deeds = new ArrayList<>();

    public Storyboard(Script script, Shop shop) {
        this.script = script;
        this.shop = shop;
        frames.add(() -> new Frame(0, script.promise(), board -> OpeningPainter.paint(board, script)));
    }

    /** The next frame begins a chapter. */
    public void chapter() {
        chapters.add(frames.size());
    }

    /** Lesson files of format 1 count these frames, so a new kind of frame is an {@link #aside}. */
    public void add(Supplier<Frame> frame) {
        deeds.add(frames.size());
        frames.add(frame);
    }

    /** A frame that explains, while the method stands still. */
    public void aside(Supplier<Frame> frame) {
        frames.add(frame);
    }

    public Film close(Supplier<Tally> counting, String remark) {
        if (deeds.isEmpty()) {
            throw new Refusal(
                    "There is nothing to watch: the method has no step to make on this shop. Use the lesson's example.");
        }
        Tally tally = counting.get();
        frames.add(() -> new Frame(0, tally.sentence(), board -> TallyPainter.paint(board, tally, script.moral()))
                .after(Optional.of(tally.prediction())));
        String caption = shop.name() + (shop.kind() == ShopKind.NO_WAIT ? ", with no waiting" : "");
        return new Film(
                script, caption, remark.strip(), List.copyOf(frames), List.copyOf(chapters), List.copyOf(deeds), tally);
    }
}
