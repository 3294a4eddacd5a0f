package org.swarmschool.lab;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.lesson.Experiment;
import org.swarmschool.lesson.Measure;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Sample;

/**
 * What a prediction measures, for the plots to show beside its verdict. Internal.
 *
 * @param result empty until the answer may be shown
 */
public record Measurement(Experiment experiment, Optional<Experiment.Result> result) {
    public Metric metric() {
        return experiment.measure().metric();
    }

    /** Whether it is taken over many steps, and not at the last one alone. */
    public boolean hasSpan() {
        return experiment.measure().over() != Measure.Over.LAST;
    }

    /** Whether the measurement belongs to these runs. False once the user has changed a run. */
    public boolean isOf(List<Frame.Side> sides) {
        return sides.stream()
                .map(Frame.Side::run)
                .toList()
                .equals(Stream.concat(Stream.of(experiment.run()), experiment.versus().stream())
                        .toList());
    }

    /** The metric's chart, with the measured span shaded and each run's result drawn across it. */
    public Chart chart(List<Frame.Side> sides) {
        return over(Plots.chart(metric(), sides), sides);
    }

    Chart over(Chart plain, List<Frame.Side> sides) {
        Measure measure = experiment.measure();
        double from = sides.get(0).clock().timeAt(measure.from());
        double to = sides.get(0).clock().timeAt(measure.to());
        List<Chart.Series> series = new ArrayList<>();
        series.add(new Chart.Series(
                tr("Measured"),
                Hue.YELLOW,
                Chart.Style.SPAN,
                List.of(new Point(from, Double.NaN), new Point(to, Double.NaN))));
        List<Chart.Series> levels = new ArrayList<>();
        for (int i = 0; i < plain.series().size(); i++) {
            Chart.Series curve = plain.series().get(i);
            if (result.isEmpty()) {
                series.add(curve);
                continue;
            }
            double value = i == 0 ? result.get().first() : result.get().second().orElseThrow();
            String words = (curve.label().isEmpty() ? "" : curve.label() + " · ")
                    + measure.over().label() + " " + measure.brief(value);
            series.add(new Chart.Series(words, curve.hue(), curve.style(), curve.points()));
            if (measure.over() != Measure.Over.RANGE
                    && measure.over() != Measure.Over.SHARE) { // a range or a share is not a value on the y axis
                levels.add(new Chart.Series(
                        "", curve.hue(), Chart.Style.LEVEL, List.of(new Point(from, value), new Point(to, value))));
            }
        }
        series.addAll(levels);
        return plain.showing(series);
    }

    /**
     * A metric fluctuates around its mean, so at the last step the twins may by chance be in the opposite order to
     * their means. If so, this returns the measured step at which both are nearest to their means.
     */
    public OptionalInt typicalStep(List<Frame.Side> sides) {
        Measure measure = experiment.measure();
        if (result.isEmpty() || sides.size() < 2 || measure.over() != Measure.Over.MEAN) {
            return OptionalInt.empty();
        }
        double meanA = result.get().first();
        double meanB = result.get().second().orElseThrow();
        Map<Integer, Double> a = values(sides.get(0));
        Map<Integer, Double> b = values(sides.get(1));
        double atEnd = b.getOrDefault(measure.to(), meanB) - a.getOrDefault(measure.to(), meanA);
        return atEnd * (meanB - meanA) >= 0
                ? OptionalInt.empty()
                : a.keySet().stream()
                        .filter(step -> step >= measure.from() && step <= measure.to() && b.containsKey(step))
                        .min(Comparator.comparingDouble(step -> Math.abs(a.getOrDefault(step, meanA) - meanA)
                                + Math.abs(b.getOrDefault(step, meanB) - meanB)))
                        .stream()
                        .mapToInt(step -> step)
                        .findFirst();
    }

    private Map<Integer, Double> values(Frame.Side side) {
        return side.history().stream()
                .collect(Collectors.toMap(
                        Sample::step, sample -> sample.readings().get(metric())));
    }
}
