package shopbench.workbench.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shopbench.Folders;
import shopbench.io.tables.Field;
import shopbench.model.Status;

class ChecklistTest {
    @TempDir
    Path folder;

    /** At 25, A should be sawn and milled, and half packed. */
    private Checklist asPlanned() {
        Checklist list = new Checklist(
                Folders.project(
                        folder, "operations / Job,Machine,Duration,Quantity / A,Saw,1,10 / A,Mill,1, / A,Pack,1,"),
                25);
        list.takeAllAsPlanned();
        return list;
    }

    @Test
    void anOverrunLeavesWhatFollowedItAsItWas() {
        Checklist list = asPlanned();

        list.set(0, Field.ACTUAL_END, "13");

        assertThat(list.tally()).isEqualTo("2 done, 1 started, 0 not started");
        assertThat(Folders.starts(list.change().get().project().schedule())).containsExactly(0L, 10L, 20L);
    }

    @Test
    void whatWaitsForUnfinishedWorkIsNotTakenAsPlanned() {
        Checklist list = asPlanned();

        list.mark(0, Status.STARTED);
        list.set(0, Field.PIECES_DONE, "6");

        assertThat(list.tally()).isEqualTo("0 done, 1 started, 2 not started");
        assertThat(Folders.starts(list.change().get().project().schedule())).containsExactly(0L, 29L, 39L);
    }
}
