package shopbench.learn.lessons.fusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.lab.Excursion;
import shopbench.learn.recording.Recorder;
import shopbench.model.Plan;
import shopbench.search.Event;
import shopbench.search.Msxf;
import shopbench.search.Observer;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.search.SteadyStateGa;
import shopbench.search.Terrain;
import shopbench.search.Walk;

/**
 * One generation of an MSXF-GA, put together from its events.
 *
 * @param end empty if the recording stops within it
 */
record Breeding(
        SteadyStateGa.Parents parents,
        Walk.WalkBegin begin,
        List<Walk.MsxfStep> steps,
        Optional<Walk.WalkEnd> end,
        Optional<SteadyStateGa.Generation> outcome) {
    static List<Breeding> allIn(List<Event> events) {
        int[] starts = IntStream.rangeClosed(0, events.size())
                .filter(index -> index == events.size() || events.get(index) instanceof SteadyStateGa.Parents)
                .toArray();
        return IntStream.range(1, starts.length)
                .mapToObj(index -> events.subList(starts[index - 1], starts[index]))
                .filter(own -> own.size() > 1)
                .map(own -> new Breeding(
                        (SteadyStateGa.Parents) own.get(0),
                        (Walk.WalkBegin) own.get(1),
                        among(own, Walk.MsxfStep.class).toList(),
                        among(own, Walk.WalkEnd.class).findFirst(),
                        among(own, SteadyStateGa.Generation.class).findFirst()))
                .toList();
    }

    private static <E> Stream<E> among(List<Event> events, Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast);
    }

    /** The first parent, and then where each step led. */
    List<Walk.Point> path() {
        return Stream.concat(Stream.of(begin.first()), steps.stream().map(Walk.MsxfStep::reached))
                .toList();
    }

    static long bestOf(List<Walk.Point> walk) {
        return walk.stream().mapToLong(Walk.Point::value).min().orElseThrow();
    }

    static Walk.Point lastOf(List<Walk.Point> walk) {
        return walk.get(walk.size() - 1);
    }

    /** Where on the {@link #path} the child is. */
    int childStep() {
        return end.map(ended -> Math.max(0, path().indexOf(ended.child()))).orElse(0);
    }

    /** The unguided search from the same start, for as many steps, in a run of its own (Yamada and Nakano 1997, Figure 7.15). */
    List<Walk.Point> unguided(Recorder recorder) {
        double temperature = Double.parseDouble(recorder.text("temperature"));
        List<Walk.Point> path = new ArrayList<>(List.of(begin.first()));
        new Excursion() {
            @Override
            public <S> void explore(Run run, Terrain<S> terrain) {
                Function<Walk.Point, Scored<S>> parent = point -> new Scored<>(
                        terrain.fromPlan().apply(Plan.ofJobNumbers(run.shop(), point.order())), point.value());
                terrain.walks(run, temperature, steps.size(), Msxf.Ranking.DISTANCE)
                        .search(parent.apply(begin.first()), parent.apply(begin.second()));
            }
        }.make(recorder.request().observedBy(new Observer() {
            @Override
            public boolean wantsEvents() {
                return true;
            }

            @Override
            public void event(Event event) {
                if (event instanceof Walk.MsxfStep step) {
                    path.add(step.reached());
                }
            }
        }));
        return List.copyOf(path);
    }
}
