package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import shopbench.Shops;
import shopbench.chart.Theme;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Objective;
import shopbench.model.Operation;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;

class ExportsTest {
    @TempDir
    Path folder;

    private Path export(Shop shop, String name) {
        Path file = folder.resolve(name);
        Exports.write(Report.of(Schedule.of(Plan.asListed(shop)), Objective.MAKESPAN), file);
        return file;
    }

    private static Shop oneJob(String name, TimeScale scale) {
        List<Operation> route = List.of(Operation.on(0, 30), Operation.on(1, 0), Operation.on(2, 25));
        return new Shop("one", ShopKind.JOB, List.of(Job.of(name, route)), Machine.numbered(3), scale);
    }

    @Test
    void csvHasARowForEachOperationInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(Files.readAllLines(export(oneJob("a,\"b\"", new TimeScale(10)), "plan.CSV")))
                    .containsExactly(
                            "Job,Step,Machine,Duration,Start,End",
                            "\"a,\"\"b\"\"\",1,M1,3,0,3",
                            "\"a,\"\"b\"\"\",2,M2,0,3,3",
                            "\"a,\"\"b\"\"\",3,M3,2.5,3,5.5");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void svgKeepsNamesAsText() throws Exception {
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
        parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        NodeList texts = parsers.newDocumentBuilder()
                .parse(export(oneJob("<b>x</b>", TimeScale.WHOLE_UNITS), "plan.svg")
                        .toFile())
                .getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(index -> texts.item(index).getTextContent()))
                .contains("one", "<b>x</b>", "M1", "M2", "M3", "55");
    }

    @Test
    void pngShowsEachJobInProportionToItsWork() throws IOException {
        Shop shop = Shops.named("example-flow");
        BufferedImage image = ImageIO.read(export(shop, "plan.png").toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        double[] areaForATick = IntStream.range(0, shop.jobCount())
                .mapToDouble(job -> (double) Arrays.stream(pixels)
                                .filter(pixel -> (pixel & 0xFFFFFF) == Theme.LIGHT.swatch(job))
                                .count()
                        / (double) shop.jobs().get(job).totalTime())
                .toArray();
        assertThat(areaForATick[0]).isGreaterThan(1000);
        assertThat(Arrays.stream(areaForATick))
                .allSatisfy(area -> assertThat(area / areaForATick[0]).isCloseTo(1, within(0.03)));
    }
}
