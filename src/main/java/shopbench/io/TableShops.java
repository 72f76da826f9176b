package shopbench.io;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import shopbench.io.findings.FileRefusal;
import shopbench.io.findings.Finding;
import shopbench.io.guess.WaysOut;
import shopbench.io.project.Project;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.Tables;
import shopbench.model.Booking;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.WorkRules;

/** Makes a shop, and its schedule if there is one, from a spreadsheet. */
public final class TableShops {
    private TableShops() {}

    public static Import read(Spreadsheet spreadsheet, List<Finding> earlier, TableOptions options) {
        try {
            return build(spreadsheet, earlier, options);
        } catch (FileRefusal refusal) {
            throw WaysOut.offeredIn(refusal, spreadsheet);
        }
    }

    private static Import build(Spreadsheet spreadsheet, List<Finding> earlier, TableOptions options) {
        Spreadsheet.Understood understood = spreadsheet.understand(Tables.EMPTY, options);
        ShopBuilder built = ShopBuilder.build(understood.tables());
        Project project = Project.of(built);
        List<String> impossible = built.bookings().stream()
                .filter(booking -> project.schedule().start(booking.operation()) != booking.start())
                .map(booking -> explain(project.schedule(), booking))
                .toList();
        Stream<Finding> moved = impossible.stream()
                .limit(1)
                .map(first -> impossible.size() + " of the given starts cannot be kept, and were moved. " + first)
                .map(Finding::warning);
        List<Finding> findings = Stream.of(
                        earlier.stream(), understood.findings().stream(), built.findings().stream(), moved)
                .flatMap(some -> some)
                .toList();
        ShopFile file = ShopFile.of(
                spreadsheet.name(),
                new ShopFile.Stored(
                        project,
                        !built.bookings().isEmpty(),
                        built.shop().progress().isEmpty() ? impossible : List.of()),
                Optional.of(
                        spreadsheet.main().map(main -> Layout.of(main.role())).orElse(Layout.OPERATION_ROWS)),
                Finding.messagesOf(findings));
        return new Import(file, Optional.of(spreadsheet), findings);
    }

    private static String explain(Schedule schedule, Booking booking) {
        Shop shop = schedule.shop();
        int operation = booking.operation();
        int before = schedule.previousOnMachine(operation);
        LongFunction<String> time = shop.scale()::formatTime;
        long ready = schedule.readyAt(operation);
        int awaited = schedule.awaited(operation);
        int attended = schedule.previousWithOperator(operation);
        String why;
        if (booking.start() < shop.now()) {
            why = "that is before now, and it is not reported as started";
        } else if (before != WorkRules.NONE && schedule.end(before) > booking.start()) {
            why = shop.describe(before) + " is there until " + time.apply(schedule.end(before));
        } else if (attended != WorkRules.NONE && schedule.attendedEnd(attended) > booking.start()) {
            why = schedule.operatorName(operation) + " attends " + shop.describe(attended) + " until "
                    + time.apply(schedule.attendedEnd(attended));
        } else if (ready > booking.start() && shop.kind() != ShopKind.NO_WAIT) {
            why = (awaited == WorkRules.NONE
                            ? "its job is released at "
                            : (schedule.end(awaited) < ready ? "the wait after " : "") + shop.describe(awaited)
                                    + " ends at ")
                    + time.apply(ready);
        } else {
            why = "under the shop's " + (shop.kind() == ShopKind.NO_WAIT ? "rule of no waiting" : "hours and setups")
                    + " it starts at " + time.apply(schedule.start(operation));
        }
        return shop.describe(operation) + " cannot start on " + schedule.machineName(operation) + " at "
                + time.apply(booking.start()) + ": " + why + ".";
    }
}
