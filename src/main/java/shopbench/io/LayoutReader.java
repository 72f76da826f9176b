package shopbench.io;

import java.util.List;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/** Reads one section's rows in a given layout. */
final class LayoutReader {
    private static final List<String> END_OF_ROUTE = List.of("-1", "-1");

    private final Section section;
    private final List<Line> rows;
    private final Routes routes = new Routes();

    private LayoutReader(Section section) {
        this.section = section;
        rows = section.rows();
    }

    static Shop read(Section section, Layout layout, String name) {
        LayoutReader reader = new LayoutReader(section);
        reader.checkRowCount(layout);
        switch (layout) {
            case PAIRS -> reader.readPairs();
            case TWO_BLOCK -> reader.readTwoBlocks();
            case MACHINE_ROWS -> reader.readMachineRows();
            case JOB_ROWS -> reader.readJobRows();
            case FJS -> FjsReader.read(reader.rows, reader.routes);
        }
        Shop shop = reader.routes.toShop(name, section.machines());
        return layout == Layout.FJS ? shop.as(ShopKind.JOB) : shop;
    }

    static long rowsExpected(Section section, Layout layout) {
        return switch (layout) {
            case PAIRS, JOB_ROWS, FJS -> section.jobs();
            case TWO_BLOCK -> 2L * section.jobs();
            case MACHINE_ROWS -> section.machines();
        };
    }

    /** For pairs, the width of a job that visits each machine once. */
    static int widthExpected(Section section, Layout layout) {
        return switch (layout) {
            case PAIRS -> 2 * section.machines();
            case FJS -> 1 + 3 * section.machines();
            case TWO_BLOCK, JOB_ROWS -> section.machines();
            case MACHINE_ROWS -> section.jobs();
        };
    }

    private void checkRowCount(Layout layout) {
        long expected = rowsExpected(section, layout);
        String promise = "line " + section.sizeLine().number() + " gives " + section.jobs() + " jobs and "
                + section.machines() + " machines, which takes " + expected + " rows (" + layout.description() + ")";
        if (rows.size() < expected) {
            Line last = rows.isEmpty() ? section.sizeLine() : rows.get(rows.size() - 1);
            throw last.fault("the numbers end after " + rows.size() + " rows, but " + promise
                    + ". Add the missing rows, or correct the size.");
        }
        if (rows.size() > expected) {
            Line surplus =
                    rows.stream().filter(row -> !row.isWhole(0)).findFirst().orElse(rows.get((int) expected));
            throw surplus.fault("this row, which starts with " + surplus.quote(0) + ", is one too many: " + promise
                    + ". Remove it, or correct the size.");
        }
    }

    private void readPairs() {
        checkNoRouteIsCutShort();
        for (int job = 0; job < rows.size(); job++) {
            Line row = rows.get(job);
            int words = isClosed(row) ? row.size() - END_OF_ROUTE.size() : row.size();
            if (words == 0 || words % 2 != 0) {
                throw row.fault("job " + (job + 1) + " has " + words + " numbers, but they must be pairs of a machine"
                        + " and a time. Add the missing number.");
            }
            for (int word = 0; word < words; word += 2) {
                routes.add(job, row, row.whole(word, "machine number"), row.time(word + 1));
            }
        }
    }

    private static boolean isClosed(Line row) {
        return row.size() >= 2
                && row.words().subList(row.size() - 2, row.size()).equals(END_OF_ROUTE);
    }

    /** Routes may differ in length, but where only the last is short, the file has most likely lost its end. */
    private void checkNoRouteIsCutShort() {
        int full = widthExpected(section, Layout.PAIRS);
        List<Line> earlier = rows.subList(0, rows.size() - 1);
        Line last = rows.get(rows.size() - 1);
        boolean othersClosed = earlier.stream().allMatch(LayoutReader::isClosed);
        boolean othersFull = earlier.stream().allMatch(row -> row.size() == full);
        if (earlier.size() >= 2 && !isClosed(last) && (othersClosed || (othersFull && last.size() < full))) {
            throw last.fault("the last job stops after " + last.size() + " numbers, unlike all the others, so the file"
                    + " looks cut short. Add the rest; if the route really ends here, close the line with '-1 -1'.");
        }
    }

    private void readTwoBlocks() {
        checkWidths(Layout.TWO_BLOCK, "machine");
        for (int job = 0; job < section.jobs(); job++) {
            Line machines = rows.get(section.jobs() + job);
            for (int step = 0; step < section.machines(); step++) {
                routes.add(
                        job,
                        machines,
                        machines.whole(step, "machine number"),
                        rows.get(job).time(step));
            }
        }
    }

    private void readMachineRows() {
        checkWidths(Layout.MACHINE_ROWS, "job");
        for (int machine = 0; machine < section.machines(); machine++) {
            for (int job = 0; job < section.jobs(); job++) {
                routes.add(job, rows.get(machine), machine, rows.get(machine).time(job));
            }
        }
    }

    private void readJobRows() {
        checkWidths(Layout.JOB_ROWS, "machine");
        for (int job = 0; job < section.jobs(); job++) {
            for (int machine = 0; machine < section.machines(); machine++) {
                routes.add(job, rows.get(job), machine, rows.get(job).time(machine));
            }
        }
    }

    private void checkWidths(Layout layout, String column) {
        int expected = widthExpected(section, layout);
        for (Line row : rows) {
            if (row.size() != expected) {
                throw row.fault("this row has " + row.size() + " numbers, but needs " + expected + ", one for each "
                        + column + ". Correct the row, or the size on line "
                        + section.sizeLine().number() + ".");
            }
        }
    }
}
