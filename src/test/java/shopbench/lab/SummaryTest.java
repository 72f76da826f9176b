package shopbench.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void usesTheSampleDeviationAndStudentsT() {
        // The squares about the mean 5 add up to 26, and t for three degrees of freedom is 3.182.
        Summary summary = Summary.of(2, 4, 5, 9);
        assertThat(List.of(summary.best(), summary.mean())).containsExactly(2.0, 5.0);
        assertThat(summary.deviation()).isCloseTo(Math.sqrt(26.0 / 3), within(1e-9));
        assertThat(summary.margin()).isCloseTo(3.182 * Math.sqrt(26.0 / 3) / 2, within(1e-3));
    }

    @Test
    void oneValueHasNoSpread() {
        assertThat(Summary.of(7).margin()).isNaN();
    }
}
