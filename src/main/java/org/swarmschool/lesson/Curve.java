package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Job;
import org.swarmschool.sim.Jobs;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Playthrough;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

/**
 * A prediction that the student draws: a metric against time, or against a parameter. Internal.
 *
 * @param title names the upright axis; if it is empty, the metric does
 * @param measure the metric, the last step, and in a sweep how each run becomes one number
 * @param seeds how many runs each point is the mean of. They count up from the run's own seed
 * @param range the ends of the upright axis
 * @param added the edition of the lesson in which it was added to its page
 */
public record Curve(
        String question,
        String explanation,
        String title,
        Run run,
        Optional<SweepPlan.Varied> varied,
        Measure measure,
        int seeds,
        Bounds range,
        Claimed claimed,
        int added) {
    /** A curve against time has about this many points. */
    private static final int SAMPLES = 100;

    /** What the lesson says of the curve: its directions, where it first turns, and its heights at some places. */
    public record Claimed(List<CurveShape.Leg> legs, Optional<Bounds> turn, List<Gate> through) {}

    /** At this place along the axis, the curve lies within these bounds. */
    public record Gate(double at, Bounds bounds) {}

    /** The named axes, with nothing on them. */
    public Chart axes() {
        String across = varied.map(each ->
                        withUnit(each.parameter().label(), each.parameter().unit()))
                .orElseGet(() -> withUnit(tr("Time"), clock().unit()));
        String upright = title.isEmpty()
                ? withUnit(measure.metric().label(), measure.metric().unit())
                : title;
        return Chart.of(
                "curve",
                upright,
                Chart.Axis.spanning(across, span().low(), span().high()),
                Chart.Axis.spanning(upright, range.low(), range.high()),
                List.of());
    }

    /** The ends of the level axis. */
    public Bounds span() {
        return varied.map(each -> new Bounds(value(0), value(each.values().size() - 1)))
                .orElseGet(() -> new Bounds(0, clock().timeAt(measure.to())));
    }

    /** Works out the true curve. A sweep's result can be asked for at any time, and holds the points so far. */
    public Job<List<Point>> job() {
        return job(run.seed(), Workers.ONE);
    }

    /** The same from another first seed. */
    Job<List<Point>> job(long first, Workers workers) {
        if (varied.isEmpty()) {
            return Jobs.each(seeds, workers, seed -> inTime(run.withSeed(first + seed)), Curve::mean);
        }
        SweepPlan.Varied sweep = varied.get();
        return Jobs.each(
                sweep.values().size() * seeds,
                workers,
                index -> Jobs.map(
                        measure.job(
                                run.with(run.start()
                                                .withText(
                                                        sweep.parameter(),
                                                        sweep.values().get(index / seeds)))
                                        .withSeed(first + index % seeds),
                                Workers.ONE),
                        height -> List.of(new Point(value(index / seeds), height))),
                runs -> IntStream.range(0, runs.size() / seeds)
                        .mapToObj(index -> mean(runs.subList(index * seeds, (index + 1) * seeds))
                                .get(0))
                        .toList());
    }

    private Job<List<Point>> inTime(Run seeded) {
        int last = measure.to();
        int stride = Math.max(1, last / SAMPLES);
        Clock clock = clock();
        List<Point> points = new ArrayList<>();
        Playthrough play = new Playthrough(
                Playhead.starting(Catalogue.model(run.model()), seeded, Workers.ONE),
                last,
                List.of(measure.metric()),
                step -> step % stride == 0 || step == last,
                readings -> points.add(new Point(
                        clock.timeAt(Math.min(last, points.size() * stride)), readings.get(measure.metric()))));
        return Jobs.map(play, end -> points);
    }

    /** Of curves that have their points at the same places. */
    private static List<Point> mean(List<List<Point>> curves) {
        return IntStream.range(0, curves.isEmpty() ? 0 : curves.get(0).size())
                .mapToObj(index -> new Point(
                        curves.get(0).get(index).x(),
                        curves.stream().mapToDouble(each -> each.get(index).y()).sum() / curves.size()))
                .toList();
    }

    private double value(int index) {
        return Numbers.parse(varied.orElseThrow().values().get(index)).orElseThrow();
    }

    private Clock clock() {
        return Catalogue.model(run.model()).clock(run.start());
    }

    private static String withUnit(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + tr(unit) + ")";
    }
}
