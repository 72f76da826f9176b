package shopbench.io.export;

import java.awt.Graphics2D;
import java.awt.print.PageFormat;
import java.awt.print.Paper;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import shopbench.chart.Pen;
import shopbench.chart.Picture;
import shopbench.io.files.Cancellation;
import shopbench.model.Refusal;

/** Sends pages to a printer, as lines and text and not as pixels. */
public final class Printing {
    private Printing() {}

    /** The default first. */
    public static List<PrintService> printers() {
        return Stream.concat(
                        Stream.ofNullable(PrintServiceLookup.lookupDefaultPrintService()),
                        Stream.of(PrinterJob.lookupPrintServices()))
                .distinct()
                .toList();
    }

    /** Each page is made to fit the printer's own paper, lying on its long side. */
    public static void print(String title, List<Picture> pages, PrintService printer) {
        PrinterJob job = PrinterJob.getPrinterJob();
        try {
            job.setPrintService(printer);
            job.setJobName(title);
            PageFormat format = job.defaultPage();
            Paper paper = format.getPaper();
            // The pages have margins of their own.
            paper.setImageableArea(0, 0, paper.getWidth(), paper.getHeight());
            format.setPaper(paper);
            format.setOrientation(PageFormat.LANDSCAPE);
            job.setPrintable(
                    (graphics, page, index) -> index < pages.size()
                            ? paint(pages.get(index), (Graphics2D) graphics.create(), page)
                            : Printable.NO_SUCH_PAGE,
                    job.validatePage(format));
            job.print();
        } catch (PrinterException failure) {
            throw new Refusal(
                    printer.getName() + " did not print. " + remedyFor(failure) + ", or save the pages as PDF.",
                    failure);
        }
    }

    /** Java gives the reason only deep in the causes. On Linux it prints through lpr, which Debian keeps in a package of its own. */
    static String remedyFor(PrinterException failure) {
        String reason = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .reduce("", (outer, inner) -> inner);
        return reason.contains("Cannot run program") && reason.contains("lpr")
                ? "The program lpr is missing. Install it (on Debian and Ubuntu, the package cups-bsd)"
                : reason.strip()
                                .lines()
                                .reduce((earlier, later) -> later)
                                .map(line -> "The system says: " + line.strip().replaceFirst("\\.?$", ". "))
                                .orElse("")
                        + "Check the printer";
    }

    private static int paint(Picture picture, Graphics2D graphics, PageFormat page) {
        Cancellation.check();
        double scale =
                Math.min(page.getImageableWidth() / picture.width(), page.getImageableHeight() / picture.height());
        graphics.translate(page.getImageableX(), page.getImageableY());
        graphics.scale(scale, scale);
        try (Pen pen = Pen.on(graphics)) {
            picture.paint(pen);
        }
        return Printable.PAGE_EXISTS;
    }
}
