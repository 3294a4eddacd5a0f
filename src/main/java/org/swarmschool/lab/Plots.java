package org.swarmschool.lab;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Panel;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

/**
 * The plots of a moment of playback: each metric against time, with both twins in one chart, and the models' own
 * panels.
 */
public final class Plots {
    /** What the twins are called. */
    public static final List<String> SIDE_NAMES = List.of("A", "B");

    /** A time axis is at least this many seconds of playback long. */
    private static final double LEAST_SECONDS = 4;

    private static final int MOST_MARKS = 60;

    private Plots() {}

    /** The metrics of all sides, each key once. */
    public static List<Metric> metrics(List<Frame.Side> sides) {
        Map<String, Metric> metrics = new LinkedHashMap<>();
        sides.forEach(side -> side.readings().metrics().forEach(metric -> metrics.putIfAbsent(metric.key(), metric)));
        return List.copyOf(metrics.values());
    }

    /** The models' own panels. Where both twins have a panel with the same key, their titles tell them apart. */
    public static List<Panel> panels(List<Frame.Side> sides) {
        List<Panel> panels = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            String lead = sides.size() > 1 ? SIDE_NAMES.get(i) + ": " : "";
            sides.get(i)
                    .drawing()
                    .panels()
                    .forEach(panel -> panels.add(
                            onSharedAxes(withTwin(panel, sides), sides).titled(lead + panel.title())));
        }
        return panels;
    }

    /** The plots for a {@link PlotSpec key}. A model's own panel, and a raster, come once for each twin. */
    public static List<Panel> named(String key, List<Frame.Side> sides) {
        List<Panel> own =
                panels(sides).stream().filter(panel -> panel.key().equals(key)).toList();
        PlotSpec plot = PlotSpec.parse(key);
        List<Metric> metrics = plot.names().stream()
                .flatMap(name -> metric(name, sides).stream())
                .toList();
        boolean known = plot.kind().isOfAgents()
                ? agentNumbers(sides).containsAll(plot.names())
                : plot.kind().takes(metrics.size());
        if (!own.isEmpty() || !known) {
            return own;
        }
        return switch (plot.kind()) {
            case PLAIN, LINES -> List.of(lines(plot, metrics, sides));
            case PHASE -> List.of(phase(plot, metrics.get(0), metrics.get(1), sides));
            case HISTOGRAM -> List.of(AgentPlots.histogram(plot, sides));
            case RASTER -> AgentPlots.rasters(plot, sides);
        };
    }

    /**
     * The plots of some keys. A metric that a prediction measures over a {@code span} gets a chart of its own, which
     * shows that span. Internal.
     */
    public static List<Panel> named(List<String> keys, List<Frame.Side> sides, Optional<Measurement> span) {
        List<Panel> panels = new ArrayList<>();
        Optional<Measurement> unshown = span;
        for (String key : keys) {
            PlotSpec plot = PlotSpec.parse(key);
            if (span.isPresent()
                    && !plot.kind().isOfAgents()
                    && plot.names().equals(List.of(span.get().metric().key()))) {
                panels.add(span.get().over(lines(plot, List.of(span.get().metric()), sides), sides));
                unshown = Optional.empty();
            } else {
                panels.addAll(named(key, sides));
            }
        }
        unshown.ifPresent(measurement -> panels.add(0, measurement.chart(sides)));
        return panels;
    }

    /** What a plot is called in a list. Internal. */
    public static String label(String key, List<Frame.Side> sides) {
        PlotSpec plot = PlotSpec.parse(key);
        if (plot.kind() == PlotSpec.Kind.PLAIN) {
            return named(key, sides).stream()
                    .map(panel -> panel.title()
                            .replaceFirst("^[AB]: ", "")
                            .replaceFirst("[:(].*", "")
                            .strip())
                    .findFirst()
                    .orElse(key);
        }
        List<String> names = plot.names().stream()
                .map(name -> plot.kind().isOfAgents()
                        ? agentNumberLabel(name, sides)
                        : metric(name, sides).map(Metric::label).orElse(name))
                .toList();
        return switch (plot.kind()) {
            case PLAIN, LINES -> String.join(", ", names);
            case PHASE -> tr("{0} against {1}", names.get(1), names.get(0));
            case HISTOGRAM -> tr("Histogram: {0}", names.get(0));
            case RASTER -> tr("Each agent: {0}", names.get(0));
        };
    }

    /** The names that a histogram or a raster may have. Internal. */
    public static List<String> agentNumbers(List<Frame.Side> sides) {
        Set<String> names = new LinkedHashSet<>();
        sides.forEach(side -> names.addAll(PlotSpec.agentNumbers(side.settings())));
        return List.copyOf(names);
    }

    private static String agentNumberLabel(String name, List<Frame.Side> sides) {
        return AgentPlots.label(name, sides.get(sides.size() - 1)).replaceFirst(" \\(.*", "");
    }

    /** What a plot of some kind can show: the labels, by their names. Internal. */
    public static Map<String, String> choices(PlotSpec.Kind kind, List<Frame.Side> sides) {
        Map<String, String> labels = new LinkedHashMap<>();
        if (kind.isOfAgents()) {
            agentNumbers(sides).forEach(name -> labels.put(name, agentNumberLabel(name, sides)));
        } else {
            metrics(sides).forEach(metric -> labels.put(metric.key(), metric.label()));
        }
        return labels;
    }

    /** Refuses with {@link BadInput} the key of a plot that these runs do not have. Internal. */
    public static String checked(String key, List<Frame.Side> sides) {
        PlotSpec.parse(key)
                .fault(
                        metrics(sides).stream().map(Metric::key).toList(),
                        panels(sides).stream().map(Panel::key).toList(),
                        agentNumbers(sides))
                .ifPresent(fault -> {
                    throw new BadInput(fault);
                });
        return key;
    }

    /** Whether plots are better beside the scene than below it, where there is room for that. Internal. */
    public static boolean standBeside(List<Frame.Side> sides) {
        return sides.size() == 1 && sides.get(0).drawing().framing().isSquarish();
    }

    static Optional<Metric> metric(String key, List<Frame.Side> sides) {
        return metrics(sides).stream()
                .filter(metric -> metric.key().equals(key))
                .findFirst();
    }

    public static Chart chart(Metric metric, List<Frame.Side> sides) {
        return lines(PlotSpec.parse(metric.key()), List.of(metric), sides);
    }

    /** Metrics against time, on one axis. Colour tells the metrics apart, and dashes the twins. */
    private static Chart lines(PlotSpec plot, List<Metric> metrics, List<Frame.Side> sides) {
        Frame.Side first = sides.get(0);
        Clock clock = first.clock();
        List<Chart.Series> series = new ArrayList<>();
        List<Hue> hues = hues(metrics);
        for (int i = 0; i < sides.size(); i++) {
            Frame.Side side = sides.get(i);
            double timePerStep = timePerStep(side, first);
            for (Metric wanted : metrics) {
                Optional<Metric> own = metric(wanted.key(), List.of(side));
                Hue hue = hues.get(metrics.indexOf(wanted));
                String label = metrics.size() == 1
                        ? Wording.inLegend(sides, i)
                        : (sides.size() > 1 ? SIDE_NAMES.get(i) + ": " : "") + wanted.label();
                if (own.isPresent()) {
                    series.add(new Chart.Series(
                            label,
                            i > 0 && metrics.size() == 1 ? contrast(hue) : hue,
                            i == 0 ? Chart.Style.LINE : Chart.Style.DASHES,
                            side.history().stream()
                                    .filter(sample -> sample.readings().wants(own.get()))
                                    .map(sample -> new Point(
                                            sample.step() * timePerStep,
                                            sample.readings().get(own.get())))
                                    .toList()));
                }
            }
        }
        Chart.Axis time = Chart.Axis.spanning(
                withUnit(tr("Time"), clock.unit()), 0, LEAST_SECONDS * clock.stepsPerSecond() * clock.stepTime());
        Chart.Axis values = sharedAxis(plot, metrics, series);
        Chart chart = Chart.of(plot.key(), values.name(), time, values, series)
                .marked(List.of(), first.step() < first.furthest() ? first.step() * clock.stepTime() : Double.NaN);
        return withChanges(chart, sides, 0);
    }

    /** Each metric's own colour; or, where an earlier one has that, a colour that none has. */
    private static List<Hue> hues(List<Metric> metrics) {
        List<Hue> spare = new ArrayList<>(List.of(Hue.values()));
        metrics.forEach(metric -> spare.remove(metric.hue()));
        List<Hue> hues = new ArrayList<>();
        metrics.forEach(metric -> hues.add(hues.contains(metric.hue()) ? spare.remove(0) : metric.hue()));
        return hues;
    }

    /** Its name is the chart's title. */
    private static Chart.Axis sharedAxis(PlotSpec plot, List<Metric> metrics, List<Chart.Series> series) {
        Metric first = metrics.get(0);
        Chart.Axis axis = axis(first);
        boolean alike = metrics.stream()
                .allMatch(each -> each.scale() == first.scale()
                        && each.range().equals(first.range())
                        && each.names().equals(first.names()));
        boolean oneUnit = metrics.stream().allMatch(each -> each.unit().equals(first.unit()));
        String name = metrics.size() == 1
                ? withUnit(first.label(), first.unit())
                : alike && first.scale() == Metric.Scale.SHARE
                        ? tr("Share")
                        : oneUnit && !first.unit().isEmpty() ? withUnit(tr("Value"), first.unit()) : "";
        boolean negative =
                series.stream().flatMap(each -> each.points().stream()).anyMatch(point -> point.y() < 0);
        boolean logarithmic = alike && axis.logarithmic() && !negative;
        if (!plot.range().isEmpty()) {
            return new Chart.Axis(
                    name,
                    plot.range().get(0),
                    plot.range().get(1),
                    logarithmic && plot.range().get(0) > 0,
                    List.of());
        }
        return alike
                ? new Chart.Axis(name, axis.low(), axis.high(), logarithmic, axis.names())
                : Chart.Axis.spanning(name, 0, Double.NaN);
    }

    /** One metric against another: the way so far, and a dot for the present. */
    private static Chart phase(PlotSpec plot, Metric across, Metric upright, List<Frame.Side> sides) {
        List<Chart.Series> series = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            Frame.Side side = sides.get(i);
            List<Point> way = side.history().stream()
                    .filter(sample -> sample.step() <= side.step())
                    .map(sample -> new Point(
                            sample.readings().get(across), sample.readings().get(upright)))
                    .toList();
            Point now = new Point(side.readings().get(across), side.readings().get(upright));
            Hue hue = i == 0 ? Hue.PURPLE : Hue.INK;
            series.add(new Chart.Series(
                    Wording.inLegend(sides, i), hue, i == 0 ? Chart.Style.LINE : Chart.Style.DASHES, way));
            series.add(new Chart.Series(i == 0 ? tr("Now") : "", Hue.INK, Chart.Style.DOTS, List.of(now)));
        }
        Chart.Axis y = sharedAxis(plot, List.of(upright), List.of());
        return Chart.of(plot.key(), y.name(), sharedAxis(plot, List.of(across), List.of()), y, series);
    }

    /** Marks each change from a step on, and says what it was. */
    static Chart withChanges(Chart chart, List<Frame.Side> sides, int from) {
        SortedMap<Double, String> changes = new TreeMap<>();
        for (int i = 0; i < sides.size(); i++) {
            Frame.Side side = sides.get(i);
            List<Integer> steps = changeSteps(side);
            Settings before = side.run().start();
            for (int mark = 0; mark < steps.size(); mark++) {
                Settings after =
                        side.run().settingsAt(mark + 1 < steps.size() ? steps.get(mark + 1) - 1 : side.furthest());
                String words = Wording.change(before, after);
                String lead = sides.size() > 1 && !words.isEmpty() ? SIDE_NAMES.get(i) + ": " : "";
                double time = steps.get(mark) * timePerStep(side, sides.get(0));
                if (steps.get(mark) >= from && (from == 0 || time <= chart.x().high())) {
                    changes.merge(time, lead + words, (a, b) -> a.endsWith(words) ? words : a + "; " + b);
                }
                before = after;
            }
        }
        return chart.marked(List.copyOf(changes.keySet()), chart.cursor()).labelled(List.copyOf(changes.values()));
    }

    /** On the clock of the first run. */
    private static double timePerStep(Frame.Side side, Frame.Side first) {
        return first.clock().stepTime()
                * first.clock().stepsPerSecond()
                / side.clock().stepsPerSecond();
    }

    /** The steps to mark as changes. One drag of a slider is many changes close together, and gets one mark. */
    public static List<Integer> changeSteps(Frame.Side side) {
        double apart = Math.max(side.clock().stepsPerSecond() / 2, (double) side.furthest() / MOST_MARKS);
        List<Integer> steps = new ArrayList<>();
        double previous = Double.NEGATIVE_INFINITY;
        for (Run.Change change : side.run().changes()) {
            if (change.step() - previous >= apart && change.step() <= side.furthest()) {
                steps.add(change.step());
            }
            previous = change.step();
        }
        return steps;
    }

    public static Chart.Axis axis(Metric metric) {
        if (!metric.names().isEmpty()) {
            return new Chart.Axis(
                    metric.label(),
                    0,
                    metric.names().size() - 1,
                    false,
                    metric.names().stream().map(name -> tr(name)).toList());
        }
        if (!metric.range().isEmpty()) {
            return Chart.Axis.spanning(
                    metric.label(), metric.range().get(0), metric.range().get(1));
        }
        return switch (metric.scale()) {
            case LINEAR -> Chart.Axis.spanning(metric.label(), 0, Double.NaN);
            case SHARE -> Chart.Axis.spanning(metric.label(), 0, 1);
            case LOGARITHMIC -> Chart.Axis.logarithmic(metric.label());
        };
    }

    static String withUnit(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + tr(unit) + ")";
    }

    /** A recording's plot of speed against density also shows the simulation beside it. */
    private static Panel withTwin(Panel panel, List<Frame.Side> sides) {
        return panel instanceof Chart chart && chart.key().equals(SpeedDensity.KEY)
                ? chart.with(sides.stream()
                        .flatMap(side -> SpeedDensity.simulated(side).stream())
                        .toList())
                : panel;
    }

    /** Twins' charts of one kind span the data of both, so that equal slopes and heights look equal. */
    private static Panel onSharedAxes(Panel panel, List<Frame.Side> sides) {
        if (sides.size() < 2 || !(panel instanceof Chart chart)) {
            return panel;
        }
        List<Point> all = sides.stream()
                .flatMap(side -> side.drawing().panels().stream())
                .filter(each -> each instanceof Chart
                        && each.key().equals(chart.key())
                        && each.title().equals(chart.title()))
                .flatMap(each -> ((Chart) each).series().stream())
                .flatMap(series -> series.points().stream())
                .toList();
        return new Chart(
                chart.key(),
                chart.title(),
                widened(chart.x(), all.stream().map(Point::x)),
                widened(chart.y(), all.stream().map(Point::y)),
                chart.series(),
                chart.marks(),
                chart.cursor(),
                chart.drawn(),
                chart.markLabels());
    }

    private static Chart.Axis widened(Chart.Axis axis, Stream<Double> values) {
        DoubleSummaryStatistics span = Stream.concat(values, Stream.of(axis.low(), axis.high()))
                .mapToDouble(value -> value)
                .filter(value -> Double.isFinite(value) && (value > 0 || !axis.logarithmic()))
                .summaryStatistics();
        return span.getCount() == 0
                ? axis
                : new Chart.Axis(axis.name(), span.getMin(), span.getMax(), axis.logarithmic(), axis.names());
    }

    private static Hue contrast(Hue hue) {
        return hue == Hue.INK ? Hue.VERMILION : Hue.INK;
    }
}
