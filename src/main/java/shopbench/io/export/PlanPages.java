package shopbench.io.export;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.chart.GanttScene;
import shopbench.chart.Pages;
import shopbench.chart.Picture;
import shopbench.chart.Typeface;
import shopbench.io.project.Project;
import shopbench.io.tables.Words;
import shopbench.model.Job;
import shopbench.model.Shop;

/** A plan as pages for PDF or a printer. */
public final class PlanPages {
    private static final int NAMES_TOLD = 3;

    private PlanPages() {}

    public static List<Picture> whole(Project project, GanttScene scene) {
        Pages pages = new Pages(titleOf(project));
        // The reasons for lateness can fill pages, and would bury the chart.
        List<ReportTable> overview = new PlanListings(project).overview();
        pages.newPage(titleOf(project));
        pages.addListings(overview.stream().limit(2).map(ReportTable::toListing).toList());
        pages.addChart(scene);
        addEach(pages, Stream.concat(overview.stream().skip(2), new WorkLists(project).apart().stream()));
        return pages.all();
    }

    /** None, if it holds no work and asks for nothing else. */
    public static List<Picture> of(Project project, Excerpt excerpt) {
        String period = excerpt.to() == Long.MAX_VALUE
                ? ""
                : " · " + Pages.periodOf(project.shop().scale(), excerpt.from(), excerpt.to());
        Pages pages = new Pages(titleOf(project) + period);
        IntSummaryStatistics rows = excerpt.resources().stream()
                .mapToInt(Integer::intValue)
                .filter(resource -> resource < project.shop().machineCount())
                .summaryStatistics();
        if (excerpt.chart()
                && rows.getCount() > 0
                && excerpt.from() < project.schedule().makespan()) {
            pages.addChart(
                    GanttScene.plain(project.schedule()),
                    excerpt.from(),
                    excerpt.to(),
                    rows.getMin(),
                    rows.getMax() + 1);
        }
        addEach(
                pages,
                Stream.concat(
                        new WorkLists(project, excerpt)
                                .apart().stream()
                                        .map(list ->
                                                new ReportTable(list.title() + period, list.headers(), list.rows())),
                        excerpt.orders() ? Stream.of(new PlanListings(project).orders()) : Stream.empty()));
        return pages.all();
    }

    private static void addEach(Pages pages, Stream<ReportTable> tables) {
        tables.forEach(table -> {
            pages.newPage();
            pages.addListings(List.of(table.toListing()));
        });
    }

    private static String titleOf(Project project) {
        return project.shop().name() + " · " + project.scenario().name();
    }

    /** Nothing, if every text of the tables can be drawn on this computer. */
    public static Optional<String> onUndrawableNames(Project project) {
        Shop shop = project.shop();
        List<String> names = Stream.of(
                        Stream.of(shop.name()),
                        shop.jobs().stream().map(Job::name),
                        project.source().stream()
                                .flatMap(tables -> tables.byKind().values().stream())
                                .flatMap(table -> table.rows().stream())
                                .flatMap(row -> row.cells().stream()))
                .flatMap(texts -> texts)
                .filter(text -> !Typeface.Fonts.canDraw(text))
                .distinct()
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "No font on this computer can draw "
                                + names.stream()
                                        .limit(NAMES_TOLD)
                                        .map(Words::quote)
                                        .collect(Collectors.joining(", "))
                                + (names.size() > NAMES_TOLD ? " and " + (names.size() - NAMES_TOLD) + " more" : "")
                                + ", so boxes stand in for the letters. Install a font that has them, such as Noto Sans for that script, or export as .xlsx or .html.");
    }
}
