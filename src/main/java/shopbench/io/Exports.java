package shopbench.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.chart.GanttPicture;
import shopbench.chart.GanttScene;
import shopbench.chart.Listing;
import shopbench.chart.Picture;
import shopbench.io.cells.Csv;
import shopbench.io.cells.Sheet;
import shopbench.io.export.Format;
import shopbench.io.export.Html;
import shopbench.io.export.Images;
import shopbench.io.export.Pdf;
import shopbench.io.export.PlanListings;
import shopbench.io.export.PlanPages;
import shopbench.io.export.PlanSheets;
import shopbench.io.export.ReportTable;
import shopbench.io.export.WorkLists;
import shopbench.io.files.AtomicFile;
import shopbench.io.files.Json;
import shopbench.io.project.Project;
import shopbench.io.project.ProjectFile;
import shopbench.io.tables.Limits;
import shopbench.io.workbooks.XlsxWriter;
import shopbench.model.Refusal;

/** Writes schedules and pictures to files. A write that fails leaves the old file whole. */
public final class Exports {
    /** The size of a plot that is exported by itself. */
    public static final int PLOT_WIDTH = 900;

    public static final int PLOT_HEIGHT = 450;

    private Exports() {}

    /** Refuses a file that {@link #write} would refuse for its ending or its folder. */
    public static void check(Path file) {
        Format.of(file);
        AtomicFile.checkWritable(file);
    }

    /** Writes the schedule as the file's ending says, and returns the files written. A chart has a row for each machine. */
    public static List<Path> write(Report report, Path file) {
        return write(report, GanttScene.plain(report.schedule()), file);
    }

    /** As {@link #write(Report, Path)}, with the chart's grouping and highlights taken from {@code scene}. */
    public static List<Path> write(Report report, GanttScene scene, Path file) {
        switch (Format.of(file)) {
            case CSV -> {
                return writeCsv(report, file);
            }
            case XLSX -> AtomicFile.write(file, out -> XlsxWriter.write(workbook(report), out));
            case JSON -> AtomicFile.write(file, Json.text(ReportJson.of(report)) + "\n");
            case PNG, SVG -> write(chart(report, scene), file);
            case PDF -> writePdf(report.schedule().shop().name(), PlanPages.whole(report.project(), scene), file);
            case HTML -> AtomicFile.write(file, webPage(report, scene));
            case SHOP -> save(report.project(), file);
        }
        return List.of(file);
    }

    /** The files that an export to this one may write beside it. */
    public static List<Path> filesBeside(Path file) {
        return Format.of(file) == Format.CSV
                ? PlanSheets.furtherFiles(String.valueOf(file.getFileName())).stream()
                        .map(file::resolveSibling)
                        .toList()
                : List.of();
    }

    /** Writes a project file, whatever its ending. */
    public static void save(Project project, Path file) {
        byte[] content = ProjectFile.write(project);
        if (content.length > Limits.PROJECT_BYTES) {
            throw new Refusal("Cannot write " + file
                    + ": the project would be too large to open again. Remove some of its scenarios.");
        }
        AtomicFile.write(file, out -> out.write(content));
    }

    /** Writes a picture as PNG or SVG. */
    public static void write(Picture picture, Path file) {
        switch (Format.of(file)) {
            case PNG -> AtomicFile.write(file, out -> Images.writePng(picture, out));
            case SVG -> AtomicFile.write(file, out -> Images.writeSvg(picture, out));
            default -> throw new Refusal("Cannot write a picture as " + file + ". End its name in .png or .svg.");
        }
    }

    public static Picture chart(Report report, GanttScene scene) {
        return new GanttPicture(scene, report.headline());
    }

    private static PlanSheets sheetsOf(Report report) {
        return new PlanSheets(report.project().scenarioTables(), report.schedule(), report.objective());
    }

    private static List<Path> writeCsv(Report report, Path file) {
        Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        sheetsOf(report)
                .files(String.valueOf(file.getFileName()))
                .forEach((name, sheet) -> files.put(file.resolveSibling(name), out -> Csv.write(sheet, out)));
        AtomicFile.write(files);
        return List.copyOf(files.keySet());
    }

    private static List<Sheet> workbook(Report report) {
        return Stream.of(
                        sheetsOf(report).workbook(true).stream(),
                        new WorkLists(report.project()).together().stream().map(ReportTable::toSheet),
                        new PlanListings(report.project()).overviewSheets().stream())
                .flatMap(sheets -> sheets)
                .toList();
    }

    /** A word of warning, if the file draws names that no font can. */
    public static Optional<String> noteOn(Report report, Path file) {
        return Format.of(file) == Format.PDF || Format.of(file) == Format.PNG
                ? PlanPages.onUndrawableNames(report.project())
                : Optional.empty();
    }

    public static void writePdf(String title, List<Picture> pages, Path file) {
        AtomicFile.write(file, out -> Pdf.write(title, pages, out));
    }

    private static String webPage(Report report, GanttScene scene) {
        PlanListings listings = new PlanListings(report.project());
        Html page = Html.ofPlan(report.schedule().shop().name());
        page.element("p", report.headline());
        page.widePicture(chart(report, scene), "The Gantt chart");
        for (Listing listing : Stream.concat(
                        listings.overview().stream(), new WorkLists(report.project()).apart().stream())
                .map(ReportTable::toListing)
                .toList()) {
            page.element("h2", listing.title());
            page.table(listing.headers(), listing.rows());
        }
        return page.toString();
    }
}
