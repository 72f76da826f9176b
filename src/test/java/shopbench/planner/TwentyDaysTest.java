package shopbench.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Folders;
import shopbench.Shops;
import shopbench.io.Exports;
import shopbench.io.Library;
import shopbench.io.ReadOptions;
import shopbench.io.ShopReader;
import shopbench.io.Source;
import shopbench.io.project.AsPlanned;
import shopbench.io.project.Project;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.EventRows;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.PutAway;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.model.Job;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** A month on the floor of pump-works, against a ledger that is kept apart from the program. */
class TwentyDaysTest {
    private static final List<String> PARTS = List.of("Shaft", "Impeller", "Casing");

    @TempDir
    Path folder;

    private SplittableRandom random;
    private Project project;

    /** By step, what was reported: its machine and start, and once it is done its end. */
    private final Map<String, String> facts = new TreeMap<>();

    /** By order that is on the books, its number of steps. */
    private final Map<String, Integer> ordered = new TreeMap<>();

    private final Map<String, Long> remaining = new TreeMap<>();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void noFactChangesAndNoWorkIsLostOrDoubled(long seed) {
        random = new SplittableRandom(seed);
        project = Library.entry("pump-works").orElseThrow().project();
        project.shop().jobs().forEach(job -> ordered.put(job.name(), job.route().size()));
        Schedule issued = project.schedule();
        LocalDate day = LocalDate.of(2027, 3, 1);

        for (int worked = 0; worked < 20; worked++) {
            day = day.plusDays(day.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
            String now = day + " 05:30";
            report(now);
            check();
            takeTheNewList(day, worked);
            if (random.nextInt(4) == 0) {
                Row breakdown = Row.of(
                        TableKind.DOWNTIME,
                        project.shop().machines().get(random.nextInt(6)).name(),
                        now,
                        day + " 14:00");
                Project copy = project.copiedAs("Breakdown");
                project = copy.replanned(
                                new TableEdit(EventRows.add(
                                        copy.tables(),
                                        breakdown,
                                        copy.scenario().name())),
                                now)
                        .project();
            }
            project = project.with(Shops.solve(
                            "auto",
                            Shops.request(project.shop(), project.objective(), 200)
                                    .startingFrom(project.schedule()))
                    .schedule());
            project = worked % 3 == 0 ? FinishedOrders.putAway(project).project() : project;

            Exports.save(project, folder.resolve("day.shop"));
            Project reopened = Folders.open(folder.resolve("day.shop"));
            assertThat(reopened).isEqualTo(project);
            project = reopened;
            check();
        }

        assertThat(project.lastIssued().orElseThrow().schedule()).isEqualTo(issued);
        assertThat(facts).hasSizeGreaterThan(100);
        assertThat(PutAway.namesIn(project.tables())).hasSizeGreaterThan(15);
    }

    /** Of what was due, some is not begun, some overruns, and some is only partly done. It comes as a file. */
    private void report(String present) {
        Schedule schedule = project.schedule();
        Shop shop = schedule.shop();
        long now = shop.scale().ticksAt(Notation.dateIn(present).orElseThrow());
        StringBuilder rows = new StringBuilder("progress / Job,Step,Status,Actual start,Actual end,Remaining,Machine");
        remaining.clear();
        for (int operation : AsPlanned.dueBy(schedule, now).toArray()) {
            boolean begun = shop.progress().has(operation);
            if (!begun && random.nextInt(10) == 0) {
                continue;
            }
            long start = begun
                    ? schedule.start(operation)
                    : Math.min(now, schedule.start(operation) + random.nextInt(-20, 20));
            long end = Math.max(start, schedule.end(operation) + random.nextInt(-10, 90));
            boolean done = end <= now && random.nextInt(8) > 0;
            long left = random.nextInt(1, 200);
            String from = Notation.writeTime(start, shop.scale());
            String to = done ? Notation.writeTime(end, shop.scale()) : "";
            rows.append(" / " + shop.describe(operation).replace(" step ", ",") + "," + (done ? "done" : "started")
                    + "," + from + "," + to + "," + (done ? "" : left) + "," + schedule.machineName(operation));
            facts.put(shop.describe(operation), schedule.machineName(operation) + " " + from + " " + to);
            if (!done) {
                remaining.put(shop.describe(operation), left);
            }
        }
        project = updated(rows.toString(), TableOptions.DETECT.with(ShopSetting.NOW, present))
                .project();
    }

    /** It has a new order or two, and now and then lacks one, which is cancelled whether or not it has started. */
    private void takeTheNewList(LocalDate day, int worked) {
        List<String> open = project.shop().jobs().stream()
                .map(Job::name)
                .filter(name -> name.startsWith("N-"))
                .toList();
        String cancelled = !open.isEmpty() && random.nextInt(3) == 0 ? open.get(random.nextInt(open.size())) : "";
        StringBuilder rows = new StringBuilder("jobs / Job,Part,Quantity,Due");
        project.scenarioTables().rows(TableKind.JOBS).stream()
                .filter(row -> !row.get(Field.JOB).equals(cancelled))
                .forEach(row -> rows.append(" / "
                        + Stream.of(Field.JOB, Field.PART, Field.QUANTITY, Field.DUE)
                                .map(row::get)
                                .collect(Collectors.joining(","))));
        List<String> fresh = IntStream.rangeClosed(0, random.nextInt(2))
                .mapToObj(number -> "N-" + worked + "-" + number)
                .toList();
        for (String job : fresh) {
            String part = PARTS.get(random.nextInt(PARTS.size()));
            rows.append(
                    " / " + job + "," + part + "," + random.nextInt(2, 30) + "," + day.plusDays(random.nextInt(2, 9)));
            ordered.put(job, (int) project.tables().rows(TableKind.ROUTINGS).stream()
                    .filter(row -> row.get(Field.PART).equals(part))
                    .count());
        }

        Update update = updated(rows.toString(), TableOptions.DETECT);

        assertThat(update.added()).isEqualTo(fresh);
        assertThat(String.join("", update.missing())).isEqualTo(cancelled);
        assertThat(update.changed()).isEmpty();
        project = update.project();
        if (facts.keySet().stream().noneMatch(step -> step.startsWith(cancelled + " step"))) {
            ordered.remove(cancelled);
        }
        remaining.keySet().removeIf(step -> step.startsWith(cancelled + " step"));
    }

    private Update updated(String table, TableOptions options) {
        Path file = Folders.write(folder, table).resolve(table.replaceFirst(" .*", ".csv"));
        Source.Sheets list = (Source.Sheets) ShopReader.load(List.of(file), ReadOptions.DETECT);
        return Update.of(project, ListReading.of(project, list, ReadOptions.DETECT), options, job -> true);
    }

    private void check() {
        Schedule schedule = project.schedule();
        Shop shop = schedule.shop();
        Set<String> away = PutAway.namesIn(project.tables());
        assertThat(project.tables().rows(TableKind.PROGRESS).stream()
                        .collect(Collectors.toMap(
                                row -> row.get(Field.JOB) + " step " + row.get(Field.STEP),
                                row -> row.get(Field.MACHINE) + " " + row.get(Field.ACTUAL_START) + " "
                                        + row.get(Field.ACTUAL_END))))
                .isEqualTo(facts);
        assertThat(shop.jobs().stream()
                        .collect(Collectors.toMap(Job::name, job -> job.route().size())))
                .isEqualTo(ordered.entrySet().stream()
                        .filter(order -> !away.contains(order.getKey()))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            String step = shop.describe(operation);
            if (facts.containsKey(step)) {
                assertThat(schedule.machineName(operation) + " "
                                + Notation.writeTime(schedule.start(operation), shop.scale()) + " "
                                + (remaining.containsKey(step)
                                        ? ""
                                        : Notation.writeTime(schedule.end(operation), shop.scale())))
                        .isEqualTo(facts.get(step));
            } else {
                assertThat(schedule.start(operation)).isGreaterThanOrEqualTo(shop.now());
            }
            long planned = schedule.stretchesOf(operation)
                    .mapToLong(work -> Math.max(0, work.to() - Math.max(shop.now(), work.from())))
                    .sum();
            assertThat(planned)
                    .as(step)
                    .isEqualTo(
                            facts.containsKey(step)
                                    ? remaining.getOrDefault(step, 0L)
                                    : shop.duration(operation, schedule.machine(operation)));
        }
    }
}
