package org.swarmschool.models.boids;

import java.util.List;
import java.util.Locale;

/** The shapes that the readout can name. */
enum Formation {
    SCATTERED,
    SWARM,
    FLOCK,
    CLUSTER,
    LINE,
    RING,
    EIGHT;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its value as a metric. */
    int index() {
        return List.of(values()).indexOf(this);
    }
}
