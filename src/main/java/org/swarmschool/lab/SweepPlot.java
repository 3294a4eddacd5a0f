package org.swarmschool.lab;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.ChartLayout;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Switch;

/**
 * Sweeps of one parameter as a chart: a dot for each run, a line through the means, and a band from least to most.
 *
 * @param sweeps at least one, oldest first
 */
public record SweepPlot(List<SweepResults> sweeps, Metric metric) {
    private static final List<Hue> HUES = List.of(Hue.BLUE, Hue.VERMILION, Hue.GREEN, Hue.PURPLE);
    private static final int MOST_NAMED = 2;

    /** Values that span more than this factor go on a logarithmic axis, if their slider is logarithmic. */
    private static final double WIDE = 30;

    /** One run, and where it stands in the chart. */
    public record Dot(SweepResults of, Sweep.Row row, Sketch.Point at) {
        @Deprecated
        public Subject subject() {
            return of.sweep().subject(row.value(), row.seed());
        }
    }

    public SweepResults newest() {
        return sweeps.get(sweeps.size() - 1);
    }

    /** From left to right, and upwards. */
    public List<Dot> dots() {
        return sweeps.stream()
                .flatMap(this::dots)
                .sorted(Comparator.<Dot>comparingDouble(dot -> dot.at().x())
                        .thenComparingDouble(dot -> dot.at().y()))
                .toList();
    }

    /** {@code recorded} is what an open recording measured; it shows if this is a plot of speed against density. */
    public Chart chart(List<Chart.Series> recorded) {
        List<Chart.Series> series = new ArrayList<>();
        for (int i = 0; i < sweeps.size(); i++) {
            series.addAll(series(sweeps.get(i), label(sweeps.get(i)), HUES.get(i % HUES.size()), i % 2 == 0));
        }
        if (isSpeedAgainstDensity()) {
            series.addAll(0, recorded);
            series.addAll(SpeedDensity.references());
        }
        return Chart.of("sweep", title(newest().sweep(), metric), axis(), Plots.axis(metric), series);
    }

    static String title(Sweep sweep, Metric metric) {
        String name = Plots.withUnit(metric.label(), metric.unit());
        return sweep.meanFrom().isEmpty()
                ? name
                : metric.names().isEmpty()
                        ? tr("{0}, mean from step {1}", name, sweep.meanFrom().getAsInt())
                        : tr(
                                "{0}, commonest from step {1}",
                                name, sweep.meanFrom().getAsInt());
    }

    public boolean isSpeedAgainstDensity() {
        return SpeedDensity.isDensity(parameter().unit()) && SpeedDensity.isSpeed(metric.unit());
    }

    /** Solid and dashed lines alternate, so that colour is not the only cue. A state has no mean, only dots. */
    List<Chart.Series> series(SweepResults results, String label, Hue hue, boolean solid) {
        List<Sketch.Point> runs = dots(results).map(Dot::at).toList();
        Chart.Style marker = solid ? Chart.Style.DOTS : Chart.Style.RINGS;
        if (!metric.names().isEmpty()) {
            return List.of(new Chart.Series(label, hue, marker, runs));
        }
        Sweep sweep = results.sweep();
        List<Sketch.Point> means = new ArrayList<>();
        Deque<Sketch.Point> band = new ArrayDeque<>();
        results.spreads(metric).stream()
                .sorted(Comparator.comparingDouble(spread -> place(sweep, spread.value())))
                .forEach(spread -> {
                    double x = place(sweep, spread.value());
                    means.add(new Sketch.Point(x, spread.mean()));
                    band.addFirst(new Sketch.Point(x, spread.most()));
                    band.addLast(new Sketch.Point(x, spread.least()));
                });
        return List.of(
                new Chart.Series(
                        sweeps.size() == 1 && sweep.seeds() > 1 ? tr("Least to most") : "",
                        hue,
                        Chart.Style.BAND,
                        List.copyOf(band)),
                new Chart.Series(label, hue, solid ? Chart.Style.LINE : Chart.Style.DASHES, means),
                new Chart.Series("", hue, Chart.Style.CLOUD, runs),
                new Chart.Series("", hue, marker, means));
    }

    /** The settings in which one sweep differs from another, apart from the one that is varied. */
    static Settings differences(Sweep one, Sweep other) {
        return one.base()
                .run()
                .start()
                .differingFrom(other.base().run().start())
                .only(each -> !each.equals(one.parameter()) && each.effect() != Effect.VIEW);
    }

    private String label(SweepResults results) {
        Sweep sweep = results.sweep();
        Settings own =
                sweeps.stream().map(other -> differences(sweep, other.sweep())).reduce(Settings.NONE, Settings::with);
        List<String> parts = own.parameters().stream()
                .map(each -> Wording.setting(each, own))
                .collect(Collectors.toCollection(ArrayList::new));
        if (sweeps.stream().anyMatch(other -> other.sweep().steps() != sweep.steps())) {
            parts.add(tr("{0 step|steps}", sweep.steps()));
        }
        if (sweeps.stream().anyMatch(other -> !other.sweep().meanFrom().equals(sweep.meanFrom()))) {
            parts.add(
                    sweep.meanFrom().isEmpty()
                            ? tr("last step")
                            : tr("from step {0}", sweep.meanFrom().getAsInt()));
        }
        if (results.finished().size() < sweep.runs()) {
            parts.add(0, tr("{0} of {1 run|runs}", results.finished().size(), sweep.runs()));
        }
        if (parts.isEmpty()) {
            return sweep.seeds() == 1
                    ? tr("One seed")
                    : metric.names().isEmpty()
                            ? tr("Mean of {0 seed|seeds}", sweep.seeds())
                            : tr("{0 seed|seeds}", sweep.seeds());
        }
        int more = parts.size() - MOST_NAMED;
        return more > 0
                ? tr("{0} and {1} more", String.join(", ", parts.subList(0, MOST_NAMED)), more)
                : String.join(", ", parts);
    }

    private Stream<Dot> dots(SweepResults results) {
        double[] places = IntStream.range(0, results.sweep().values().size())
                .mapToDouble(value -> place(results.sweep(), value))
                .toArray();
        return results.rows().stream()
                .filter(row -> !Double.isNaN(row.readings().get(metric)))
                .map(row -> new Dot(
                        results,
                        row,
                        new Sketch.Point(places[row.value()], row.readings().get(metric))));
    }

    private Parameter<?> parameter() {
        return newest().sweep().parameter();
    }

    /** The names of the parameter's options; empty for a numeric parameter. */
    private List<String> options() {
        return parameter() instanceof Choice<?> || parameter() instanceof Switch
                ? Sweep.suggestedValues(parameter(), Settings.NONE)
                : List.of();
    }

    private double place(Sweep sweep, int value) {
        String text = sweep.values().get(value);
        return options().isEmpty() ? Double.parseDouble(text) : options().indexOf(text);
    }

    /** It spans all the values from the start, so that it stands still while results come in. */
    private Chart.Axis axis() {
        Parameter<?> parameter = parameter();
        String name = Plots.withUnit(parameter.label(), parameter.unit());
        if (!options().isEmpty()) {
            List<String> names = options().stream()
                    .map(key -> Wording.value(parameter, Settings.NONE.withText(parameter, key)))
                    .toList();
            return new Chart.Axis(name, -0.4, names.size() - 0.6, false, names);
        }
        DoubleSummaryStatistics span = sweeps.stream()
                .flatMap(each -> each.sweep().values().stream())
                .mapToDouble(Double::parseDouble)
                .summaryStatistics();
        if (parameter instanceof Quantity quantity
                && quantity.scale() == Quantity.Scale.LOGARITHMIC
                && span.getMax() > WIDE * span.getMin()) {
            return new Chart.Axis(name, span.getMin() / 1.2, span.getMax() * 1.2, true, List.of());
        }
        double margin = 0.03 * (span.getMax() - span.getMin());
        return Chart.Axis.spanning(name, isSpeedAgainstDensity() ? 0 : span.getMin() - margin, span.getMax() + margin);
    }

    /** One run, and the mean of its value's runs, in words. Internal. */
    public String describe(Dot dot) {
        Sweep sweep = dot.of().sweep();
        String run = say(
                "sweep.point",
                Wording.setting(sweep.parameter(), sweep.settings(dot.row().value())),
                dot.row().seed(),
                metric.brief(dot.at().y()));
        return run
                + dot.of().spreads(metric).stream()
                        .filter(spread -> spread.value() == dot.row().value()
                                && spread.runs() > 1
                                && metric.names().isEmpty())
                        .map(spread -> " "
                                + say(
                                        "sweep.spread",
                                        spread.runs(),
                                        metric.brief(spread.mean()),
                                        Numbers.brief(spread.deviation())))
                        .collect(Collectors.joining());
    }

    /** The run that lies nearest to a pixel, if it is within reach. Internal. */
    public Optional<Dot> dotAt(ChartLayout layout, Sketch.Point pixel) {
        ToDoubleFunction<Dot> miss = dot -> {
            Sketch.Point at = layout.pixelOf(dot.at());
            return Math.hypot(at.x() - pixel.x(), at.y() - pixel.y());
        };
        return dots().stream().min(Comparator.comparingDouble(miss)).filter(dot -> miss.applyAsDouble(dot) <= 24);
    }
}
