package org.swarmschool.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.swarmschool.sim.Numbers;

/** The span of an axis and its ticks, at round values. A logarithmic ruler counts in powers of ten. */
record Ruler(Chart.Axis axis, double low, double high, double step) {
    private static final double TINY = 1e-300;

    /** {@code outwards} stretches the ends to whole ticks. */
    static Ruler fit(Chart.Axis axis, DoubleStream values, int ticks, boolean outwards) {
        DoubleSummaryStatistics span = DoubleStream.concat(values, DoubleStream.of(axis.low(), axis.high()))
                .filter(value -> Double.isFinite(value) && (!axis.logarithmic() || value > TINY))
                .map(value -> axis.logarithmic() ? Math.log10(value) : value)
                .summaryStatistics();
        double low = span.getCount() == 0 ? 0 : span.getMin();
        double high =
                span.getMax() - low > 1e-9 * Math.abs(low) + TINY ? span.getMax() : low + Math.max(1, Math.abs(low));
        double step = axis.names().isEmpty() ? Numbers.roundStep((high - low) / ticks) : 1;
        step = axis.logarithmic() ? Math.max(1, step) : step;
        return outwards
                ? new Ruler(axis, step * Math.floor(low / step + 1e-9), step * Math.ceil(high / step - 1e-9), step)
                : new Ruler(axis, low, high, step);
    }

    List<Double> ticks() {
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToObj(tick -> unscaled(tick * step))
                .toList();
    }

    String name(double tick) {
        return axis.names().isEmpty()
                ? Numbers.brief(tick)
                : axis.names().get((int) Math.max(0, Math.min(axis.names().size() - 1, tick)));
    }

    /** From 0 at the low end to 1 at the high end. */
    double share(double value) {
        double scaled = axis.logarithmic() ? Math.log10(Math.max(TINY, value)) : value;
        return Math.max(0, Math.min(1, (scaled - low) / (high - low)));
    }

    double value(double share) {
        return unscaled(low + Math.max(0, Math.min(1, share)) * (high - low));
    }

    private double unscaled(double scaled) {
        return axis.logarithmic() ? Math.pow(10, scaled) : scaled;
    }
}
