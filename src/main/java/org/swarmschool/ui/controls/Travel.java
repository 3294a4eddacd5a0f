package org.swarmschool.ui.controls;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Quantity;

/** How a slider's travel, from 0 to 1, maps to round values of a range. */
record Travel(double min, double max, boolean logarithmic, boolean whole) {
    /** A count with a range wider than this gets a logarithmic slider, so that small values can be reached. */
    private static final int WIDE = 300;

    private static final int KEY_STEPS = 50;

    static Travel of(Quantity quantity) {
        return new Travel(quantity.min(), quantity.max(), quantity.scale() == Quantity.Scale.LOGARITHMIC, false);
    }

    static Travel of(Count count) {
        return new Travel(count.min(), count.max(), count.min() > 0 && count.max() - count.min() > WIDE, true);
    }

    double position(double value) {
        return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    double value(double position) {
        if (position <= 0 || position >= 1) {
            return position <= 0 ? min : max;
        }
        double rounded = logarithmic
                ? Numbers.rounded(min * Math.pow(max / min, position), 2).doubleValue()
                : BigDecimal.valueOf(min + position * (max - min))
                        .setScale((int) Math.ceil(-Math.log10((max - min) / KEY_STEPS)), RoundingMode.HALF_UP)
                        .doubleValue();
        return Math.max(min, Math.min(max, whole ? Math.rint(rounded) : rounded));
    }

    /** The travel of one press of an arrow key. */
    double keyStep() {
        return whole && !logarithmic ? Math.ceil((max - min) / KEY_STEPS) / (max - min) : 1.0 / KEY_STEPS;
    }
}
