package shopbench.learn.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import shopbench.io.files.Json;
import shopbench.learn.film.NameKey;
import shopbench.learn.film.Storyboard;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.search.Budget;
import shopbench.search.Event;
import shopbench.search.Observer;
import shopbench.search.Parameter;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.Solver;
import shopbench.search.StopSignal;
import shopbench.solvers.Catalogue;

/** Runs a lesson's solver on one thread and keeps its events, within a bound. */
public final class Recorder {
    /** The events of one run, counted as the characters of their JSON. */
    public static final long MOST_CHARACTERS = 6_000_000;

    /** A run's events, and whether they stop early because the bound was reached. */
    public record Recording(List<Event> events, Result result, boolean cut) {
        public <E> List<E> all(Class<E> type) {
            return events.stream().filter(type::isInstance).map(type::cast).toList();
        }

        /** What the viewer must be told, or nothing. */
        public String remark() {
            return cut ? "Long, so only the beginning was recorded." : "";
        }
    }

    private final Take take;
    private final Problem problem;
    private final Map<String, String> settings;
    private final StopSignal stop;
    private final DoubleConsumer progress;

    public Recorder(Take take, StopSignal stop, DoubleConsumer progress) {
        this.take = take;
        this.stop = stop;
        this.progress = progress;
        Problem own = take.problem();
        problem = new Problem(ShortNames.in(own.shop()), own.objective());
        settings = take.settled();
    }

    public Take take() {
        return take;
    }

    public Problem problem() {
        return problem;
    }

    /** Under the names that the slides use. */
    public Shop shop() {
        return problem.shop();
    }

    public StopSignal stop() {
        return stop;
    }

    /** From 0 to 1. */
    public void report(double share) {
        progress.accept(share);
    }

    public <T> T get(Parameter<T> parameter) {
        return parameter.valueIn(problem, settings);
    }

    public String text(String key) {
        return settings.getOrDefault(key, "");
    }

    public Request request() {
        return Request.of(problem).withThreads(1).withSeed(take.seed()).stoppedBy(stop);
    }

    public Storyboard storyboard() {
        Storyboard storyboard = new Storyboard(take.lesson().script(), shop());
        Shop own = take.problem().shop();
        if (!own.equals(shop())) {
            storyboard.aside(new NameKey(own, shop())::frame);
        }
        return storyboard;
    }

    /** The same take with another seed or shop, for a tally. */
    Recorder on(Shop other, int seed) {
        return new Recorder(new Take(take.lesson(), other, take.settings(), seed, List.of()), stop, share -> {});
    }

    /** The makespan that a solver reaches, unrecorded, with those of the take's settings that it knows. */
    public long makespan(String solverId, long iterations, Map<String, String> changes) {
        Solver solver = Catalogue.find(solverId, problem);
        return solver.solve(request(solver, iterations, changes)).value();
    }

    private Request request(Solver solver, long iterations, Map<String, String> changes) {
        Map<String, String> parameters = new HashMap<>(settings);
        parameters.putAll(changes);
        parameters
                .keySet()
                .retainAll(
                        solver.spec().parameters().stream().map(Parameter::key).toList());
        return request().withParameters(parameters).withBudget(Budget.ofIterations(iterations));
    }

    public Recording record(long iterations) {
        return record(iterations, Map.of(), event -> true);
    }

    /** Events are kept from the first that {@code opens} the recording. */
    public Recording record(long iterations, Map<String, String> changes, Predicate<Event> opens) {
        Solver solver = Catalogue.find(take.lesson().solver(), problem);
        Tape tape = new Tape(opens);
        Result result = solver.solve(
                request(solver, iterations, changes).stoppedBy(tape.full).observedBy(tape));
        return new Recording(List.copyOf(tape.events), result, tape.full.isRaised());
    }

    private final class Tape implements Observer {
        private final List<Event> events = new ArrayList<>();
        private final StopSignal full = new StopSignal();
        private final Predicate<Event> opens;
        private long characters;

        Tape(Predicate<Event> opens) {
            this.opens = opens;
        }

        @Override
        public boolean wantsEvents() {
            return true;
        }

        @Override
        public void event(Event event) {
            if (!full.isRaised() && (!events.isEmpty() || opens.test(event))) {
                characters += Json.write((Record) event).length();
                events.add(event);
            }
            if (characters > MOST_CHARACTERS || stop.isRaised()) {
                full.raise();
            }
        }
    }
}
