package org.swarmschool.lesson;

import org.swarmschool.sim.Numbers;

/** The values from {@code low} to {@code high}, both included; either may be infinite. */
public record Bounds(double low, double high) {
    public boolean hold(double value) {
        return value >= low && value <= high;
    }

    public String describe() {
        if (low == high) {
            return "exactly " + Numbers.exact(low);
        }
        if (Double.isInfinite(low)) {
            return "at most " + Numbers.exact(high);
        }
        return Double.isInfinite(high)
                ? "at least " + Numbers.exact(low)
                : "from " + Numbers.exact(low) + " to " + Numbers.exact(high);
    }
}
