package org.swarmschool.lesson;

import java.util.List;
import java.util.Optional;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Parameter;

/**
 * One page of a lesson.
 *
 * @param text Markdown
 * @param plots keys of metrics to plot, and of the model's own panels
 * @param readouts metrics that show as numbers
 * @param plays whether the run starts by itself, at {@code speed} times its normal pace
 */
public record Page(
        String id,
        String title,
        String text,
        Setup setup,
        List<Parameter<?>> controls,
        List<String> plots,
        List<Metric> readouts,
        boolean plays,
        double speed,
        Optional<Prediction> prediction,
        Optional<Challenge> challenge,
        List<Question> quiz,
        Optional<SweepPlan> sweep,
        List<Claim> claims) {}
