package shopbench.chart;

import java.util.ArrayList;
import java.util.List;
import shopbench.model.Machine;
import shopbench.model.Shop;

/** The runs of a chart's rows that belong together: a work centre's machines, or else a row by itself. */
record WorkCentres(List<Centre> all) {
    private static final double WIDEST_NAME = 90;

    /** @param name empty if the machines' own names say it, as Lathe 1 and Lathe 2 do */
    record Centre(String name, int firstRow, int endRow) {}

    /** None, unless the rows are machines and some of them have a work centre. */
    static WorkCentres of(Shop shop, Grouping grouping) {
        List<Machine> machines = shop.machines();
        List<Centre> centres = new ArrayList<>();
        boolean any = grouping == Grouping.BY_MACHINE
                && machines.stream().anyMatch(machine -> !machine.workCentre().isEmpty());
        for (int first = 0, end = 1; any && first < machines.size(); first = end++) {
            String name = machines.get(first).workCentre();
            while (!name.isEmpty()
                    && end < machines.size()
                    && machines.get(end).workCentre().equals(name)) {
                end++;
            }
            boolean said = machines.subList(first, end).stream()
                    .allMatch(machine -> machine.name().startsWith(name));
            centres.add(new Centre(said ? "" : name, first, end));
        }
        return new WorkCentres(centres);
    }

    /** The room that their names take, left of the machines'. */
    double width() {
        return all.stream()
                .filter(centre -> !centre.name().isEmpty())
                .mapToDouble(centre -> Math.min(WIDEST_NAME, Pen.widthOf(centre.name(), Typeface.Fonts.SMALL)) + 4)
                .max()
                .orElse(0);
    }
}
