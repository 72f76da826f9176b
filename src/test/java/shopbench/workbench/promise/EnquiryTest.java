package shopbench.workbench.promise;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Folders;
import shopbench.io.tables.Field;
import shopbench.io.tables.TableKind;

class EnquiryTest {
    /** Two frames of 10 had one lot of 80 legs, which needed 160 feet. */
    private static final String[] FRAMES = {
        "jobs / Job,Part,Quantity,Goes into / F1,Frame,10, / F2,Frame,10, / L,Leg,80,F1 step 2|F2 step 2 / T,Foot,160,L",
        "operations / Job,Step,Machine,Duration / F1,1,Saw,1 / F1,2,Bench,1 / F2,1,Saw,1 / F2,2,Bench,1 / L,1,Lathe,1 / T,1,Press,1"
    };

    @TempDir
    Path folder;

    private Enquiry.Answer answer(String part, String quantity, String family, boolean withParts, String... tables) {
        return new Enquiry("N", part, quantity, "", "", family, withParts)
                .answeredFor(Folders.project(folder, tables), Optional.empty());
    }

    @Test
    void anAssemblyWaitsForItsPartsAndForTheirs() {
        Enquiry.Answer answer = answer("Frame", "3", "", true, FRAMES);

        assertThat(answer.promise().soonest().acceptedFor("N").project().tables().rows(TableKind.JOBS).stream()
                        .skip(4)
                        .map(job -> Stream.of(Field.JOB, Field.PART, Field.QUANTITY, Field.GOES_INTO)
                                .map(job::get)
                                .collect(Collectors.joining(","))))
                .containsExactly("N-1-1,Foot,24,N-1", "N-1,Leg,12,N step 2", "N,Frame,3,");
        assertThat(answer.promise().soonest().end()).isEqualTo(24 + 12 + 3);
        assertThat(answer.cautions()).isEmpty();
    }

    @Test
    void partsMayBeInStock() {
        Enquiry.Answer answer = answer("Frame", "3", "", false, FRAMES);

        assertThat(answer.promise().soonest().end()).isEqualTo(3 + 3);
        assertThat(answer.cautions()).singleElement().asString().contains("in stock");
    }

    @Test
    void aStepsOwnQuantityGrowsWithTheOrders() {
        Enquiry.Answer answer = answer(
                "Pin",
                "505",
                "",
                true,
                "operations / Job,Part,Machine,Duration,Quantity / A,Pin,Lathe,1,100 / A,Pin,Oven,1,10");

        assertThat(answer.promise().soonest().end()).isEqualTo(505 + 51);
    }

    @Test
    void aQuantityThatChangesNoTimeIsPointedOut() {
        Enquiry.Answer answer =
                answer("Pin", "500", "", true, "operations / Job,Part,Machine,Total time,Quantity / A,Pin,Lathe,7,100");

        assertThat(answer.cautions()).singleElement().asString().contains("for a whole order");
    }

    @ParameterizedTest
    @CsvSource({"Red, 10", "White, 40"})
    void anotherFamilyNeedsItsChangeover(String family, long end) {
        Enquiry.Answer answer = answer(
                "Lid",
                "",
                family,
                true,
                "operations / Job,Part,Machine,Duration,Family / A,Lid,Booth,5,Red",
                "setups / Machine,From,To,Duration / Booth,Red,White,30");

        assertThat(answer.promise().undisturbed().end()).isEqualTo(end);
    }
}
