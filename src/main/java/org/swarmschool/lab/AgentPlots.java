package org.swarmschool.lab;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Histogram;
import org.swarmschool.drawing.Panel;
import org.swarmschool.drawing.Ramp;
import org.swarmschool.drawing.Raster;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.rules.Program;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;

/** The plots of a number that each agent has: a histogram, and a raster against time. */
final class AgentPlots {

    private AgentPlots() {}

    /** Twins share one histogram. */
    static Chart histogram(PlotSpec plot, List<Frame.Side> sides) {
        Chart.Axis axis = axis(plot, sides);
        List<Chart.Series> series = new ArrayList<>();
        for (int side = 0; side < sides.size(); side++) {
            List<Double> values = number(plot, sides.get(side)).now().stream()
                    .map(value -> on(axis, plot, value))
                    .toList();
            series.add(Histogram.bars(Wording.inLegend(sides, side), side == 0 ? Hue.BLUE : Hue.ORANGE, axis, values));
        }
        return Histogram.chart(plot.key(), axis, series);
    }

    /** One for each twin, on one scale of colours. */
    static List<Panel> rasters(PlotSpec plot, List<Frame.Side> sides) {
        List<Panel> rasters = new ArrayList<>();
        Chart.Axis scale = axis(plot, sides);
        for (int index = 0; index < sides.size(); index++) {
            Frame.Side side = sides.get(index);
            Clock clock = side.clock();
            AgentNumber number = number(plot, side);
            int stride = AgentNumber.Recorder.stride(clock);
            int first = Math.max(0, side.step() - (AgentNumber.Recorder.COLUMNS - 1) * stride);
            Chart.Axis time = Chart.Axis.spanning(
                    Plots.withUnit(tr("Time"), clock.unit()),
                    clock.timeAt(first),
                    clock.timeAt(first + AgentNumber.Recorder.COLUMNS * stride));
            String title =
                    (sides.size() > 1 ? Plots.SIDE_NAMES.get(index) + ": " : "") + tr("Each agent, by its number");
            Chart axes = Chart.of(
                    plot.key(), title, time, Chart.Axis.spanning("", 0, Math.max(1, number.agents())), List.of());
            List<Raster.Column> columns = new ArrayList<>();
            number.past()
                    .forEach((step, values) -> columns.add(new Raster.Column(
                            clock.timeAt(step),
                            clock.timeAt(step + stride),
                            values.stream().map(value -> on(scale, plot, value)).toList())));
            rasters.add(new Raster(
                    Plots.withChanges(axes, List.of(side), first),
                    scale,
                    plot.names().contains("colour") ? Ramp.PLASMA : Ramp.VIRIDIS,
                    columns));
        }
        return rasters;
    }

    /** What an agent's number is called, with its unit. */
    static String label(String name, Frame.Side side) {
        Optional<Program> rules =
                Program.in(side.settings()).filter(typed -> typed.agentNumbers().contains(name));
        if (rules.isPresent()) {
            return name.equals("colour") ? rules.get().colourLabel() : name;
        }
        return switch (name) {
            case "speed" ->
                Plots.withUnit(
                        tr("Speed"),
                        Plots.metric("speed", List.of(side)).map(Metric::unit).orElse(""));
            case "heading" -> Plots.withUnit(tr("Heading"), "°");
            default -> tr("Position {0}", name);
        };
    }

    /** Then the axis of headings is cut in the east, so that it does not split the swarm's peak in two. */
    private static boolean headsWest(AgentNumber headings) {
        return Stream.concat(Stream.of(headings.now()), headings.past().values().stream())
                        .flatMap(List::stream)
                        .filter(Double::isFinite)
                        .mapToDouble(degrees -> Math.cos(Math.toRadians(degrees)))
                        .average()
                        .orElse(0)
                < -0.15;
    }

    /** The value as it lies on the axis. Only on an axis of headings is that another number. */
    private static double on(Chart.Axis axis, PlotSpec plot, double value) {
        return plot.names().contains("heading") && axis.high() - axis.low() == 360 && value < axis.low()
                ? value + 360
                : value;
    }

    /** Without a range it holds all values of the last seconds, between round numbers, so that it seldom jumps. */
    private static Chart.Axis axis(PlotSpec plot, List<Frame.Side> sides) {
        String name = plot.names().get(0);
        String label = label(name, sides.get(0));
        boolean typed = sides.get(0)
                .settings()
                .script()
                .filter(rules -> rules.agentNumbers().contains(name))
                .isPresent();
        List<Double> range = plot.range();
        if (range.isEmpty() && name.equals("colour")) {
            range = List.of(0.0, 1.0);
        } else if (range.isEmpty() && name.equals("heading") && !typed) {
            range = headsWest(number(plot, sides.get(0))) ? List.of(0.0, 360.0) : List.of(-180.0, 180.0);
        }
        if (!range.isEmpty()) {
            return Chart.Axis.spanning(label, range.get(0), range.get(1));
        }
        return Histogram.axis(
                label,
                sides.stream()
                        .map(side -> number(plot, side))
                        .flatMap(number -> Stream.concat(Stream.of(number.now()), number.past().values().stream()))
                        .flatMap(List::stream));
    }

    private static AgentNumber number(PlotSpec plot, Frame.Side side) {
        return side.numbers().getOrDefault(plot.names().get(0), new AgentNumber(List.of(), new TreeMap<>(), 0));
    }
}
