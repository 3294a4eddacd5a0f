package org.swarmschool.lesson;

import java.util.List;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Parameter;

/**
 * One parameter to vary over some values and the seeds 1 to {@code seeds}, and the metric to plot after so many steps.
 */
public record SweepPlan(Parameter<?> parameter, List<String> values, int seeds, int steps, Metric metric) {}
