package shopbench.io.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import shopbench.chart.Picture;

/** A page that needs no other file. All text goes in escaped. */
public final class Html {
    private static final String STYLE = """
            body { font: 14px/1.5 Inter, system-ui, sans-serif; color: #24292f; max-width: 920px; margin: 40px auto; padding: 0 20px; }
            h1 { font-size: 24px; } h2 { font-size: 17px; margin-top: 36px; } p { color: #57606a; }
            table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
            th, td { padding: 4px 10px; border-bottom: 1px solid #e1e5ea; text-align: right; white-space: nowrap; }
            th { color: #57606a; font-weight: 500; background: #f6f8fa; }
            tr > :nth-child(-n+2) { text-align: left; white-space: normal; }
            img { display: block; max-width: 100%; margin: 8px 0; }
            """;

    private final StringBuilder page = new StringBuilder();

    private static final String PLAN_STYLE = """
            body { max-width: 1240px; }
            table { width: auto; }
            th, td { text-align: left; vertical-align: top; }
            td:nth-child(n+8), td:last-child { white-space: normal; }
            tr > :nth-child(-n+2) { white-space: nowrap; }
            .wide { overflow-x: auto; } .wide img { max-width: none; }
            @media print { .wide img { max-width: 100%; } h2 { break-after: avoid; } }
            """;

    /** For tables of figures. */
    public Html(String title) {
        this(title, STYLE);
    }

    /** For tables of text. */
    public static Html ofPlan(String title) {
        return new Html(title, STYLE + PLAN_STYLE);
    }

    private Html(String title, String style) {
        page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<style>\n" + style + "</style>\n");
        element("title", title);
        element("h1", title);
    }

    public void element(String tag, String text) {
        page.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    public void table(List<String> header, List<List<String>> rows) {
        page.append("<table>\n<tr>");
        header.forEach(cell -> element("th", cell));
        for (List<String> row : rows) {
            page.append("<tr>");
            row.forEach(cell -> element("td", cell));
        }
        page.append("</table>\n");
    }

    /** At its full size, with a scroll bar if need be. */
    public void widePicture(Picture picture, String description) {
        page.append("<div class=\"wide\">");
        picture(picture, description);
        page.append("</div>\n");
    }

    public void picture(Picture picture, String description) {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        try {
            Images.writeSvg(picture, svg);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        page.append("<img alt=\"")
                .append(escape(description))
                .append("\" src=\"data:image/svg+xml;base64,")
                .append(Base64.getEncoder().encodeToString(svg.toByteArray()))
                .append("\">\n");
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return page + "</html>\n";
    }
}
