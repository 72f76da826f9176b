package shopbench.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import org.junit.jupiter.api.Test;

class CrewTest {
    @Test
    void everyMemberDoesEveryTask() {
        int[] done = new int[4];
        try (Crew crew = new Crew(done.length)) {
            for (int task = 0; task < 500; task++) {
                crew.run(member -> done[member]++);
            }
        }
        assertThat(done).containsOnly(500);
    }

    @Test
    void aHelpersFailureReachesTheCaller() {
        try (Crew crew = new Crew(2)) {
            assertThatThrownBy(() -> crew.run(member -> Objects.checkIndex(member, 1)))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }
}
