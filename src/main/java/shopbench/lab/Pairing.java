package shopbench.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.model.Counts;
import shopbench.model.Problem;

/**
 * Two solvers on the instances that both have run. Runs on one instance are no evidence about other instances, so a
 * pair is an instance's two mean gaps. Where there are too few instances for that, a pair is the two runs of one
 * instance and seed, and the finding holds for these instances alone.
 *
 * @param first the one with the lower mean gap
 * @param leads for each pair, by how many points the first's gap is lower
 * @param pValue of the signed-rank test, adjusted by Holm's method for the comparison's {@code tests}
 */
public record Pairing(String first, String second, int instances, List<Double> leads, double pValue, int tests) {
    private static final double FINEST_LEAD = 1e-9;

    /** Each two solvers that have a pair in common, those of the solver with the most leads first. */
    static List<Pairing> allOf(List<Entry> entries) {
        List<List<Entry>> solvers =
                List.copyOf(Standings.groupBy(entries, Entry::solver).values());
        List<Pairing> pairings = new ArrayList<>();
        for (int one = 0; one < solvers.size(); one++) {
            for (int other = one + 1; other < solvers.size(); other++) {
                of(solvers.get(one), solvers.get(other)).ifPresent(pairings::add);
            }
        }
        Map<String, List<Pairing>> byLeader = Standings.groupBy(adjusted(pairings), Pairing::first);
        return byLeader.values().stream()
                .sorted(Comparator.comparingInt(led -> -led.size()))
                .flatMap(led -> led.stream().sorted(Comparator.comparingDouble(Pairing::meanLead)))
                .toList();
    }

    private static Optional<Pairing> of(List<Entry> one, List<Entry> other) {
        List<Double> byInstance = leads(one, other, entry -> entry.trial().problem());
        // Seeds that change neither result are one piece of evidence, however many they are.
        Set<Problem> varied = Stream.of(one, other)
                .flatMap(runs -> Standings.groupBy(runs, entry -> entry.trial().problem()).values().stream())
                .filter(runs ->
                        runs.stream().mapToDouble(Entry::value).distinct().count() > 1)
                .map(runs -> runs.get(0).trial().problem())
                .collect(Collectors.toSet());
        List<Double> leads = byInstance.size() >= SignedRank.LEAST_TO_TELL
                ? byInstance
                : leads(
                        one,
                        other,
                        entry -> List.of(
                                entry.trial().problem(),
                                varied.contains(entry.trial().problem())
                                        ? entry.trial().seed()
                                        : 0));
        if (leads.isEmpty()) {
            return Optional.empty();
        }
        double[] values = leads.stream().mapToDouble(Double::doubleValue).toArray();
        return Arrays.stream(values).sum() < -FINEST_LEAD / 2
                ? of(other, one)
                : Optional.of(new Pairing(
                        one.get(0).solver(),
                        other.get(0).solver(),
                        byInstance.size(),
                        leads,
                        SignedRank.pValue(values),
                        1));
    }

    /** Rounded, so that equal means tie whatever the order of their sums. */
    private static List<Double> leads(List<Entry> one, List<Entry> other, Function<Entry, Object> pairedBy) {
        Map<Object, List<Entry>> others = Standings.groupBy(other, pairedBy);
        return Standings.groupBy(one, pairedBy).entrySet().stream()
                .flatMap(own -> Stream.ofNullable(others.get(own.getKey()))
                        .map(runs -> Gaps.meanOf(runs) - Gaps.meanOf(own.getValue())))
                .map(lead -> Math.rint(lead / FINEST_LEAD) * FINEST_LEAD)
                .toList();
    }

    private static List<Pairing> adjusted(List<Pairing> pairings) {
        List<Pairing> adjusted = new ArrayList<>();
        double pValue = 0;
        for (Pairing each : pairings.stream()
                .sorted(Comparator.comparingDouble(Pairing::pValue))
                .toList()) {
            pValue = Math.min(1, Math.max(pValue, each.pValue * (pairings.size() - adjusted.size())));
            adjusted.add(new Pairing(each.first, each.second, each.instances, each.leads, pValue, pairings.size()));
        }
        return adjusted;
    }

    /** Whether a pair is an instance, and not an instance with a seed. */
    public boolean isByInstance() {
        return instances >= SignedRank.LEAST_TO_TELL;
    }

    public long wins() {
        return leads.stream().filter(lead -> lead > 0).count();
    }

    public long losses() {
        return leads.stream().filter(lead -> lead < 0).count();
    }

    public long ties() {
        return leads.size() - wins() - losses();
    }

    public double meanLead() {
        return Math.abs(
                leads.stream().mapToDouble(Double::doubleValue).average().orElseThrow());
    }

    /** What was seen, and what may be concluded from it. */
    public String conclusion() {
        String pairs = isByInstance()
                ? Counts.of(leads.size(), "instance")
                : Counts.of(leads.size(), "paired run") + " on " + Counts.of(instances, "instance");
        if (ties() == leads.size()) {
            return first + " and " + second + " tie in " + (leads.size() == 1 ? "their one paired run" : "all " + pairs)
                    + ", so nothing here tells them apart.";
        }
        return String.format(
                Locale.ROOT,
                "%s beats %s in %d of %s, and loses %d; its mean gap is %.2f points lower. %s",
                first,
                second,
                wins(),
                pairs,
                losses(),
                meanLead(),
                finding());
    }

    private String finding() {
        String test = " (signed-rank test, " + SignedRank.describe(pValue)
                + (tests > 1 ? " after allowing for " + tests + " tests)" : ")");
        String more = isByInstance() ? "instances" : "instances, or seeds if they matter";
        if (wins() + losses() < SignedRank.LEAST_TO_TELL) {
            return "That is too few for a test, which needs " + SignedRank.LEAST_TO_TELL + " that differ: add " + more
                    + ".";
        }
        if (pValue >= SignedRank.LEVEL) {
            return "That may be chance" + test + ". It does not show that they are equal: add " + more + ".";
        }
        if (!SignedRank.sidesWithTheCount(leads)) {
            return "Chance hardly explains the sizes" + test
                    + ", but the one that wins by more does not win more often. Look at the instances one by one.";
        }
        // One great win can give the lower mean to the solver that is mostly behind.
        String better = wins() > losses() ? first : second;
        return "Chance hardly explains it" + test + ": with this budget, " + better + " is usually better on "
                + (isByInstance()
                        ? "instances like these."
                        : (instances == 1 ? "this instance" : "these " + instances + " instances together")
                                + ". To speak of others takes at least " + SignedRank.LEAST_TO_TELL + " instances.");
    }
}
