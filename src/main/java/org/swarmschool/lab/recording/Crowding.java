package org.swarmschool.lab.recording;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;

/**
 * What is measured in an area.
 *
 * @param density in people/m²
 * @param speed in m/s, or NaN if nobody is inside
 */
public record Crowding(double density, double speed) {
    /** The density over all frames, and the speed over those with anyone inside. */
    static Crowding mean(Stream<Crowding> frames) {
        DoubleSummaryStatistics densities = new DoubleSummaryStatistics();
        DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
        frames.forEach(frame -> {
            densities.accept(frame.density());
            if (!Double.isNaN(frame.speed())) {
                speeds.accept(frame.speed());
            }
        });
        return new Crowding(densities.getSum() / densities.getCount(), speeds.getSum() / speeds.getCount());
    }
}
