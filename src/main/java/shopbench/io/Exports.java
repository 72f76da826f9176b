package shopbench.io;

import java.nio.file.Path;
import shopbench.chart.GanttPicture;
import shopbench.chart.GanttScene;
import shopbench.chart.Picture;
import shopbench.model.Refusal;

/** Writes schedules and pictures to files. A write that fails leaves the old file whole. */
public final class Exports {
    private Exports() {}

    /** Refuses a file that {@link #write} would refuse for its ending or its folder. */
    public static void check(Path file) {
        Format.of(file);
        AtomicFile.checkWritable(file);
    }

    /** Writes the schedule as the file's ending says. A chart has a row for each machine. */
    public static void write(Report report, Path file) {
        write(report, GanttScene.plain(report.schedule()), file);
    }

    /** As {@link #write(Report, Path)}, with the chart's grouping and highlights taken from {@code scene}. */
    public static void write(Report report, GanttScene scene, Path file) {
        switch (Format.of(file)) {
            case CSV -> AtomicFile.write(file, out -> ScheduleCsv.write(report.schedule(), out));
            case JSON -> AtomicFile.write(file, Json.text(ReportJson.of(report)) + "\n");
            case PNG, SVG -> write(new GanttPicture(scene, report.headline()), file);
        }
    }

    /** Writes a picture as PNG or SVG. */
    public static void write(Picture picture, Path file) {
        switch (Format.of(file)) {
            case PNG -> AtomicFile.write(file, out -> Images.writePng(picture, out));
            case SVG -> AtomicFile.write(file, out -> Images.writeSvg(picture, out));
            case CSV, JSON ->
                throw new Refusal("Cannot write a picture as " + file + ". End its name in .png or .svg.");
        }
    }
}
