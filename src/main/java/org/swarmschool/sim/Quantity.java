package org.swarmschool.sim;

import static org.swarmschool.sim.Words.tr;

/** A real number within a range. */
public final class Quantity extends Parameter<Double> {
    /** How a slider spreads the range. */
    public enum Scale {
        LINEAR,
        LOGARITHMIC
    }

    private final double min;
    private final double max;
    private final Scale scale;

    Quantity(Declaration declared, double min, double max, double standard, Scale scale) {
        super(declared, standard);
        this.min = min;
        this.max = max;
        this.scale = scale;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public Scale scale() {
        return scale;
    }

    /** The nearest value within the range. */
    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    @Override
    public Double parse(String text) {
        double value = Numbers.parse(text).orElseThrow(() -> refusal(text)) + 0.0; // adding 0 turns -0 into 0
        if (!accepts(value)) {
            throw refusal(text);
        }
        return value;
    }

    @Override
    public String format(Double value) {
        return Numbers.exact(value);
    }

    @Override
    public String allowed() {
        return tr("a number from {0} to {1}", Numbers.local(Numbers.exact(min)), Numbers.local(Numbers.exact(max)));
    }

    @Override
    boolean accepts(Double value) {
        return value >= min && value <= max;
    }
}
