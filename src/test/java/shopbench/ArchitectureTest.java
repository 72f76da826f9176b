package shopbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS =
            List.of("model", "search", "solvers", "chart", "io", "planner", "lab", "learn", "cli", "workbench");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("shopbench");

    private static String[] packagesOf(List<String> layers) {
        return layers.stream().map(layer -> "shopbench." + layer + "..").toArray(String[]::new);
    }

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(LAYERS.subList(layer, layer + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(LAYERS.subList(layer + 1, LAYERS.size())))
                    .check(SOURCE);
        }
    }

    @Test
    void everyClassIsInALayer() {
        classes()
                .that()
                .resideOutsideOfPackage("shopbench")
                .should()
                .resideInAnyPackage(packagesOf(LAYERS))
                .check(SOURCE);
    }

    @Test
    void onlyTheWorkbenchUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("shopbench.workbench..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("shopbench.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void nullAwaySeesEveryPackage() {
        assertThat(SOURCE).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }
}
