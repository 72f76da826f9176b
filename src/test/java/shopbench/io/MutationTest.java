package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Folders;
import shopbench.Workbooks;
import shopbench.learn.Bookmark;
import shopbench.model.Refusal;

/** A damaged file gives a shop with a feasible schedule, or a refusal that names its place or the option that settles it. Nothing else. */
class MutationTest {
    private static final int TRIALS = Integer.getInteger("mutations", 150);
    private static final Pattern TOKEN = Pattern.compile("[\\w.:-]+|\\W");
    private static final List<String> DEBRIS = List.of(
            "",
            " ",
            "\n",
            ",",
            ";",
            "\t",
            "\"",
            "|",
            "*",
            "#",
            "[",
            "->",
            "\0",
            "-1",
            "0",
            "1",
            "2",
            "1,5",
            "1.500",
            "0.000001",
            "1E+99",
            "999999999",
            "999999999999999",
            "24:00",
            "0001-01-01",
            "9999-12-31",
            "2027-03-02 09:00",
            "Sun-Sat",
            "yes",
            "Total",
            "Job",
            "Machine",
            "null",
            "[]",
            "ä");
    private static final Map<String, String> SAMPLES = Map.of(
            "pairs", "instance a\n2 2\n0 5 1 6\n1 7 0 8\ninstance b\n2 2\n1 5 2 6 -1 -1\n2 7 -1 -1\n",
            "two-block", "Nb of jobs, Nb of Machines\n2 2 1 1 9 9\nTimes\n5 6\n7 8\nMachines\n1 2\n2 1\n",
            "matrix", "3 2\n11 12 13\n14 15.5 16\n",
            "labelled", "M1: 5 6 7\nM2: 1 2 3\n",
            "fjs", "2 3 1.5\n2 2 1 4 3 5 1 2 6\n1 1 3 7\n",
            "wide", "Job;Wash;Paint (h);Due\nA;3;4;9\nB;1,5;2;8\nTotal;4,5;6;\n",
            "routes", "Job,Route\nA,Saw[8] -> Mill[20]\nB,Mill[1] -> Saw[2]\n",
            "operations",
                    "Job,Step,Machine,Duration (h),Qty,Release,Due,Weight,Whole,Start,Pinned\nA,1,Saw,1:30,2,2027-03-01,5 Mar 2027,2,yes,2027-03-01 08:00,yes\n,2,Mill|Saw,4,,,,,,,\nB,1,Saw,20 min,,,,,,2027-03-01 12:00,\n");

    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(7);
    private int refused;

    private String mutated(String text) {
        for (int change = random.nextInt(1, 3); change > 0 && !text.isEmpty(); change--) {
            List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            String other = random.nextInt(4) == 0
                    ? tokens.get(random.nextInt(tokens.size())).group()
                    : DEBRIS.get(random.nextInt(DEBRIS.size()));
            text = text.substring(0, token.start())
                    + (random.nextInt(20) == 0 ? "" : other + text.substring(token.end()));
        }
        return text;
    }

    private void attempt(String damaged, Runnable reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            refused++;
            assertThat(refusal.getMessage())
                    .as(damaged)
                    .containsPattern("specimen|\\.csv|--start")
                    .doesNotContain("Exception", "java.");
        } catch (RuntimeException crash) {
            throw new AssertionError(damaged, crash);
        }
    }

    @AfterEach
    void bothOutcomesCameAbout() {
        assertThat(refused).isBetween(TRIALS / 10, TRIALS - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairs", "two-block", "matrix", "labelled", "fjs", "wide", "routes", "operations"})
    void text(String sample) throws IOException {
        Path file = folder.resolve("specimen");
        for (int trial = 0; trial < TRIALS; trial++) {
            String damaged = mutated(SAMPLES.get(sample));
            Files.writeString(file, damaged);
            attempt(damaged, () -> Folders.open(file));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "settings\nSetting,Value\nStart,2027-03-01\nUnit,h\nNow,2027-03-01 09:00\nShop,job\n",
                "shifts\nMachine,Days,From,To\n*,Mon-Fri,08:00,16:00\nMill,Sat,22:00,06:00\n",
                "downtime\nMachine,From,To\nSaw,2027-03-02,2027-03-03 12:00\n",
                "setups\nMachine,From,To,Duration\n*,*,*,0.5\n"
            })
    void furtherTables(String table) {
        String name = table.substring(0, table.indexOf('\n') + 1);
        Path tables = Folders.write(folder.resolve("specimen"), "operations\n" + SAMPLES.get("operations"));
        for (int trial = 0; trial < TRIALS; trial++) {
            String damaged = name + mutated(table.substring(name.length()));
            attempt(damaged, () -> Folders.open(Folders.write(tables, damaged)));
        }
    }

    @Test
    void workbooks() throws IOException {
        Path file = folder.resolve("specimen");
        for (int trial = 0; trial < TRIALS; trial++) {
            Map<String, String> parts = Workbooks.parts(
                    "Job;Machine;Duration;Release",
                    "A;Saw;@s='3'><v>0.25</v>;@s='2'><v>46447.5</v>",
                    "B;Saw;@s='3'><f>1</f><v>2</v>");
            String damaged = parts.compute(
                    List.copyOf(parts.keySet()).get(Math.min(4, random.nextInt(9))), (name, xml) -> mutated(xml));
            byte[] bytes = Workbooks.zip(parts);
            bytes[random.nextInt(bytes.length)] ^= (byte) (trial % 5 == 0 ? 1 << random.nextInt(8) : 0);
            Files.write(file, bytes);
            attempt(damaged, () -> Folders.open(file));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop", "lesson"})
    void ourOwnFiles(String ending) throws IOException {
        String whole = Files.readString(Path.of("src/test/resources/format-1." + ending));
        Path file = folder.resolve("specimen");
        for (int trial = 0; trial < TRIALS; trial++) {
            String damaged = mutated(whole);
            Files.writeString(file, damaged);
            attempt(damaged, ending.equals("shop") ? () -> Folders.open(file) : () -> Bookmark.read(file));
        }
    }
}
