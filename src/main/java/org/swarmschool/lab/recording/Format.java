package org.swarmschool.lab.recording;

import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;

/** All that must be known to read a recording's numbers. */
public record Format(ColumnOrder columns, double frameRate, Unit unit) {
    public static final Quantity FRAME_RATE =
            Parameter.named("The frame rate", "Frames a second").quantity(0.01, 10_000, 25);
}
