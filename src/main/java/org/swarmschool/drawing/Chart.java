package org.swarmschool.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Settings;

/**
 * A plot of some series. Its title names the upright axis and its unit.
 *
 * @param marks places along x at which the run was changed
 * @param cursor the present place along x, or NaN
 * @param drawn for a curve that the user may draw: the edit for a stroke, given as points in the chart's own units
 * @param markLabels what was changed at each of the marks, or empty
 */
public record Chart(
        String key,
        String title,
        Axis x,
        Axis y,
        List<Series> series,
        List<Double> marks,
        double cursor,
        Optional<Function<List<Point>, Settings>> drawn,
        List<String> markLabels)
        implements Panel {
    public Chart(
            String key,
            String title,
            Axis x,
            Axis y,
            List<Series> series,
            List<Double> marks,
            double cursor,
            Optional<Function<List<Point>, Settings>> drawn) {
        this(key, title, x, y, series, marks, cursor, drawn, List.of());
    }

    /**
     * One direction of a chart. It spans {@code low} to {@code high}, and more if the data need it; NaN leaves an end
     * to the data alone.
     *
     * @param names for an axis of states: the name of each whole value
     */
    public record Axis(String name, double low, double high, boolean logarithmic, List<String> names) {
        public static Axis spanning(String name, double low, double high) {
            return new Axis(name, low, high, false, List.of());
        }

        public static Axis fitted(String name) {
            return spanning(name, Double.NaN, Double.NaN);
        }

        public static Axis logarithmic(String name) {
            return new Axis(name, Double.NaN, Double.NaN, true, List.of());
        }
    }

    /** How a series is drawn, so that colour is never the only cue. */
    public enum Style {
        LINE,
        DASHES,
        DOTS,
        RINGS,
        /** Many small faint dots. */
        CLOUD,
        /** A filled outline: the points run along the top of a spread and back along its bottom. */
        BAND,
        /** Shades the whole height of the chart, between the x of two points. */
        SPAN,
        /** A thick line that marks a value, such as a mean. */
        LEVEL,
        /** The bars of a histogram: the points run along their outline. */
        BARS
    }

    /** With an empty label, it is left out of the legend. */
    public record Series(String label, Hue hue, Style style, List<Point> points) {}

    public static Chart of(String key, String title, Axis x, Axis y, List<Series> series) {
        return new Chart(key, title, x, y, List.copyOf(series), List.of(), Double.NaN, Optional.empty());
    }

    public Chart marked(List<Double> changes, double present) {
        return new Chart(key, title, x, y, series, changes, present, drawn);
    }

    public Chart drawable(Function<List<Point>, Settings> edit) {
        return new Chart(key, title, x, y, series, marks, cursor, Optional.of(edit), markLabels);
    }

    /** Internal. */
    public Chart labelled(List<String> labels) {
        return new Chart(key, title, x, y, series, marks, cursor, drawn, labels);
    }

    /** The same axes and marks, with other series. Internal. */
    public Chart showing(List<Series> others) {
        return new Chart(key, title, x, y, others, marks, cursor, drawn, markLabels);
    }

    public Chart with(List<Series> more) {
        return showing(Stream.concat(series.stream(), more.stream()).toList());
    }

    @Override
    public Sketch sketch(double width, double height, Theme theme) {
        return new ChartLayout(this, width, height).sketch(theme);
    }

    @Override
    public Chart titled(String other) {
        return new Chart(key, other, x, y, series, marks, cursor, drawn, markLabels);
    }
}
