package org.swarmschool.sim;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of some metrics at one step. A simulation fills it once; after that it is only read. */
public final class Readings {
    private final List<Metric> metrics;
    private final double[] values;

    Readings(List<Metric> metrics) {
        this.metrics = metrics;
        values = new double[metrics.size()];
        Arrays.fill(values, Double.NaN);
    }

    /** One value that was measured earlier. Internal. */
    public static Readings of(Metric metric, double value) {
        Readings readings = new Readings(List.of(metric));
        readings.put(metric, value);
        return readings;
    }

    /** Whether anyone asked for this metric; if not, a costly metric can be skipped. */
    public boolean wants(Metric metric) {
        return metrics.contains(metric);
    }

    public void put(Metric metric, double value) {
        int index = metrics.indexOf(metric);
        if (index >= 0) {
            values[index] = value;
        }
    }

    /** The metric's value, or NaN if it was not measured, such as a typed metric before it is typed. */
    public double get(Metric metric) {
        int index = metrics.indexOf(metric);
        return index < 0 ? Double.NaN : values[index];
    }

    public double get(String key) {
        return get(Names.find("metric", key, metrics, Metric::key));
    }

    public List<Metric> metrics() {
        return metrics;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Readings that && metrics.equals(that.metrics) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return metrics.stream().map(each -> each.key() + "=" + get(each)).collect(Collectors.joining(" "));
    }
}
