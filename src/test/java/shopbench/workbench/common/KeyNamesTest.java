package shopbench.workbench.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import shopbench.workbench.Headless;

class KeyNamesTest {
    private static String controlsOn(String system) {
        Headless.start();
        String real = System.setProperty("os.name", system);
        try {
            return Headless.get(() -> ((Label) Views.load("controls", null).lookup(".heading")).getText());
        } finally {
            System.setProperty("os.name", real);
        }
    }

    @Test
    void aViewSaysCmdOnAMacAndCtrlElsewhere() {
        assertThat(controlsOn("Linux")).startsWith("Click").contains("Ctrl+R").doesNotContain("Cmd");
        assertThat(controlsOn("Mac OS X")).startsWith("Click").contains("Cmd+R").doesNotContain("Ctrl");
    }

    @Test
    void noViewNamesTheKeyByItself() throws IOException {
        try (Stream<Path> views = Files.list(Path.of("resources/views"))) {
            assertThat(views)
                    .isNotEmpty()
                    .allSatisfy(view -> assertThat(view).content().doesNotContainPattern("=\"(?!%)[^\"]*Ctrl"));
        }
    }
}
