package shopbench.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.print.PrinterException;
import java.io.IOException;
import javax.print.PrintException;
import org.junit.jupiter.api.Test;

class PrintingTest {
    private static String remedyFor(String reason) {
        PrinterException failure = new PrinterException();
        failure.initCause(new PrintException(new IOException(reason)));
        return Printing.remedyFor(failure);
    }

    @Test
    void aFailureIsToldByItsDeepestCause() {
        assertThat(remedyFor("Cannot run program \"/usr/bin/lpr\": error=2")).contains("cups-bsd");
        assertThat(remedyFor("error=1 running: '/usr/bin/lpr'\n\t\tlpr: Floor is not accepting jobs.\n"))
                .isEqualTo("The system says: lpr: Floor is not accepting jobs. Check the printer");
        assertThat(Printing.remedyFor(new PrinterException())).isEqualTo("Check the printer");
    }
}
