package org.swarmschool.sim;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number that a model reports at every step.
 *
 * @param names for a metric that names a state rather than measuring one: its value is an index into these
 * @param typed whether typed rules declare it. Internal
 * @param range the least and the most that it can be, or empty. Internal
 */
public record Metric(
        String key,
        String label,
        String unit,
        String help,
        Hue hue,
        Scale scale,
        List<String> names,
        boolean typed,
        List<Double> range) {
    public Metric(
            String key,
            String label,
            String unit,
            String help,
            Hue hue,
            Scale scale,
            List<String> names,
            boolean typed) {
        this(key, label, unit, help, hue, scale, names, typed, List.of());
    }

    public Metric(String key, String label, String unit, String help, Hue hue, Scale scale, List<String> names) {
        this(key, label, unit, help, hue, scale, names, false);
    }

    /** How a plot spreads the values. */
    public enum Scale {
        /** From zero, or from the lowest value, to the highest. */
        LINEAR,
        /** From 0 to 1. */
        SHARE,
        LOGARITHMIC
    }

    @Override
    public String label() {
        return typed && label.equals(key) ? label : tr(label);
    }

    @Override
    public String help() {
        return tr(help);
    }

    public static Metric of(String key, String label, String unit, Hue hue, String help) {
        return new Metric(key, label, unit, help, hue, Scale.LINEAR, List.of());
    }

    public Metric on(Scale other) {
        return new Metric(key, label, unit, help, hue, other, names, typed, range);
    }

    public Metric naming(List<String> states) {
        return new Metric(key, label, unit, help, hue, scale, List.copyOf(states), typed, range);
    }

    /** The value in full, as commands and CSV give it. */
    public String exact(double value) {
        return names.isEmpty() ? Numbers.exact(value) : names.get((int) value);
    }

    /** The value with its unit, as a readout gives it. */
    public String brief(double value) {
        return names.isEmpty() ? Numbers.withUnit(Numbers.brief(value), unit) : tr(names.get((int) value));
    }

    /**
     * Typed metrics with the same key are equal even if their labels differ, so that a goal can name a metric that is
     * not yet typed.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Metric that
                        && key.equals(that.key)
                        && typed == that.typed
                        && (typed
                                || List.of(label, unit, help, hue, scale, names)
                                        .equals(List.of(
                                                that.label, that.unit, that.help, that.hue, that.scale, that.names))));
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
