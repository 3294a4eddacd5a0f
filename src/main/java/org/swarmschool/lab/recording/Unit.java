package org.swarmschool.lab.recording;

import java.util.Optional;
import java.util.stream.Stream;
import org.swarmschool.sim.Option;

/** A recording's unit of length. */
public enum Unit implements Option {
    M("metres", 1),
    CM("centimetres", 100),
    MM("millimetres", 1000);

    private final String label;
    private final int perMetre;

    Unit(String label, int perMetre) {
        this.label = label;
        this.perMetre = perMetre;
    }

    @Override
    public String label() {
        return label;
    }

    double inMetres(double length) {
        return length / perMetre;
    }

    /** The unit in which this would be a person's height, if there is one. */
    static Optional<Unit> ofHeight(double height) {
        return Stream.of(values())
                .filter(unit -> unit.inMetres(height) >= 1.2 && unit.inMetres(height) <= 2.2)
                .findFirst();
    }
}
