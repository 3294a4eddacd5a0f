package org.swarmschool.web;

import java.util.List;
import org.swarmschool.lesson.PageTools;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Parameter;

/**
 * What stands round a scene.
 *
 * @param more whether the model's other controls can be called up
 * @param plots keys of metrics and panels
 * @param large the key of the plot that changes places with the scene, or empty
 * @param buttons settings that one click applies
 */
public record Offer(
        List<Parameter<?>> controls,
        boolean more,
        List<String> plots,
        List<Metric> readouts,
        String large,
        List<PageTools.NamedSettings> buttons) {
    public Offer(List<Parameter<?>> controls, boolean more, List<String> plots, List<Metric> readouts) {
        this(controls, more, plots, readouts, "", List.of());
    }
}
