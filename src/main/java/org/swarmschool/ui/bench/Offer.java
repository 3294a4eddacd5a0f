package org.swarmschool.ui.bench;

import java.util.List;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.PageTools;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Parameter;

/**
 * What a workbench shows to the user. A sandbox offers everything; a lesson's page offers a selection.
 *
 * @param more whether the other controls can be called up
 * @param plots keys of metrics and panels
 * @param large the key of the plot that has changed places with the scene, or empty
 * @param buttons settings that one click applies
 */
public record Offer(
        boolean everything,
        List<Parameter<?>> controls,
        boolean more,
        List<String> plots,
        List<Metric> readouts,
        String large,
        List<PageTools.NamedSettings> buttons) {
    public static final Offer EVERYTHING = new Offer(true, List.of(), true, List.of(), List.of());

    public Offer(
            boolean everything,
            List<Parameter<?>> controls,
            boolean more,
            List<String> plots,
            List<Metric> readouts,
            String large) {
        this(everything, controls, more, plots, readouts, large, List.of());
    }

    public Offer(
            boolean everything, List<Parameter<?>> controls, boolean more, List<String> plots, List<Metric> readouts) {
        this(everything, controls, more, plots, readouts, "");
    }

    /** A challenge is to be met with the page's own controls. */
    public static Offer of(Page page) {
        return new Offer(
                false,
                page.controls(),
                page.challenge().isEmpty(),
                page.plots(),
                page.readouts(),
                page.large(),
                page.tools().buttons());
    }
}
