package shopbench.chart;

import java.util.List;

/** A titled table of text. */
public record Listing(String title, List<String> headers, List<List<String>> rows) {}
