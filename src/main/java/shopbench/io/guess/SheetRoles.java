package shopbench.io.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.cells.Grid;
import shopbench.io.findings.Finding;
import shopbench.io.sheets.SheetRole;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Words;

/** Decides what each sheet is: by what the user said, by its name, by documented headers, and then by the weight of the evidence. */
final class SheetRoles {
    private static final List<SheetRole> KNOWN_BY_HEADERS =
            List.of(SheetRole.SHIFTS, SheetRole.SETUPS, SheetRole.DOWNTIME, SheetRole.SETTINGS);

    /** More sheets than these are no single shop, and are not weighed against each other. */
    private static final int MOST_WEIGHED = 24;

    private record Weighed(Draft list, Draft shaped, double evidence) {}

    private final List<Draft> drafts;

    /** The places of those that have no role yet. Their drafts are lists of operations so far. */
    private final List<Integer> open = new ArrayList<>();

    private SheetRoles(List<Draft> lists) {
        drafts = new ArrayList<>(lists);
    }

    /** @param lists each sheet as a list of operations */
    static List<Draft> of(List<Draft> lists, Optional<SheetRole> layout) {
        SheetRoles roles = new SheetRoles(lists);
        IntStream.range(0, lists.size()).forEach(roles::settleIfPlain);
        if (roles.steps().noneMatch(draft -> draft.role().listsSteps())
                && layout.orElse(SheetRole.STEP_MACHINES) == SheetRole.STEP_MACHINES) {
            roles.pairStepSheets();
        }
        if (roles.steps().findAny().isEmpty()) {
            roles.chooseSteps();
        }
        layout.ifPresent(roles::layOut);
        roles.linkOrders();
        roles.steps()
                .findFirst()
                .filter(main -> main.role().listsSteps() && main.header() >= 0)
                .ifPresent(roles::joinTwins);
        roles.steps().forEach(steps -> SideTables.findMachineByKeys(steps, roles.weighed()));
        List.copyOf(roles.open)
                .forEach(index -> roles.settle(
                        index,
                        SideTables.roleOf(roles.drafts.get(index), roles.steps().toList())));
        return roles.drafts.stream()
                .map(draft -> roles.isSpare(draft) ? draft.as(SheetRole.IGNORED) : draft)
                .toList();
    }

    private IntStream placesOfSteps() {
        return IntStream.range(0, drafts.size())
                .filter(index -> !open.contains(index) && drafts.get(index).holdsSteps());
    }

    private Stream<Draft> steps() {
        return placesOfSteps().mapToObj(drafts::get);
    }

    private void settle(int index, Draft draft) {
        drafts.set(index, draft);
        open.remove(Integer.valueOf(index));
    }

    private void settleIfPlain(int index) {
        Draft list = drafts.get(index);
        Optional<SheetRole> role = list.dictatedRole().or(() -> byName(list)).or(() -> byHeaders(list));
        if (role.isPresent()) {
            drafts.set(index, in(role.get(), list));
        } else {
            open.add(index);
        }
    }

    private static Draft in(SheetRole role, Draft list) {
        return role.listsSteps()
                ? Shape.of(Reshaped.asAList(list).as(role), false)
                : role == SheetRole.SETUPS ? Reshaped.asSetups(list).orElseGet(() -> list.as(role)) : list.as(role);
    }

    /** A sheet named Machines may be half of a pair, and one named Maintenance a list of jobs. */
    private Optional<SheetRole> byName(Draft list) {
        return SheetRole.named(list.grid().name()).filter(role -> switch (role) {
            case IGNORED -> true;
            case OPERATIONS, MACHINES -> false;
            default ->
                !list.isPlain() && (in(role, list).isPlain() || (drafts.size() > 1 && role != SheetRole.OPERATORS));
        });
    }

    private Optional<SheetRole> byHeaders(Draft list) {
        if (list.isPlain()) {
            return Optional.of(SheetRole.OPERATIONS);
        }
        if (ProgressColumns.isAReport(list)) {
            return Optional.of(SheetRole.PROGRESS);
        }
        if (list.names(Field.PART)
                && !list.speaksFor(Field.JOB)
                && list.as(SheetRole.ROUTINGS).isPlain()
                && (isNamedForRoutings(list.grid()) || drafts.stream().anyMatch(SheetRoles::ordersParts))) {
            return Optional.of(SheetRole.ROUTINGS);
        }
        return KNOWN_BY_HEADERS.stream()
                .filter(role -> !list.speaksFor(Field.JOB) && !list.speaksFor(Field.STEP))
                .filter(role -> list.as(role).isPlain() && !(role == SheetRole.SETUPS && hasDatesForFamilies(list)))
                .findFirst();
    }

    private static boolean ordersParts(Draft list) {
        return list.names(Field.JOB) && list.names(Field.PART);
    }

    /** Setups go from one family to another, so From and To with dates are downtime, even beside a duration. */
    private static boolean hasDatesForFamilies(Draft list) {
        return list.columns().stream().anyMatch(column -> column.isNamed(Field.FROM) && column.any(Notation::isDate));
    }

    static boolean isNamedForRoutings(Grid grid) {
        return SheetRole.named(grid.name()).isPresent()
                && Words.key(grid.name()).matches(".*(routing|gammes).*");
    }

    private List<Draft> weighed() {
        return open.stream().limit(MOST_WEIGHED).map(drafts::get).toList();
    }

    private void pairStepSheets() {
        StepSheets.among(weighed()).forEach((list, half) -> settle(drafts.indexOf(list), half));
    }

    /** The sheet with the most evidence of steps. A list of orders or of machines alone may update a shop that is open. */
    private void chooseSteps() {
        weighed().stream()
                .filter(list -> drafts.size() == 1 || Reshaped.asSetups(list).isEmpty())
                .map(this::weigh)
                .filter(this::mayHoldTheSteps)
                .max(Comparator.comparingDouble(Weighed::evidence))
                .ifPresent(this::takeAsSteps);
    }

    private Weighed weigh(Draft list) {
        Draft shaped =
                Shape.of(StepIds.split(Reshaped.asAList(list).as(SheetRole.OPERATIONS), drafts.size() == 1), true);
        return new Weighed(list, shaped, Shape.evidenceIn(shaped));
    }

    private boolean mayHoldTheSteps(Weighed sheet) {
        Draft list = sheet.list();
        if (isNamedMachines(list)) {
            return timesOtherSheets(list)
                    || (sheet.evidence() >= 2
                            && (list.speaksFor(Field.JOB)
                                    || sheet.shaped().role().isFlowMatrix()));
        }
        return sheet.evidence() > 0
                || !ordersParts(list)
                || list.speaksFor(Field.MACHINE)
                || list.open().anyMatch(column -> column.isUnknown() && column.holdsTimes());
    }

    private void takeAsSteps(Weighed best) {
        int index = drafts.indexOf(best.list());
        settle(index, best.shaped());
        if (best.shaped().role() != SheetRole.OPERATIONS) {
            return;
        }
        lookUp(index, Lookups::completing);
        // With nothing to join it to, a table of machines and their times is no list of jobs.
        Draft steps = drafts.get(index);
        if (drafts.size() > 1
                && Lookups.listsMachines(steps)
                && Stream.of(Field.JOB, Field.STEP, Field.PART).noneMatch(steps::speaksFor)) {
            drafts.set(index, best.list());
            open.add(index);
        }
    }

    private boolean timesOtherSheets(Draft table) {
        return table.speaksFor(Field.DURATION)
                && weighed().stream()
                        .anyMatch(other -> UntimedRoutes.timedBy(table, other).isPresent());
    }

    private static boolean isNamedMachines(Draft list) {
        return SheetRole.named(list.grid().name()).equals(Optional.of(SheetRole.MACHINES));
    }

    /** Joins the open sheets to that one, for as long as one has something to add. */
    private void lookUp(int index, BiFunction<Draft, Draft, Optional<Draft>> join) {
        for (Draft other : weighed()) {
            Optional<Draft> joined = other.equals(drafts.get(index)) || isNamedMachines(other)
                    ? Optional.empty()
                    : join.apply(drafts.get(index), other);
            if (joined.isPresent()) {
                Draft table = joined.get().grid().source().equals(other.grid().source()) ? drafts.get(index) : other;
                Draft spent = table.as(SheetRole.IGNORED);
                spent.report(Finding.note(
                        "its columns were added to " + joined.get().grid().name() + ", by the key that both have."));
                drafts.set(index, joined.get());
                settle(drafts.indexOf(other), spent);
                lookUp(index, join);
                return;
            }
        }
    }

    private void layOut(SheetRole layout) {
        int index = placesOfSteps().findFirst().orElse(0);
        Draft main = drafts.get(index);
        boolean fits = (layout == SheetRole.OPERATIONS && main.role() == SheetRole.ROUTINGS)
                || (layout == SheetRole.STEP_MACHINES && main.role() == SheetRole.STEP_TIMES);
        if (main.role() != layout && !fits && main.dictatedRole().isEmpty()) {
            settle(index, in(layout, main.as(SheetRole.OPERATIONS)));
        }
    }

    /** Finds the orders by their keys: directly, or else by way of a third sheet. */
    private void linkOrders() {
        int main = placesOfSteps().findFirst().orElse(-1);
        if (main < 0 || drafts.get(main).isExported() || steps().count() > 1) {
            return;
        }
        for (boolean byWayOfAnother : new boolean[] {false, true}) {
            for (Draft orders : weighed().stream()
                    .sorted(Comparator.comparingDouble(OrderLinks::evidenceIn).reversed())
                    .toList()) {
                int index = drafts.indexOf(orders);
                if (byWayOfAnother && open.contains(index)) {
                    lookUp(
                            index,
                            (list, other) -> Lookups.joined(list, other)
                                    .filter(joined -> OrderLinks.between(drafts.get(main), joined)
                                            .isPresent()));
                }
                Optional<OrderLinks.Linked> linked = open.contains(index)
                        ? OrderLinks.between(drafts.get(main), drafts.get(index))
                        : Optional.empty();
                if (linked.isPresent()) {
                    drafts.set(main, linked.get().steps());
                    settle(index, linked.get().orders());
                    return;
                }
            }
        }
    }

    /** A list of steps may go on in further sheets with the same headers, each with jobs of its own. */
    private void joinTwins(Draft main) {
        List<Draft> twins = open.stream()
                .map(drafts::get)
                .filter(other -> other.headers().equals(main.headers()))
                .toList();
        if (twins.isEmpty()) {
            return;
        }
        if (!main.holdsVisits()
                && !main.speaksFor(Field.MACHINE)
                && twins.stream().allMatch(Reshaped::isOneMachines)) {
            Stream.concat(Stream.of(main), twins.stream())
                    .toList()
                    .forEach(sheet -> settle(drafts.indexOf(sheet), Reshaped.withItsNameAsTheMachine(sheet)));
            return;
        }
        List<SheetColumn> owners = main.columns().stream()
                .filter(column -> column.speaksFor(Field.JOB, Field.PART))
                .toList();
        twins.stream()
                .filter(twin -> owners.isEmpty()
                        ? twin.speaksFor(Field.STEP)
                        : owners.stream()
                                .anyMatch(owner -> owner.shareIn(twin.columns()
                                                .get(owner.index())
                                                .distinct())
                                        == 0))
                .forEach(twin -> settle(drafts.indexOf(twin), in(main.role(), twin)));
        if (owners.isEmpty() && steps().count() > 1) {
            steps().forEach(draft -> draft.doWithout(Field.JOB, true));
        }
    }

    /** A backup or another season's sheet, beside the one that has the table's own name. Downtime only adds up. */
    private boolean isSpare(Draft draft) {
        return draft.role() != SheetRole.DOWNTIME
                && draft.role() != SheetRole.IGNORED
                && draft.dictatedRole().isEmpty()
                && !hasItsName(draft)
                && drafts.stream().anyMatch(other -> other.role() == draft.role() && hasItsName(other));
    }

    private static boolean hasItsName(Draft draft) {
        return draft.role() == SheetRole.ROUTINGS
                ? isNamedForRoutings(draft.grid())
                : SheetRole.named(draft.grid().name()).equals(Optional.of(draft.role()));
    }
}
