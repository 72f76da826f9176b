package shopbench.lab;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.chart.GapBoxes;
import shopbench.chart.GapCurves;
import shopbench.chart.Theme;
import shopbench.io.export.Html;

/** A comparison as one page: the solvers in pairs, the gaps by group, each group's curves and boxes, and the values by instance. */
final class HtmlReport {
    private static final int WIDTH = 880;
    private static final int CURVES_HEIGHT = 280;

    private HtmlReport() {}

    static String of(Standings standings) {
        Html page = new Html("Solver comparison");
        page.element("p", introduction(standings));
        standings.comparison().notes().forEach(note -> page.element("p", note));
        addPairings(page, standings);
        page.element("h2", "Gap by group");
        page.table(
                List.of("Group", "Solver", "Runs", "Best", "Mean", "Standard deviation", "95% interval", "Seconds"),
                standings.rows().stream()
                        .map(row -> cells(
                                row.group(), row.solver(), row.gap(), "%.2f%%", number("%.2f", row.meanSeconds())))
                        .toList());
        standings.groups().forEach((group, entries) -> addPlots(page, group, entries));
        page.element("h2", "Value by instance");
        page.table(
                List.of("Instance", "Solver", "Runs", "Best", "Mean", "Standard deviation", "95% interval", "Mean gap"),
                Standings.groupBy(
                                standings.entries(),
                                entry -> List.of(entry.trial().problem(), entry.solver()))
                        .values()
                        .stream()
                        .map(HtmlReport::instanceRow)
                        .toList());
        return page.toString();
    }

    private static String introduction(Standings standings) {
        Trial first = standings.comparison().trials().get(0);
        String limits = Stream.concat(
                        first.budget().time().stream().map(time -> number("%.1f s", time.toMillis() / 1000.0)),
                        first.budget().iterations().stream().mapToObj(count -> count + " iterations"))
                .collect(Collectors.joining(" or "));
        return standings.entries().size() + " of "
                + standings.comparison().trials().size() + " runs are done. Each minimises "
                + first.problem().objective().id() + " on one thread, for at most " + limits
                + ". Gaps are to the best-known value; where an instance has none, marked *, to the best of this comparison.";
    }

    private static void addPairings(Html page, Standings standings) {
        List<Pairing> pairings = standings.pairings();
        if (pairings.isEmpty()) {
            return;
        }
        page.element("h2", "Solver against solver");
        standings.conclusions().forEach(conclusion -> page.element("p", conclusion));
        page.table(
                List.of(
                        "Solver",
                        "Against",
                        "Paired by",
                        "Wins",
                        "Ties",
                        "Losses",
                        "Mean lead, points",
                        "Signed-rank test"),
                pairings.stream()
                        .map(pairing -> Stream.of(
                                        pairing.first(),
                                        pairing.second(),
                                        pairing.isByInstance() ? "instance" : "instance and seed",
                                        pairing.wins(),
                                        pairing.ties(),
                                        pairing.losses(),
                                        number("%.2f", pairing.meanLead()),
                                        SignedRank.describe(pairing.pValue()))
                                .map(String::valueOf)
                                .toList())
                        .toList());
        page.element(
                "p",
                "The test is two-sided and leaves out ties. Its p is adjusted for the number of rows, by Holm's method.");
    }

    private static void addPlots(Html page, String group, List<Entry> entries) {
        page.element("h2", group.equals(Standings.ALL) ? "All instances" : "Group: " + group);
        page.picture(
                new GapCurves(Gaps.curvesOf(entries), Theme.LIGHT, WIDTH, CURVES_HEIGHT),
                "Mean gap over time: " + group);
        page.picture(
                new GapBoxes(Gaps.pairedOf(entries), WIDTH),
                "Box plot of the gaps to the best solver on each instance: " + group);
    }

    private static List<String> instanceRow(List<Entry> runs) {
        Entry first = runs.get(0);
        return cells(
                first.shop().name() + (first.published() ? "" : " *"),
                first.solver(),
                Summary.of(runs.stream().mapToDouble(Entry::value).toArray()),
                "%,.1f",
                number("%.2f%%", Gaps.meanOf(runs)));
    }

    private static List<String> cells(String subject, String solver, Summary summary, String format, String last) {
        boolean single = summary.count() == 1;
        return List.of(
                subject,
                solver,
                String.valueOf(summary.count()),
                number(format, summary.best()),
                number(format, summary.mean()),
                single ? "–" : number(format, summary.deviation()),
                single ? "–" : "± " + number(format, summary.margin()),
                last);
    }

    private static String number(String format, double value) {
        return String.format(Locale.ROOT, format, value);
    }
}
