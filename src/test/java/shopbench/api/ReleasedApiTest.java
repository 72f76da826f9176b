package shopbench.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.model.Keyword;

/** Whatever docs/api.md covered in a release is still there. */
class ReleasedApiTest {
    /** What was taken away, and what a program that implements an interface would now lack. */
    private static List<String> breaks(List<String> released, Collection<String> current) {
        return Stream.concat(
                        released.stream().filter(fact -> !current.contains(fact)),
                        current.stream().filter(fact -> fact.endsWith(Signatures.ABSTRACT) && !released.contains(fact)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = "94f1a66")
    void nothingOfAReleaseIsBroken(String commit) throws Exception {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/api", commit + ".txt"));
        Set<String> current = new TreeSet<>();
        for (String name : released.stream()
                .map(fact -> fact.substring(0, fact.indexOf(':')))
                .distinct()
                .toList()) {
            current.addAll(Signatures.of(Class.forName(name)));
        }
        assertThat(released).hasSizeGreaterThan(500);
        assertThat(breaks(released, current)).isEmpty();
    }

    @Test
    void aLostMethodAndANewDutyAreBreaks() {
        List<String> released = List.of("shopbench.model.Keyword: interface", "shopbench.model.Keyword: int gone()");
        assertThat(breaks(released, Signatures.of(Keyword.class)))
                .containsExactly(released.get(1), "shopbench.model.Keyword: String name() is to be implemented");
    }
}
