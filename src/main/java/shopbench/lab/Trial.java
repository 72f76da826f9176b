package shopbench.lab;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.instances.PublicInstances;
import shopbench.model.Feature;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.search.Budget;
import shopbench.search.Ending;
import shopbench.search.Observer;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.StopSignal;
import shopbench.solvers.Catalogue;

/** One run of a comparison. It has one thread, so that solvers meet on equal terms and its result repeats. */
public record Trial(Problem problem, Contender contender, int seed, Budget budget) {
    private static final int KEY_BYTES = 12;

    /** What the model has gained since trials were first stored, where a shop does not use it. Stored trials must keep their keys. */
    private static final Pattern UNUSED = Pattern.compile(Stream.of(
                    ", setupTime=0, operators=[], setupOnly=false",
                    ", waitAfter=0, after=Optional.empty",
                    ", goesInto=[]",
                    ", overtime=[], workCentre=, unlimited=false",
                    ", operator=-1")
            .map(Pattern::quote)
            .collect(Collectors.joining("|")));

    /** The same for two trials only if all that decides their result is the same. */
    String key() {
        Shop shop = problem.shop();
        String facts = String.join(
                "|",
                shop.name(),
                PublicInstances.checksum(shop) + rulesOf(shop),
                shop.kind().id(),
                problem.objective().id(),
                contender.label(),
                String.valueOf(seed),
                budget.time().map(Duration::toString).orElse(""),
                String.valueOf(budget.iterations().orElse(0)),
                String.valueOf(budget.target().orElse(-1)));
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(facts.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, KEY_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** All that the checksum of the routes leaves out; nothing for a plain shop. */
    private static String rulesOf(Shop shop) {
        boolean plain = !shop.hasDueDates() && !Feature.anyIn(shop);
        return plain
                ? ""
                : UNUSED.matcher(List.of(shop.jobs(), shop.machines(), shop.scale(), shop.now(), shop.pins())
                                        .toString())
                                .replaceAll("")
                        + (shop.operators().isEmpty() ? "" : shop.operators())
                        + (shop.progress().isEmpty() ? "" : shop.progress().actuals());
    }

    /** Nothing, if it was stopped: a cut run would not be comparable. */
    Optional<Outcome> run(StopSignal stop, Observer observer) {
        Result result = Catalogue.find(contender.solver(), problem)
                .solve(Request.of(problem)
                        .withParameters(contender.parameters())
                        .withBudget(budget)
                        .withSeed(seed)
                        .withThreads(1)
                        .observedBy(observer)
                        .stoppedBy(stop));
        return result.ending() == Ending.STOPPED
                ? Optional.empty()
                : Optional.of(new Outcome(
                        result.value(),
                        result.lowerBound(),
                        result.seconds(),
                        result.iterations(),
                        result.improvements()));
    }
}
