package shopbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class EarlyNoticeTest extends WindowFixture {
    @Override
    void beforeItShows() {
        workspace.messages().warn("There is unsaved work.");
    }

    @Test
    void aNoticeFromBeforeTheWindowOpenedIsSeen() throws TimeoutException {
        Region bar = robot.lookup(".notification-bar").query();

        await(() -> bar.getHeight() >= bar.minHeight(-1));

        assertThat(robot.from(bar).lookup(".notice").queryLabeled().getText()).isEqualTo("There is unsaved work.");
    }
}
