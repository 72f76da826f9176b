package shopbench.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFolderTest {
    @TempDir
    Path disk;

    private Properties system(String name) {
        Properties system = new Properties();
        system.putAll(Map.of(
                "os.name", name,
                "user.home", disk.resolve("home").toString(),
                "user.dir", disk.resolve("work").toString()));
        return system;
    }

    private Path put(String name, String content) throws IOException {
        Files.createDirectories(disk.resolve(name).getParent());
        return Files.writeString(disk.resolve(name), content);
    }

    /** These are the folders of the first release. */
    @ParameterizedTest
    @CsvSource({
        "Linux, OTHER, home/.local/share/shopbench",
        "Linux, XDG_DATA_HOME, named/shopbench",
        "Mac OS X, XDG_DATA_HOME, home/Library/Application Support/Shopbench",
        "Windows 11, LOCALAPPDATA, named/Shopbench/data",
        "Windows 11, OTHER, home/AppData/Local/Shopbench/data"
    })
    void eachSystemHasItsUsualPlace(String name, String variable, String expected) {
        assertThat(UserFolder.find(
                        system(name), Map.of(variable, disk.resolve("named").toString())))
                .isEqualTo(disk.resolve(expected));
    }

    @Test
    void anEmptyVariableNeverGivesARelativeFolder() {
        assertThat(UserFolder.find(system("Windows 10"), Map.of("LOCALAPPDATA", "")))
                .isEqualTo(disk.resolve("home/AppData/Local/Shopbench/data"));
    }

    @Test
    void filesInAFolderNamedNullAreTakenOverAndNoneIsOverwritten() throws IOException {
        Path autosave = put("work/null/Shopbench/data/autosave/1_2_Pumps.shop", "unsaved work");
        Path older = put("work/null/Shopbench/data/settings.json", "stray");
        put("home/AppData/Local/Shopbench/data/settings.json", "proper");

        Path folder = UserFolder.find(system("Windows 11"), Map.of());

        assertThat(folder.resolve("autosave/1_2_Pumps.shop")).hasContent("unsaved work");
        assertThat(autosave).doesNotExist();
        assertThat(folder.resolve("settings.json")).hasContent("proper");
        assertThat(older).hasContent("stray");
    }

    @Test
    void aUserWhomTheSystemDoesNotListHasAHomeToo() throws IOException {
        put("work/?/.local/share/shopbench/mappings.json", "answers");
        Properties system = system("Linux");
        system.put("user.home", "?");

        Path folder =
                UserFolder.find(system, Map.of("HOME", disk.resolve("named").toString()));

        assertThat(folder).isEqualTo(disk.resolve("named/.local/share/shopbench"));
        assertThat(folder.resolve("mappings.json")).hasContent("answers");
    }
}
