package org.swarmschool.models.escape;

import static org.swarmschool.models.escape.EscapeSettings.FRICTION;
import static org.swarmschool.models.escape.EscapeSettings.RANGE;
import static org.swarmschool.models.escape.EscapeSettings.REPULSION;
import static org.swarmschool.models.escape.EscapeSettings.STIFFNESS;

import org.swarmschool.sim.Settings;

/**
 * The forces f_ij and f_iW of eq. 2, in newtons. Each depends on the overlap h = r_i + r_j − d, which is negative for a
 * gap. A wall is a body of no radius that never moves.
 */
record Interaction(double repulsion, double range, double stiffness, double friction) {
    /** Of every person, in kilograms. */
    static final double MASS = 80;

    /** Beyond a gap of this many ranges the social force is under 0.06% of A, and is left out. */
    private static final double RANGES_FELT = 7.5;

    /** The social force stops growing at e³ A. Without a ceiling, a pillar dropped on someone would give infinities. */
    private static final double LARGEST_EXPONENT = 3;

    Interaction(Settings settings) {
        this(settings.get(REPULSION), settings.get(RANGE), settings.get(STIFFNESS), settings.get(FRICTION));
    }

    double widestGap() {
        return RANGES_FELT * range;
    }

    double social(double h) {
        return repulsion * StrictMath.exp(Math.min(LARGEST_EXPONENT, h / range));
    }

    double body(double h) {
        return stiffness * Math.max(0, h);
    }

    /**
     * The share of a sliding speed that the friction κ h takes from one body in a time, when one body or both can move.
     * This is the backward Euler step, which can stop a slide but never reverse it.
     */
    double grip(double h, double dt, int moving) {
        double z = friction * h * dt / MASS;
        return z / (1 + moving * z);
    }
}
