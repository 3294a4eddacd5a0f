package org.swarmschool.export;

import org.swarmschool.sim.BadInput;

/** Every so many steps of a run, from one to another. The last is always among them. */
public record Stretch(int from, int to, int every) {
    public Stretch {
        if (from > to) {
            throw new BadInput("The first step, " + from + ", comes after the last, " + to + ".");
        }
    }

    public int count() {
        return (int) (((long) to - from + every - 1) / every) + 1;
    }

    public int step(int index) {
        return (int) Math.min(to, from + (long) index * every);
    }
}
