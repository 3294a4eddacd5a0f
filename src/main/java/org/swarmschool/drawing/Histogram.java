package org.swarmschool.drawing;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Numbers;

/** A chart of how a number is spread over the agents. Internal. */
public final class Histogram {
    private static final int BINS = 18;

    private Histogram() {}

    /** Holds 0 and all the values, between round numbers, so that it seldom jumps. */
    public static Chart.Axis axis(String name, Stream<Double> values) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        all.accept(0);
        values.filter(Double::isFinite).forEach(all::accept);
        double span = all.getMax() - all.getMin();
        double step = Numbers.roundStep(span > 1e-12 ? span / 5 : 1);
        return Chart.Axis.spanning(
                name, step * Math.floor(all.getMin() / step), step * (Math.floor(all.getMax() / step) + 1));
    }

    /** A value beyond the axis counts in the nearest bar. */
    public static Chart.Series bars(String label, Hue hue, Chart.Axis axis, List<Double> values) {
        double width = (axis.high() - axis.low()) / BINS;
        double[] percent = new double[BINS];
        values.forEach(value ->
                percent[(int) Math.max(0, Math.min(BINS - 1, (value - axis.low()) / width))] += 100.0 / values.size());
        List<Point> outline = new ArrayList<>(List.of(new Point(axis.low(), 0)));
        for (int bin = 0; bin < BINS; bin++) {
            outline.add(new Point(axis.low() + bin * width, percent[bin]));
            outline.add(new Point(axis.low() + (bin + 1) * width, percent[bin]));
        }
        outline.add(new Point(axis.high(), 0));
        return new Chart.Series(label, hue, Chart.Style.BARS, outline);
    }

    public static Chart chart(String key, Chart.Axis axis, List<Chart.Series> bars) {
        String title = tr("Agents (%)");
        return Chart.of(key, title, axis, Chart.Axis.spanning(title, 0, 50), bars);
    }
}
