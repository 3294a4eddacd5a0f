package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.swarmschool.sim.Workers;

/**
 * A statement about what a model does, with the experiment that tests it on the seeds 1 to {@code seeds}.
 *
 * @param passing how many seeds must fall within the bounds; 0 means that the mean over all seeds must fall within them
 */
public record Claim(String says, Experiment experiment, Bounds bounds, int seeds, int passing) {
    /** Whether it held, and what was measured, in words. */
    public record Outcome(boolean holds, String measured) {}

    public Outcome test(Workers workers) {
        List<Double> values = experiment.repeat(seeds, workers);
        DoubleSummaryStatistics all =
                values.stream().mapToDouble(value -> value).summaryStatistics();
        long within = values.stream().filter(bounds::hold).count();
        boolean holds = passing == 0 ? bounds.hold(all.getAverage()) : within >= passing;
        if (seeds == 1) {
            return new Outcome(holds, experiment.brief(all.getAverage()));
        }
        String spread = all.getMin() == all.getMax()
                ? experiment.brief(all.getMin())
                : tr(
                        "mean {0} ({1} to {2})",
                        experiment.brief(all.getAverage()),
                        experiment.brief(all.getMin()),
                        experiment.brief(all.getMax()));
        return new Outcome(
                holds,
                spread
                        + (passing == 0
                                ? " " + tr("over {0 seed|seeds}", seeds)
                                : tr("; {0} in {1} of {2 seed|seeds}", bounds.describe(), within, seeds)));
    }

    /** What the claim asks, in words. */
    public String needs() {
        return bounds.describe()
                + (passing == 0 ? " " + tr("on average") : " " + tr("in {0} of {1 seed|seeds}", passing, seeds));
    }
}
